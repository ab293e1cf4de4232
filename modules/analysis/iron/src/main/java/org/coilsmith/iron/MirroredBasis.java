package org.coilsmith.iron;

import java.util.List;
import java.util.function.BiFunction;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;

/**
 * Currents between flat poles. An image's field is the current's own, seen from elsewhere.
 *
 * <p>With wₖ the weight of image k, and pₖ the place from which the current looks as that image
 * does from p:
 *
 * <pre>
 * B(p) = Σₖ wₖ Tₖ B_free(pₖ)
 * </pre>
 *
 * <p>For a mirrored image, Tₖ reverses the components of B along the faces, or that of A across
 * them.
 */
final class MirroredBasis implements BasisWithIron {
  private final CurrentBasis free;
  private final PoleImages mirrors;
  private final Lazy<QuadraticForm> inductance = Lazy.reporting(this::assemble);

  MirroredBasis(CurrentBasis free, PoleImages mirrors) {
    this.free = free;
    this.mirrors = mirrors;
  }

  @Override
  public CurrentBasis free() {
    return free;
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return sum(
        points,
        size(),
        progress,
        (image, from) -> free.field(from, mirrors.axial(image, direction), progress.quiet()));
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return sum(
        points,
        size(),
        progress,
        (image, from) ->
            free.vectorPotential(from, mirrors.polar(image, direction), progress.quiet()));
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    Matrix fields =
        sum(
            points,
            3,
            progress,
            (image, from) ->
                Matrix.wrap(
                    from.size(),
                    3,
                    free.fieldOf(x, from, progress.quiet())
                        .map(field -> mirrors.axial(image, field))
                        .coordinates()));
    return Points.ofCoordinates(fields.data());
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return inductance.get(progress);
  }

  @Override
  public double energy(double[] x, Progress progress) {
    return free.energy(x, progress) + new ImageInductance(free, mirrors).energy(x, progress);
  }

  private QuadraticForm assemble(Progress progress) {
    Matrix air = free.inductance(progress).dense();
    return QuadraticForm.of(air.plus(1, new ImageInductance(free, mirrors).matrix(progress)));
  }

  private Matrix sum(
      Points points,
      int columns,
      Progress progress,
      BiFunction<PoleImages.Image, Points, Matrix> rowsOf) {
    Matrix sum = Matrix.zeros(points.size(), columns);
    List<PoleImages.Image> images = mirrors.images();
    for (int k = 0; k < images.size(); k++) {
      progress.fraction((double) k / images.size());
      PoleImages.Image image = images.get(k);
      double[] weights = points.stream().mapToDouble(p -> mirrors.weightAt(image, p)).toArray();
      Matrix rows = rowsOf.apply(image, mirrors.viewpoints(image, points));
      Vectors.addScaled(sum.data(), 1, rows.scaledRows(weights).data());
    }
    return sum;
  }
}

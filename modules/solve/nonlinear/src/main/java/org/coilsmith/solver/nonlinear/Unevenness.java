package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The root mean square u of the slope s of a coil's |g| within slices, as a row for wire
 * correction. With H the Hessian of the field, e = g / |g| and s the part of H e within the slice,
 *
 * <pre>
 * u δu = mean (s · δH e + w · δg),   w = (H s − e (e · H s)) / |g|
 * </pre>
 *
 * <p>u is of the first degree in the current, so this row times the coil's own current is u.
 */
final class Unevenness {
  /** So many points steer a move well enough. */
  private static final int STEERING_POINTS = 300;

  private Unevenness() {}

  /**
   * In T/m^2 for each unknown of the coil's own basis, or of a change of its wires.
   *
   * @param driven whether a change is to be followed by the drive that restores the mean gradient
   */
  static Matrix row(
      Coil coil,
      CurrentBasis basis,
      Target target,
      Vec3 normal,
      boolean driven,
      Progress progress) {
    double[] x = coil.currents();
    GradientProbe probe = new GradientProbe(coil.basis(), x, target.direction(), progress);
    boolean own = basis == coil.basis();
    Points points =
        own
            ? target.points()
            : target.points().select(Starts.some(target.points(), STEERING_POINTS));
    Points gradients = probe.gradients(points);
    Points slopes = probe.slopes(points, gradients).map(s -> s.plus(-s.dot(normal), normal));
    double rms = Vectors.norm(slopes.coordinates()) / Math.sqrt(points.size());
    if (rms == 0) {
      return Matrix.zeros(1, basis.size());
    } else if (own && x.length == 1) {
      return Matrix.ofRows(new double[] {rms / x[0]});
    }
    // The derivative of g along any direction is H times that direction.
    Points turns = probe.slopes(points, slopes);
    double step = GradientProbe.step(coil.basis());
    double refit =
        driven && !own
            ? rms * rms / gradients.stream().mapToDouble(Vec3::norm).average().orElseThrow()
            : 0;
    List<Vec3> stencil = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int i = 0; i < points.size(); i++) {
      Vec3 e = gradients.get(i).unit();
      Vec3 s = slopes.get(i);
      Vec3 w =
          turns
              .get(i)
              .plus(-turns.get(i).dot(e), e)
              .times(s.norm() / Math.max(1e-300, gradients.get(i).norm()))
              .plus(-refit, e);
      for (int side = -1; side <= 1; side += 2) {
        stencil.add(points.get(i).plus(side * step, w.unit()));
        weights.add(side * w.norm() / (2 * step));
        for (int other = -1; other <= 1; other += 2) {
          stencil.add(points.get(i).plus(side * step, s.unit()).plus(other * step, e));
          weights.add(side * other * s.norm() / (4 * step * step));
        }
      }
    }
    double[] row =
        basis
            .field(Points.of(stencil), target.direction(), progress.quiet())
            .transposeTimes(weights.build().toArray());
    return Matrix.ofRows(row).scaled(1 / (rms * points.size()));
  }
}

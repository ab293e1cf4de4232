package org.coilsmith.eddy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.magnet.Layout;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The field of the eddy currents in the target regions, as a share of the greatest wanted field.
 *
 * <p>With F (points × modes) the modes' fields over that peak, and a(t) their amplitudes, it is max
 * |F a(t)|. Pre-emphasis replaces F by (I − b bᵀ) F, b being the wanted field as a unit vector: the
 * multiple that it takes away is the best in the mean square.
 */
final class ResidualField {
  /** The field is smooth, so this many points of a region find its peak. */
  private static final int MOST_POINTS = 400;

  /** The times at which a limit holds, in slowest time constants after its start. */
  private static final double[] TIMES = {0, 1.0 / 81, 1.0 / 27, 1.0 / 9, 1.0 / 3, 1};

  private final EddyModes modes;

  /** The field of each mode (column) at each point. */
  private final Matrix whole;

  /** The same, less its best fit by a multiple of the wanted field. */
  private final Matrix distortion;

  /**
   * Samples the modes.
   *
   * @param wanted the field that the coil should make at each point of a target, in T
   */
  ResidualField(
      EddyModes modes, List<Target> targets, Function<Target, double[]> wanted, Progress progress) {
    this.modes = modes;
    List<Matrix> fields = new ArrayList<>();
    List<double[]> shapes = new ArrayList<>();
    double peak = 0;
    for (Target target : targets) {
      double[] values = wanted.apply(target);
      int[] kept = spread(target.points());
      fields.add(modes.field(target.points().select(kept), target.direction(), progress.quiet()));
      shapes.add(Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
      peak = Math.max(peak, Vectors.maxAbs(values));
    }
    whole = Matrix.stack(fields.get(0).columns(), fields).scaled(1 / peak);
    double[] shape = Vectors.concat(shapes);
    Matrix unit = Matrix.ofRows(Vectors.scaled(shape, 1 / Vectors.norm(shape)));
    distortion = whole.plus(-1, unit.transposeTimes(unit.times(whole)));
  }

  /** For a design whose every target prescribes a field. Cached. */
  static ResidualField of(EddyModes modes, Job job) {
    return job.cached(
        List.of(ResidualField.class, modes, job.design().targets(), job.design().magnet()),
        () -> new ResidualField(modes, Layout.targets(job), Target::wanted, job.progress()));
  }

  /** The greatest residual so many seconds after the step. */
  double at(double time, double[] amplitudes, boolean preEmphasis) {
    double[] left = modes.decay(time);
    Arrays.setAll(left, mode -> left[mode] * amplitudes[mode]);
    return Vectors.maxAbs((preEmphasis ? distortion : whole).times(left));
  }

  /** The greatest residual at any of the times that a limit holds at. */
  double greatest(double[] amplitudes, boolean preEmphasis) {
    return times(0).map(time -> at(time, amplitudes, preEmphasis)).max().orElseThrow();
  }

  /** The residual at each point and time (row) for each unknown of a coil. */
  Matrix rows(Matrix excitation, double start, boolean preEmphasis) {
    Matrix fields = preEmphasis ? distortion : whole;
    return Matrix.stack(
        excitation.columns(),
        times(start)
            .mapToObj(time -> fields.times(excitation.scaledRows(modes.decay(time))))
            .toList());
  }

  /** The greatest field that each mode makes alone, just after the step. */
  double[] byMode(double[] amplitudes) {
    Matrix fields = whole.transpose();
    return IntStream.range(0, amplitudes.length)
        .mapToDouble(mode -> Math.abs(amplitudes[mode]) * Vectors.maxAbs(fields.row(mode)))
        .toArray();
  }

  private DoubleStream times(double start) {
    double slowest = modes.timeConstants()[0];
    return Arrays.stream(TIMES).map(share -> start + share * slowest);
  }

  /** Each next point is the farthest from those before, which covers a region's boundary first. */
  private static int[] spread(Points points) {
    if (points.size() <= MOST_POINTS) {
      return IntStream.range(0, points.size()).toArray();
    }
    int[] kept = new int[MOST_POINTS];
    double[] nearest = Vectors.filled(points.size(), Double.POSITIVE_INFINITY);
    for (int k = 1; k < kept.length; k++) {
      Vec3 last = points.get(kept[k - 1]);
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = Math.min(nearest[i], points.get(i).distance(last));
        kept[k] = nearest[i] > nearest[kept[k]] ? i : kept[k];
      }
    }
    return kept;
  }
}

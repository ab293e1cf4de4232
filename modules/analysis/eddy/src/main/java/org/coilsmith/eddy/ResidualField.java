package org.coilsmith.eddy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The field of the eddy currents in the target regions, as a share of the greatest wanted field.
 *
 * <p>With F(p) the modes' fields over that peak, and a(t) their amplitudes, it is the greatest
 * |F(p) a(t)| at any place and time. Pre-emphasis takes b(p) c from F(p), where b is the wanted
 * field and c the multiples of it that fit the modes best, in the mean square over the samples.
 */
final class ResidualField {
  /** The times that a solver starts with, in slowest time constants after a limit's start. */
  private static final double[] TIMES = {0, 1.0 / 81, 1.0 / 27, 1.0 / 9, 1.0 / 3, 1};

  private final EddyModes modes;

  private final List<Target> targets;
  private final double peak;
  private final Progress progress;
  private final Lazy<Matrix> multiples = Lazy.of(this::fit);

  /**
   * What a search found for one coil.
   *
   * @param atPoints the greatest residual at the samples and the usual times alone
   * @param fields of each mode (column), at the samples and the peaks
   */
  record Found(double greatest, double atPoints, Matrix fields) {
    /** The greatest residual while the modes have these amplitudes. */
    double at(double[] amplitudes) {
      return Vectors.maxAbs(fields.times(amplitudes));
    }

    /** The greatest field that each mode makes alone. */
    double[] byMode(double[] amplitudes) {
      Matrix columns = fields.transpose();
      return IntStream.range(0, amplitudes.length)
          .mapToDouble(mode -> Math.abs(amplitudes[mode]) * Vectors.maxAbs(columns.row(mode)))
          .toArray();
    }
  }

  /** For targets that all prescribe a field, and have their peaks. */
  ResidualField(EddyModes modes, List<Target> targets, Progress progress) {
    this.modes = modes;
    this.targets = targets;
    this.peak = targets.stream().mapToDouble(Target::peak).max().orElseThrow();
    this.progress = progress.quiet();
  }

  /** A bound on the residual of a coil from some time on, for each target. */
  List<RegionLimit> limits(CurrentBasis coil, double start, boolean preEmphasis, double bound) {
    return targets.stream().map(target -> limit(target, coil, start, preEmphasis, bound)).toList();
  }

  Found search(Coil coil, boolean preEmphasis, Judge judge) {
    double[] x = coil.currents();
    double greatest = 0;
    double atPoints = 0;
    List<Matrix> fields = new ArrayList<>();
    for (Target target : targets) {
      RegionLimit limit = limit(target, coil.basis(), 0, preEmphasis, 1);
      Points all =
          Points.concat(
              List.of(target.points(), judge.peaks(limit.region(), at -> limit.values(x, at))));
      greatest = Math.max(greatest, Vectors.maxAbs(limit.values(x, all)));
      atPoints = Math.max(atPoints, limit.at(samples(target)).value(x));
      fields.add(fields(target, all, preEmphasis));
    }
    return new Found(greatest, atPoints, Matrix.stack(fields.get(0).columns(), fields));
  }

  /**
   * The share of the wanted field that each mode takes away, while the modes have these amplitudes.
   */
  double[] shares(double[] amplitudes) {
    return IntStream.range(0, amplitudes.length)
        .mapToDouble(mode -> -peak * multiples.get().get(0, mode) * amplitudes[mode])
        .toArray();
  }

  private RegionLimit limit(
      Target target, CurrentBasis coil, double start, boolean preEmphasis, double bound) {
    Function<Points, Matrix> fields = points -> fields(target, points, preEmphasis);
    Decay decay = new Decay(modes, fields, modes.excitation(coil, progress), start);
    double slowest = modes.timeConstants()[0];
    double[] times = Arrays.stream(TIMES).map(share -> start + share * slowest).toArray();
    return new RegionLimit(
        preEmphasis ? "residual eddy field after pre-emphasis" : "residual eddy field",
        // Pre-emphasis needs the wanted field, which a map may give only at its points.
        preEmphasis && target.continuum().isEmpty() ? Sample.of(target.points()) : target.sample(),
        points -> decay.blocks(points, times),
        bound,
        "%",
        Optional.of(decay));
  }

  private Matrix fields(Target target, Points points, boolean preEmphasis) {
    Matrix whole = modes.field(points, target.direction(), progress).scaled(1 / peak);
    return preEmphasis
        ? whole.plus(-1, Matrix.ofRows(wanted(target, points)).transposeTimes(multiples.get()))
        : whole;
  }

  private static double[] wanted(Target target, Points points) {
    if (target.continuum().isPresent()) {
      return Arrays.stream(target.wantedAt(points))
          .map(value -> Double.isFinite(value) ? value : 0)
          .toArray();
    }
    Map<Vec3, Double> known = new HashMap<>();
    for (int i = 0; i < target.wanted().length; i++) {
      known.put(target.points().get(i), target.wanted()[i]);
    }
    return points.stream().mapToDouble(point -> known.getOrDefault(point, 0.0)).toArray();
  }

  /** Without the worst points that a finished run has added, which have no weight. */
  private static Points samples(Target target) {
    double[] weights = target.sample().weights();
    return target
        .points()
        .select(IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray());
  }

  private Matrix fit() {
    double[] overlaps = new double[modes.timeConstants().length];
    double square = 0;
    for (Target target : targets) {
      Points points = samples(target);
      double[] wanted = wanted(target, points);
      Vectors.addScaled(overlaps, 1, fields(target, points, false).transposeTimes(wanted));
      square += Vectors.dot(wanted, wanted);
    }
    return Matrix.ofRows(Vectors.scaled(overlaps, 1 / square));
  }
}

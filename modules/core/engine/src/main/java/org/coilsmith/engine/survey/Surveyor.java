package org.coilsmith.engine.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.numerics.api.Lazy;

/** Lays lattices over the regions of one coil, and finds peaks with them. */
public final class Surveyor {
  /**
   * The spacing as a share of the distance d to the current, for tolerances down to 1 %, down to
   * 0.1 %, and below. A ripple that is left at a share e has a wavelength of about 2 pi d / ln(1 /
   * e), and these put three or more points on it. Few steps let a new tolerance reuse the cache.
   */
  private static final double[] SHARES = {0.4, 0.28, 0.2};

  /** On a small region far from the current, errors are harmonics of orders up to about 15. */
  private static final int LEAST_SITES = 500;

  private static final int MOST_SITES = 10_000;

  /** The spacing of the first final check, as a share of the one that the optimisers work with. */
  private static final double FINAL = 0.6;

  /** Each later check is a little finer again, which gives it new points. */
  private static final double ANEW = 0.9;

  /** For a limit with no tolerance of its own, such as one on a gradient. */
  private static final double USUAL_TOLERANCE = 0.005;

  private final Lazy<Remoteness> remoteness;
  private final Object conductor;
  private final double scale;
  private final Job job;

  private Surveyor(Supplier<Remoteness> remoteness, Object conductor, double scale, Job job) {
    this.remoteness = Lazy.of(remoteness);
    this.conductor = conductor;
    this.scale = scale;
    this.job = job;
  }

  /** The one that the optimisers work with. */
  public static Surveyor of(CurrentModel model, Job job) {
    return new Surveyor(() -> Remoteness.of(model), model, 1, job);
  }

  /** For a formula, which has no current near it. */
  public static Surveyor ofFormulas(Job job) {
    return new Surveyor(() -> point -> Double.POSITIVE_INFINITY, Surveyor.class, FINAL, job);
  }

  /** One with other and closer points, which also heeds wires that leave the surface. */
  public Surveyor finer(Winding built) {
    return new Surveyor(
        () -> remoteness.get().or(Remoteness.of(built)),
        List.of(conductor, built),
        scale * (scale == 1 ? FINAL : ANEW),
        job);
  }

  /** Empty for a target that is known only at its points. */
  public Optional<Lattice> lattice(Target target) {
    double tolerance = target.tolerance().orElse(1);
    return target
        .continuum()
        .map(
            region ->
                target
                    .field()
                    .filter(field -> !isLowHarmonic(field, target))
                    .map(field -> lattice(whereFinite(region, field), tolerance, true))
                    .orElseGet(() -> lattice(region, tolerance, false)));
  }

  /** For a harmonic quantity; empty for a region that is only points. */
  public Optional<Lattice> lattice(Sample region) {
    return region.continuum().map(whole -> lattice(whole, USUAL_TOLERANCE, false));
  }

  /** The peaks of a harmonic quantity; none for a region that is only points. */
  public Peaks peaks(Sample region, Function<Points, double[]> quantity) {
    return lattice(region).map(lattice -> lattice.peaks(quantity)).orElse(Peaks.NONE);
  }

  /** The peaks of a limit. In a region that is only points, each has its own if it runs in time. */
  public Peaks peaks(RegionLimit limit, double[] x) {
    if (limit.region().continuum().isPresent() || limit.course().isEmpty()) {
      return peaks(limit.region(), at -> limit.values(x, at));
    }
    double[] values = limit.values(x, limit.region().points());
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(values[i])))
            .mapToInt(Integer::intValue)
            .toArray();
    return Peaks.at(
        limit.region().points().select(order),
        IntStream.of(order).mapToDouble(i -> Math.abs(values[i])).toArray());
  }

  /** The greatest value of any limit: for one over a region, anywhere in that region. */
  public double greatest(Limit limit, double[] x) {
    return limit instanceof RegionLimit over
        ? Math.max(over.value(x), peaks(over, x).greatest())
        : limit.value(x);
  }

  private Lattice lattice(Continuum region, double tolerance, boolean inside) {
    double share = SHARES[tolerance >= 0.01 ? 0 : tolerance >= 0.001 ? 1 : 2];
    double more = 1 / (scale * scale);
    var fineness =
        new Lattice.Fineness(
            scale * share, (int) (more * LEAST_SITES), (int) (more * MOST_SITES), inside);
    return job.cached(
        List.of(Lattice.class, region, conductor, fineness),
        () -> Lattice.over(region, remoteness.get(), fineness));
  }

  /**
   * A coil's field is harmonic, so its error peaks on the boundary only if the wanted field is too.
   * Differences over long steps see kinks as well. They are exact up to the third order, and a
   * higher harmonic merely has its volume searched in vain.
   */
  private static boolean isLowHarmonic(ToDoubleFunction<Vec3> field, Target target) {
    Points points = target.points();
    Vec3 centre = points.bounds().centre();
    double step = 0.1 * points.bounds().diagonal();
    int probes = 40;
    for (int k = 0; k < probes; k++) {
      Vec3 point = centre.towards(points.get(k * points.size() / probes), (double) k / probes);
      double laplacian = -6 * field.applyAsDouble(point);
      for (Axis axis : Axis.values()) {
        laplacian += field.applyAsDouble(point.plus(step, axis.unit()));
        laplacian += field.applyAsDouble(point.plus(-step, axis.unit()));
      }
      if (!(Math.abs(laplacian) <= 1e-9 * target.peak())) {
        return false;
      }
    }
    return true;
  }

  /** Nothing is wanted where a formula has no value, as x / r has none on the axis. */
  private static Continuum whereFinite(Continuum region, ToDoubleFunction<Vec3> field) {
    Predicate<Vec3> finite = point -> Double.isFinite(field.applyAsDouble(point));
    return new Continuum(
        region.boundary().stream()
            .map(p -> new Continuum.Patch(p.mesh(), p.exact(), p.exposed().and(finite)))
            .toList(),
        region.inside().and(finite));
  }
}

package org.coilsmith.api.coil;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;

/**
 * Points, and what is wanted of one field component there. Its arrays are never changed.
 *
 * @param key where it was asked for, such as "target.1"
 * @param shield whether these are shield points
 * @param direction the unit vector of the component
 * @param wanted in T at each point; NaN where no particular value is wanted; 0 on a shield
 * @param tolerance the greatest error as a fraction of the peak; empty if it is not judged
 * @param strength the factor of the wanted field, such as 0.01 T/m
 * @param peak what errors are a fraction of, in T; 0 stands for the peak over all targets, which
 *     the engine fills in
 * @param freeOffset whether a uniform field may be added at no cost
 * @param field the wanted field in T anywhere, for maps; empty if known only at the points
 */
public record Target(
    String key,
    boolean shield,
    Sample sample,
    Vec3 direction,
    double[] wanted,
    OptionalDouble tolerance,
    Optional<Quantity> strength,
    double peak,
    boolean freeOffset,
    Optional<ToDoubleFunction<Vec3>> field) {

  /**
   * The target that the coil's strength, efficiency and field component refer to: the first of the
   * first [[target]] table.
   *
   * @param targets a design's targets, then its shields
   */
  @Provisional
  public static Target primary(List<Target> targets) {
    return targets.get(0);
  }

  /** A target with no tolerance or strength yet, whose peak is its own. */
  public static Target of(String key, Sample sample, Vec3 direction, double[] wanted) {
    double peak = Vectors.maxAbs(wanted);
    return new Target(
        key,
        false,
        sample,
        direction,
        wanted,
        OptionalDouble.empty(),
        Optional.empty(),
        Double.isNaN(peak) ? 0 : peak,
        false,
        Optional.empty());
  }

  /** Points at which no field is wanted. */
  public static Target shield(String key, Sample sample, Vec3 direction) {
    return new Target(
        key,
        true,
        sample,
        direction,
        new double[sample.points().size()],
        OptionalDouble.empty(),
        Optional.empty(),
        0,
        false,
        Optional.empty());
  }

  public Points points() {
    return sample.points();
  }

  /** Whether a value is wanted at every point. */
  public boolean prescribed() {
    return Arrays.stream(wanted).noneMatch(Double::isNaN);
  }

  /** The region over which this holds; empty if the wanted field is known only at the points. */
  @Provisional
  public Optional<Continuum> continuum() {
    return prescribed() && (shield || field.isPresent()) ? sample.continuum() : Optional.empty();
  }

  /** The wanted field in T at any points, for a target that has a {@link #continuum}. */
  @Provisional
  public double[] wantedAt(Points points) {
    return shield && field.isEmpty()
        ? new double[points.size()]
        : points.stream().mapToDouble(field.orElseThrow()).toArray();
  }

  /**
   * The same with more points of its {@link #continuum} after its own. They have no weight, so they
   * are held to the tolerance and leave a least-squares fit as it is.
   */
  @Provisional
  public Target including(Points more) {
    if (more.size() == 0) {
      return this;
    }
    Points all = Points.concat(List.of(points(), more));
    Sample grown =
        new Sample(
            all, Arrays.copyOf(sample.weights(), all.size()), sample.outline(), sample.contains());
    double[] values = Vectors.concat(List.of(wanted, wantedAt(more)));
    return new Target(
        key, shield, grown, direction, values, tolerance, strength, peak, freeOffset, field);
  }

  /** The greatest error of a field at the points, as a fraction of the peak. */
  public double error(double[] made, double offset) {
    double worst = 0;
    for (int i = 0; i < wanted.length; i++) {
      worst = Math.max(worst, Math.abs(made[i] - wanted[i] - (freeOffset ? offset : 0)));
    }
    return worst / peak;
  }

  /** The wanted gradient in T/m, if the wanted field is linear and not uniform. */
  public Optional<Vec3> gradient() {
    if (!prescribed() || points().size() < 4) {
      return Optional.empty();
    }
    Vec3 centre = points().centroid();
    Matrix offsets =
        Matrix.wrap(points().size(), 3, points().map(p -> p.minus(centre)).coordinates());
    double mean = Arrays.stream(wanted()).average().orElse(0);
    double[] varying = Arrays.stream(wanted()).map(value -> value - mean).toArray();
    Svd svd = Svd.truncated(offsets, 1e-6);
    double[] parts = svd.left().times(varying);
    Arrays.setAll(parts, i -> parts[i] / svd.values()[i]);
    double[] slope = svd.right().transposeTimes(parts);
    double size = Vectors.maxAbs(varying);
    boolean linear =
        size > 1e-9 * peak()
            && Vectors.maxAbs(Vectors.plus(varying, -1, offsets.times(slope))) < 1e-6 * size;
    return linear ? Optional.of(new Vec3(slope[0], slope[1], slope[2])) : Optional.empty();
  }

  public Target withTolerance(Optional<Double> fraction) {
    OptionalDouble given = fraction.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    return new Target(
        key, shield, sample, direction, wanted, given, strength, peak, freeOffset, field);
  }

  public Target withStrength(Quantity factor) {
    return new Target(
        key,
        shield,
        sample,
        direction,
        wanted,
        tolerance,
        Optional.of(factor),
        peak,
        freeOffset,
        field);
  }

  public Target withPeak(double teslas) {
    return new Target(
        key, shield, sample, direction, wanted, tolerance, strength, teslas, freeOffset, field);
  }

  public Target withFreeOffset(boolean free) {
    return new Target(
        key, shield, sample, direction, wanted, tolerance, strength, peak, free, field);
  }

  public Target withField(ToDoubleFunction<Vec3> anywhere) {
    return new Target(
        key,
        shield,
        sample,
        direction,
        wanted,
        tolerance,
        strength,
        peak,
        freeOffset,
        Optional.of(anywhere));
  }

  /** The same with every point's weight multiplied. */
  public Target weighted(double factor) {
    return weighted(Vectors.filled(wanted.length, factor));
  }

  /** The same with each point's weight multiplied by its own factor. */
  public Target weighted(double[] factors) {
    Sample scaled =
        new Sample(
            points(),
            IntStream.range(0, factors.length)
                .mapToDouble(i -> factors[i] * sample.weights()[i])
                .toArray(),
            sample.outline(),
            sample.contains());
    return new Target(
        key, shield, scaled, direction, wanted, tolerance, strength, peak, freeOffset, field);
  }
}

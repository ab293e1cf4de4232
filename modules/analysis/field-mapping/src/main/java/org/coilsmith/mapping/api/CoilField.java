package org.coilsmith.mapping.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.Measure;

/** The field of a run's wires, iron included, set against one of its targets. Thread-safe. */
public final class CoilField {
  /** Points at a time, which bounds the memory that iron needs and lets progress be shown. */
  private static final int BATCH = 4096;

  private static final int MEAN_POINTS = 1000;

  private final Coil coil;
  private final Target target;
  private final Optional<Vec3> slope;

  public CoilField(Coil coil, Target target) {
    this.coil = coil;
    this.target = target;
    this.slope = slope(target);
  }

  /** The coil that would be built, and the first target. */
  public static CoilField of(Run run) {
    return new CoilField(run.driven(), run.primaryTarget());
  }

  public Coil coil() {
    return coil;
  }

  public Target target() {
    return target;
  }

  /** The middle of the box around the region; 0 where it misses that only as sampled points do. */
  public Vec3 centre() {
    Bounds box = bounds();
    IntToDoubleFunction middle =
        k -> Math.abs(box.centre().get(k)) < 0.01 * box.size().get(k) ? 0 : box.centre().get(k);
    return new Vec3(middle.applyAsDouble(0), middle.applyAsDouble(1), middle.applyAsDouble(2));
  }

  /** The box around the region. */
  public Bounds bounds() {
    return target.sample().outline().map(Mesh::vertices).orElse(target.points()).bounds();
  }

  /** The side of a map that shows the region with some room, in metres. */
  public double usualSide() {
    Vec3 size = bounds().size();
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    return longest > 0 ? (target.shield() ? 1.2 : 1.5) * longest : wires().bounds().diagonal() / 4;
  }

  /** The axis along which the wanted field changes most; for want of one, the field's own. */
  public Axis usualLine() {
    Vec3 along = slope.orElse(target.direction());
    return Arrays.stream(Axis.values())
        .max(Comparator.comparingDouble(axis -> Math.abs(along.dot(axis.unit()))))
        .orElseThrow();
  }

  /** The normal of the plane that holds a flat region, or else the field and its gradient. */
  public Axis usualNormal() {
    Vec3 size = bounds().size();
    List<Axis> order = List.of(Axis.Y, Axis.X, Axis.Z);
    return order.stream()
        .filter(axis -> size.get(axis.ordinal()) < 1e-6 * size.norm())
        .findFirst()
        .or(
            () ->
                order.stream()
                    .filter(
                        axis ->
                            axis != usualLine()
                                && Math.abs(axis.unit().dot(target.direction())) < 0.5)
                    .findFirst())
        .orElse(Axis.Y);
  }

  /** Why a quantity cannot be mapped; or empty. */
  public Optional<String> objection(MapQuantity quantity) {
    if (quantity == MapQuantity.ERROR && wanted().isEmpty()) {
      return Optional.of(
          target.prescribed()
              ? target.key()
                  + " gives the wanted field only at its own points, so there is no error between them"
              : target.key() + " prescribes no field, so there is no error");
    }
    boolean uniform =
        target.prescribed()
            && Arrays.stream(target.wanted()).allMatch(value -> value == target.wanted()[0]);
    return quantity == MapQuantity.UNIFORMITY && uniform
        ? Optional.of(target.key() + " asks for no gradient")
        : Optional.empty();
  }

  /** A quantity's name and unit. */
  public Measure measure(MapQuantity quantity, boolean perAmpere) {
    String per = perAmpere ? "/A" : "";
    String component =
        Arrays.stream(Axis.values())
            .filter(axis -> axis.unit().equals(target.direction()))
            .map(axis -> "B" + axis.id())
            .findFirst()
            .orElse("B");
    return switch (quantity) {
      case FIELD -> new Measure(component, "T" + per);
      case GRADIENT -> new Measure("|∇" + component + "|", "T/m" + per);
      case ERROR -> new Measure(target.shield() ? "Leakage" : "Field error", "%");
      case UNIFORMITY -> new Measure("Gradient deviation", "%");
      default -> new Measure(quantity.toString(), "T" + per);
    };
  }

  /** The wanted field in T anywhere, with the free offset, if it is known. */
  public Optional<ToDoubleFunction<Vec3>> wanted() {
    double offset = target.freeOffset() ? coil.drive().offset() : 0;
    return target.shield()
        ? Optional.of(point -> 0)
        : target
            .field()
            .<ToDoubleFunction<Vec3>>map(field -> point -> field.applyAsDouble(point) + offset);
  }

  /** The flux density in T/A. */
  public Points field(Points points, Progress progress) {
    List<Points> parts = new ArrayList<>();
    for (int from = 0; from < points.size(); from += BATCH) {
      progress.checkCancelled();
      progress.fraction((double) from / points.size());
      parts.add(coil.fieldPerAmpere(batch(points, from), progress.quiet()));
    }
    return Points.concat(parts);
  }

  /** The gradient of the designed component in T/m/A. */
  public Points gradient(Points points, Progress progress) {
    // Closed currents leave the field without curl, so grad (B . d) is the derivative of B along d.
    if (coil.winding().paths().stream().allMatch(WirePath::closed)) {
      return derivative(points, target.direction(), progress);
    }
    double[][] parts =
        Arrays.stream(Axis.values())
            .map(axis -> derivative(points, axis.unit(), progress).along(target.direction()))
            .toArray(double[][]::new);
    return Points.generate(points.size(), i -> new Vec3(parts[0][i], parts[1][i], parts[2][i]));
  }

  /**
   * Every quantity that has no objection, in SI units.
   *
   * @param perAmpere whether fields are for one ampere, rather than at the coil's drive
   */
  public Map<MapQuantity, double[]> sample(Points points, boolean perAmpere, Progress progress) {
    progress.stage("Field");
    Map<MapQuantity, double[]> values = new EnumMap<>(MapQuantity.class);
    double usual =
        objection(MapQuantity.UNIFORMITY).isEmpty() ? usualGradient(progress.quiet()) : 0;
    // In batches, so that little is held but the result.
    for (int from = 0; from == 0 || from < points.size(); from += BATCH) {
      progress.fraction((double) from / Math.max(1, points.size()));
      int start = from;
      sampleBatch(batch(points, from), perAmpere, usual, progress.quiet())
          .forEach(
              (quantity, part) ->
                  System.arraycopy(
                      part,
                      0,
                      values.computeIfAbsent(quantity, unused -> new double[points.size()]),
                      start,
                      part.length));
    }
    return values;
  }

  private static Points batch(Points points, int from) {
    return points.select(IntStream.range(from, Math.min(points.size(), from + BATCH)).toArray());
  }

  /** The gradient against which uniformity is measured. */
  private double usualGradient(Progress progress) {
    Points reference =
        slope.isPresent() ? Points.of(centre()) : Regions.thinned(target.points(), MEAN_POINTS);
    return gradient(reference, progress).stream().mapToDouble(this::size).average().orElseThrow();
  }

  private double size(Vec3 gradient) {
    return slope.map(gradient::dot).orElseGet(gradient::norm);
  }

  private Map<MapQuantity, double[]> sampleBatch(
      Points points, boolean perAmpere, double usual, Progress progress) {
    double drive = coil.drive().current();
    double current = perAmpere ? 1 : drive;
    Points field = field(points, progress);
    Points gradient = gradient(points, progress);
    double[] designed = field.along(target.direction());
    Map<MapQuantity, double[]> values = new EnumMap<>(MapQuantity.class);
    values.put(MapQuantity.FIELD, Vectors.scaled(designed, current));
    values.put(MapQuantity.BX, field.along(new Vec3(current, 0, 0)));
    values.put(MapQuantity.BY, field.along(new Vec3(0, current, 0)));
    values.put(MapQuantity.BZ, field.along(new Vec3(0, 0, current)));
    values.put(
        MapQuantity.MAGNITUDE,
        field.stream().mapToDouble(b -> b.norm() * Math.abs(current)).toArray());
    values.put(
        MapQuantity.GRADIENT,
        gradient.stream().mapToDouble(g -> g.norm() * Math.abs(current)).toArray());
    wanted()
        .ifPresent(
            wanted ->
                values.put(
                    MapQuantity.ERROR,
                    IntStream.range(0, points.size())
                        .mapToDouble(
                            i ->
                                (drive * designed[i] - wanted.applyAsDouble(points.get(i)))
                                    / target.peak())
                        .toArray()));
    if (objection(MapQuantity.UNIFORMITY).isEmpty()) {
      values.put(
          MapQuantity.UNIFORMITY,
          gradient.stream().mapToDouble(g -> size(g) / usual - 1).toArray());
    }
    return values;
  }

  /** Every point of every wire. */
  public Points wires() {
    return Points.concat(coil.winding().paths().stream().map(WirePath::points).toList());
  }

  private Points derivative(Points points, Vec3 along, Progress progress) {
    double step = 1e-5 * usualSide();
    int count = points.size();
    Points both =
        field(
            Points.generate(
                2 * count, i -> points.get(i / 2).plus(i % 2 == 0 ? step : -step, along)),
            progress);
    return Points.generate(
        count, i -> both.get(2 * i).minus(both.get(2 * i + 1)).times(0.5 / step));
  }

  /** The direction of the wanted gradient, if the wanted field is linear and not uniform. */
  private static Optional<Vec3> slope(Target target) {
    if (!target.prescribed() || target.points().size() < 2) {
      return Optional.empty();
    }
    Vec3 centre = target.points().centroid();
    Matrix offsets =
        Matrix.wrap(
            target.points().size(), 3, target.points().map(p -> p.minus(centre)).coordinates());
    double mean = Arrays.stream(target.wanted()).average().orElse(0);
    double[] varying = Arrays.stream(target.wanted()).map(value -> value - mean).toArray();
    double size = Vectors.maxAbs(varying);
    if (size <= 1e-9 * target.peak()) {
      return Optional.empty();
    }
    // Three unknowns, so the normal equations do; the SVD copes with flat regions.
    double[][] normal = new double[3][3];
    for (int i = 0; i < offsets.rows(); i++) {
      for (int k = 0; k < 9; k++) {
        normal[k / 3][k % 3] += offsets.get(i, k / 3) * offsets.get(i, k % 3);
      }
    }
    double[] fit =
        new org.apache.commons.math3.linear.SingularValueDecomposition(
                org.apache.commons.math3.linear.MatrixUtils.createRealMatrix(normal))
            .getSolver()
            .solve(
                org.apache.commons.math3.linear.MatrixUtils.createRealVector(
                    offsets.transposeTimes(varying)))
            .toArray();
    return Vectors.maxAbs(Vectors.plus(varying, -1, offsets.times(fit))) < 1e-4 * size
        ? Optional.of(new Vec3(fit[0], fit[1], fit[2]).unit())
        : Optional.empty();
  }
}

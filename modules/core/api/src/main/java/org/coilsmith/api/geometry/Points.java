package org.coilsmith.api.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, compact list of points or vectors. Equal when their coordinates are, and any
 * directions.
 */
public final class Points {
  public static final Points EMPTY = new Points(new double[0]);

  private final double[] xyz;

  private final @Nullable Points directions;
  private final double @Nullable [] breadths;

  private Points(double[] xyz) {
    this(xyz, null, null);
  }

  private Points(double[] xyz, @Nullable Points directions, double @Nullable [] breadths) {
    this.breadths = breadths;
    this.xyz = xyz;
    this.directions = directions;
  }

  /** Copies x, y, z of the first point, then of the second, and so on. */
  public static Points ofCoordinates(double... xyz) {
    if (xyz.length % 3 != 0) {
      throw new IllegalArgumentException(xyz.length + " coordinates do not make whole points");
    }
    return new Points(xyz.clone());
  }

  public static Points of(Vec3... points) {
    return generate(points.length, i -> points[i]);
  }

  public static Points of(List<Vec3> points) {
    return of(points.toArray(Vec3[]::new));
  }

  /** Calls the function for each index in turn. */
  public static Points generate(int count, IntFunction<Vec3> point) {
    double[] xyz = new double[3 * count];
    for (int i = 0; i < count; i++) {
      Vec3 p = point.apply(i);
      xyz[3 * i] = p.x();
      xyz[3 * i + 1] = p.y();
      xyz[3 * i + 2] = p.z();
    }
    return new Points(xyz);
  }

  public static Points concat(List<Points> parts) {
    return new Points(Vectors.concat(parts.stream().map(part -> part.xyz).toList()));
  }

  /**
   * The same points as a ribbon, with a vector for each step from one to the next. Lists that are
   * made from it have none.
   */
  @Provisional
  public Points withDirections(Points vectors) {
    if (vectors.size() != size() - 1) {
      throw new IllegalArgumentException(
          vectors.size() + " directions do not fit the steps between " + this);
    }
    return new Points(xyz, vectors, breadths);
  }

  /**
   * The same points as a ribbon with a breadth for each step, in metres. Lists that are made from
   * it have none.
   */
  @Provisional
  public Points withBreadths(double[] metres) {
    if (metres.length != size() - 1) {
      throw new IllegalArgumentException(
          metres.length + " breadths do not fit the steps between " + this);
    }
    return new Points(xyz, directions, metres.clone());
  }

  /** A copy of what {@link #withBreadths} gave. */
  @Provisional
  public Optional<double[]> breadths() {
    return Optional.ofNullable(breadths).map(double[]::clone);
  }

  /** What {@link #withDirections} gave. */
  @Provisional
  public Optional<Points> directions() {
    return Optional.ofNullable(directions);
  }

  public int size() {
    return xyz.length / 3;
  }

  public Vec3 get(int index) {
    return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  /** Coordinate 0, 1 or 2 of one point. */
  public double get(int index, int axis) {
    return xyz[3 * index + axis];
  }

  /** A copy of the coordinates, as {@link #ofCoordinates} takes them. */
  public double[] coordinates() {
    return xyz.clone();
  }

  /** Each vector's dot product with the direction. */
  public double[] along(Vec3 direction) {
    double[] result = new double[size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = get(i).dot(direction);
    }
    return result;
  }

  public Stream<Vec3> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  public Points map(UnaryOperator<Vec3> change) {
    return generate(size(), i -> change.apply(get(i)));
  }

  public Points select(int... indices) {
    return generate(indices.length, i -> get(indices[i]));
  }

  /** The mean of the points. */
  public Vec3 centroid() {
    return stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / Math.max(1, size()));
  }

  /** The least box around the points; a point at the origin if there are none. */
  public Bounds bounds() {
    double[] low = Arrays.copyOf(xyz, 3);
    double[] high = low.clone();
    for (int k = 0; k < xyz.length; k++) {
      low[k % 3] = Math.min(low[k % 3], xyz[k]);
      high[k % 3] = Math.max(high[k % 3], xyz[k]);
    }
    return new Bounds(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Points that
        && Arrays.equals(xyz, that.xyz)
        && Objects.equals(directions, that.directions)
        && Arrays.equals(breadths, that.breadths);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(xyz);
  }

  @Override
  public String toString() {
    return size() + " points";
  }
}

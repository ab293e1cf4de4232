package org.coilsmith.physics;

import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Vec3;

/**
 * A straight piece of rectangular conductor with a uniform current.
 *
 * @param along the unit vector of its length; the next two are those of its longer and shorter side
 */
record Bar(
    Vec3 middle,
    Vec3 along,
    Vec3 across,
    Vec3 up,
    double length,
    double breadth,
    double thickness) {
  /** Beyond so many sizes, the series of {@link #meanInverseDistance} is good to 0.3 %. */
  private static final double SERIES_SIZES = 2;

  /** A bar this thin, as a share of its breadth, needs only one node to each side. */
  private static final double THIN = 0.1;

  /** Gauss-Legendre rules on a unit length about its middle, as pairs of node and weight. */
  private static final double[][] ONE = {{0, 1}};

  private static final double[][] TWO = {{-0.2886751346, 0.5}, {0.2886751346, 0.5}};
  private static final double[][] FOUR = {
    {-0.4305681558, 0.1739274226},
    {-0.1699905218, 0.3260725774},
    {0.1699905218, 0.3260725774},
    {0.4305681558, 0.1739274226}
  };

  /**
   * Gauss rules for the difference of two heights within a unit thickness, which has a triangular
   * distribution. Each sign has its own nodes, since a sheet's potential has a kink at the sheet.
   */
  private static final double[][] THIN_DIFFERENCE = {{-1.0 / 3, 0.5}, {1.0 / 3, 0.5}};

  private static final double[][] THICK_DIFFERENCE = {
    {-0.6449489743, 0.1819586183},
    {-0.1550510257, 0.3180413817},
    {0.1550510257, 0.3180413817},
    {0.6449489743, 0.1819586183}
  };

  /** The bar about a piece whose width lies along a unit vector square to it. */
  static Bar of(Vec3 middle, Vec3 step, Vec3 width, WireSection wire) {
    Vec3 along = step.unit();
    Vec3 across = wire.width() >= wire.height() ? width : along.cross(width);
    return new Bar(
        middle,
        along,
        across,
        along.cross(across),
        step.norm(),
        Math.max(wire.width(), wire.height()),
        Math.min(wire.width(), wire.height()));
  }

  double size() {
    return Math.max(length, breadth);
  }

  /**
   * The mean of 1 / r between the points of two bars of one section, in 1/m. At a distance it is a
   * series in their second moments. Nearer, the exact potential of the other's middle plane is
   * summed over this one. Its errors at the other's ends cancel those of the next bar along.
   */
  double meanInverseDistance(Bar other) {
    Vec3 apart = middle.minus(other.middle);
    double distance = apart.norm();
    if (distance > SERIES_SIZES * Math.max(size(), other.size())) {
      Vec3 way = apart.times(1 / distance);
      return (1 + (moment(way) + other.moment(way)) / (distance * distance)) / distance;
    }
    double sum = 0;
    for (double[] s : length < breadth / 4 ? ONE : length < 4 * breadth ? TWO : FOUR) {
      for (double[] t : FOUR) {
        Vec3 point = apart.plus(s[0] * length, along).plus(t[0] * breadth, across);
        for (double[] u : thickness < THIN * breadth ? THIN_DIFFERENCE : THICK_DIFFERENCE) {
          sum += s[1] * t[1] * u[1] * other.planePotential(point, u[0] * thickness);
        }
      }
    }
    return sum / (other.length * breadth);
  }

  private double moment(Vec3 way) {
    return (term(length, along.dot(way))
            + term(breadth, across.dot(way))
            + term(thickness, up.dot(way)))
        / 24;
  }

  private static double term(double side, double cosine) {
    return side * side * (3 * cosine * cosine - 1);
  }

  /**
   * The integral of 1 / r over the middle plane, from a point relative to its centre, and lifted.
   */
  private double planePotential(Vec3 point, double lift) {
    // The potential is even, and on the positive side the sums below do not cancel.
    double x = Math.abs(point.dot(along));
    double y = Math.abs(point.dot(across));
    double z = Math.max(Math.abs(point.dot(up) + lift), 1e-6 * size());
    return corner(x + length / 2, y + breadth / 2, z)
        - corner(x - length / 2, y + breadth / 2, z)
        - corner(x + length / 2, y - breadth / 2, z)
        + corner(x - length / 2, y - breadth / 2, z);
  }

  private static double corner(double x, double y, double z) {
    double r = Math.sqrt(x * x + y * y + z * z);
    return x * Math.log(y + r) + y * Math.log(x + r) - z * Math.atan(x * y / (z * r));
  }
}

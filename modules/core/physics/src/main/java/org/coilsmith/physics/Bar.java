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

  /** Beyond so many breadths, two filaments stand for a bar's section to 0.2 %. */
  private static final double FILAMENT_BREADTHS = 1.2;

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
      Vec3 centre = apart.plus(s[0] * length, along);
      sum +=
          s[1]
              * (other.distanceTo(centre) > FILAMENT_BREADTHS * breadth
                  ? byFilaments(centre, other)
                  : byPlane(centre, other));
    }
    return sum / other.length;
  }

  /** From a point relative to the middle, to the centre line. */
  private double distanceTo(Vec3 point) {
    return point.plus(-Math.max(-length / 2, Math.min(length / 2, point.dot(along))), along).norm();
  }

  /** The other's potential, averaged over this one's section about a centre. */
  private double byPlane(Vec3 centre, Bar other) {
    double sum = 0;
    for (double[] t : FOUR) {
      Vec3 point = centre.plus(t[0] * breadth, across);
      for (double[] u : thickness < THIN * breadth ? THIN_DIFFERENCE : THICK_DIFFERENCE) {
        sum += t[1] * u[1] * other.planePotential(point, u[0] * thickness);
      }
    }
    return sum / breadth;
  }

  /** The same with two filaments for each bar, which have its section's quadrupole moment. */
  private double byFilaments(Vec3 centre, Bar other) {
    double spread = Math.sqrt(breadth * breadth - thickness * thickness);
    double sum = 0;
    for (double[] t : TWO) {
      for (double[] v : TWO) {
        Vec3 point = centre.plus(t[0] * spread, across).plus(v[0] * spread, other.across);
        sum +=
            t[1]
                * v[1]
                * Triangle.edgeIntegral(
                    point.plus(other.length / 2, other.along).norm(),
                    point.plus(-other.length / 2, other.along).norm(),
                    other.length);
      }
    }
    return sum;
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
    double x1 = x - length / 2;
    double x2 = x + length / 2;
    double y1 = y - breadth / 2;
    double y2 = y + breadth / 2;
    double r11 = Math.sqrt(x1 * x1 + y1 * y1 + z * z);
    double r12 = Math.sqrt(x1 * x1 + y2 * y2 + z * z);
    double r21 = Math.sqrt(x2 * x2 + y1 * y1 + z * z);
    double r22 = Math.sqrt(x2 * x2 + y2 * y2 + z * z);
    double solidAngle =
        angleBetween(x2 * y2 / (z * r22), x2 * y1 / (z * r21))
            - angleBetween(x1 * y2 / (z * r12), x1 * y1 / (z * r11));
    return x2 * Math.log((y2 + r22) / (y1 + r21))
        - x1 * Math.log((y2 + r12) / (y1 + r11))
        + y2 * Math.log((x2 + r22) / (x1 + r12))
        - y1 * Math.log((x2 + r21) / (x1 + r11))
        - z * solidAngle;
  }

  /** atan a − atan b, for the price of one. */
  private static double angleBetween(double a, double b) {
    return Math.atan2(a - b, 1 + a * b);
  }
}

package org.coilsmith.api.geometry;

/** Nearest points of straight segments. */
public final class Segments {
  private Segments() {}

  /** The nearest points of two things. */
  public record Gap(Vec3 from, Vec3 to) {
    public double length() {
      return from.distance(to);
    }

    public Vec3 middle() {
      return from.towards(to, 0.5);
    }
  }

  /** How far from a to b, between 0 and 1, the segment comes nearest to the point. */
  public static double nearestFraction(Vec3 a, Vec3 b, Vec3 point) {
    Vec3 step = b.minus(a);
    double squared = step.dot(step);
    return squared == 0 ? 0 : clamp(point.minus(a).dot(step) / squared);
  }

  /** The nearest points of the segment from a to b and that from c to d. */
  public static Gap gap(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    Vec3 normal = b.minus(a).cross(d.minus(c));
    double squared = normal.dot(normal);
    double start = squared == 0 ? 0 : clamp(c.minus(a).cross(d.minus(c)).dot(normal) / squared);
    Vec3 onSecond = c.towards(d, nearestFraction(c, d, a.towards(b, start)));
    return new Gap(a.towards(b, nearestFraction(a, b, onSecond)), onSecond);
  }

  private static double clamp(double fraction) {
    return fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
  }
}

package org.coilsmith.api.geometry;

/** A point or vector. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** Component 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** This plus factor times the other. */
  public Vec3 plus(double factor, Vec3 other) {
    return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec3 other) {
    return minus(other).norm();
  }

  /** The same direction with length 1; zero stays zero. */
  public Vec3 unit() {
    double length = norm();
    return length == 0 ? ZERO : times(1 / length);
  }

  /** The point this fraction of the way to the other. */
  public Vec3 towards(Vec3 other, double fraction) {
    return plus(fraction, other.minus(this));
  }

  /** Some unit vector at right angles to this one. */
  public Vec3 perpendicular() {
    return cross(Math.abs(x) < 0.7 * norm() ? Axis.X.unit() : Axis.Y.unit()).unit();
  }
}

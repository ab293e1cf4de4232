package org.coilsmith.api.geometry;

/** A box along the axes. */
public record Bounds(Vec3 min, Vec3 max) {
  public Vec3 centre() {
    return min.towards(max, 0.5);
  }

  public Vec3 size() {
    return max.minus(min);
  }

  /** The distance between opposite corners, in metres. */
  public double diagonal() {
    return size().norm();
  }

  public Bounds union(Bounds other) {
    return Points.of(min, max, other.min, other.max).bounds();
  }
}

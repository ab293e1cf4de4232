package org.coilsmith.geometries.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/**
 * A convex solid to cut with: the points that are inside all of its walls.
 *
 * @param walls each a smooth signed distance, negative inside
 * @param detail the longest edge that follows the curved walls well enough, in metres
 */
public record Solid(List<ToDoubleFunction<Vec3>> walls, double detail) {
  private static final double EDGES_PER_RADIUS = 2.5;

  /** A box about the origin. */
  public static Solid box(Vec3 size) {
    List<ToDoubleFunction<Vec3>> walls = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int axis = k;
      walls.add(p -> p.get(axis) - size.get(axis) / 2);
      walls.add(p -> -p.get(axis) - size.get(axis) / 2);
    }
    return new Solid(walls, Double.POSITIVE_INFINITY);
  }

  /** A cylinder about the origin; the length may be infinite. */
  public static Solid cylinder(Axis axis, double diameter, double length) {
    Vec3 along = axis.unit();
    List<ToDoubleFunction<Vec3>> walls = new ArrayList<>();
    walls.add(p -> p.cross(along).norm() - diameter / 2);
    if (Double.isFinite(length)) {
      walls.add(p -> p.dot(along) - length / 2);
      walls.add(p -> -p.dot(along) - length / 2);
    }
    return new Solid(walls, diameter / 2 / EDGES_PER_RADIUS);
  }

  /** A ball about the origin. */
  public static Solid ball(double diameter) {
    return new Solid(List.of(p -> p.norm() - diameter / 2), diameter / 2 / EDGES_PER_RADIUS);
  }

  /** Everything on the side of the origin that the direction points to. */
  public static Solid halfSpace(Vec3 direction) {
    Vec3 unit = direction.unit();
    return new Solid(List.of(p -> -p.dot(unit)), Double.POSITIVE_INFINITY);
  }

  /** The solid in another place, given the rigid motion that takes that place back to this one. */
  public Solid seenThrough(UnaryOperator<Vec3> back) {
    return new Solid(
        walls.stream()
            .<ToDoubleFunction<Vec3>>map(wall -> p -> wall.applyAsDouble(back.apply(p)))
            .toList(),
        detail);
  }

  /** Negative inside; never greater in size than the distance to the solid's surface. */
  double distance(Vec3 point) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (ToDoubleFunction<Vec3> wall : walls) {
      greatest = Math.max(greatest, wall.applyAsDouble(point));
    }
    return greatest;
  }
}

package org.coilsmith.export.solids;

import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** What a ball holds of a triangle. */
final class Balls {
  private Balls() {}

  /** The ball cuts the face's plane in a disc, and each side adds a triangle and two sectors. */
  static double areaWithin(Mesh mesh, int face, Vec3 centre, double radius) {
    Vec3 normal = mesh.normal(face);
    double height = centre.minus(mesh.point(face, 0)).dot(normal);
    double squared = radius * radius - height * height;
    Vec3 middle = centre.plus(-height, normal);
    double twice = 0;
    for (int k = 0; k < 3 && squared > 0; k++) {
      Vec3 from = mesh.point(face, k).minus(middle);
      Vec3 to = mesh.point(face, (k + 1) % 3).minus(middle);
      Vec3 side = to.minus(from);
      double nearest = -from.dot(side) / side.dot(side);
      Vec3 foot = from.plus(nearest, side);
      double half = Math.sqrt(Math.max(0, squared - foot.dot(foot)) / side.dot(side));
      double first = Math.max(0, Math.min(1, nearest - half));
      double last = Math.max(0, Math.min(1, nearest + half));
      Vec3 enters = from.plus(first, side);
      Vec3 leaves = from.plus(last, side);
      twice +=
          enters.cross(leaves).dot(normal)
              + (first > 0 ? squared * angle(from, enters, normal) : 0)
              + (last < 1 ? squared * angle(leaves, to, normal) : 0);
    }
    return twice / 2;
  }

  private static double angle(Vec3 from, Vec3 to, Vec3 normal) {
    return Math.atan2(from.cross(to).dot(normal), from.dot(to));
  }
}

package org.coilsmith.api.geometry;

import java.util.Optional;

/** Finds the nearest point of a mesh. Thread-safe. */
public final class SurfaceLocator {
  private final Mesh mesh;
  private final BoxTree tree;

  /**
   * A point on the surface, and its distance from the point asked about.
   *
   * @param weights barycentric weights of the face's three corners
   */
  public record Hit(int face, Vec3 point, Vec3 weights, double distance) {}

  SurfaceLocator(Mesh mesh) {
    this.mesh = mesh;
    this.tree = BoxTree.spanning(corners(mesh, 0), corners(mesh, 1), corners(mesh, 2));
  }

  /** The nearest point of the mesh, which must have a face. */
  public Hit nearest(Vec3 point) {
    return onFace(
        tree.nearest(point, Double.POSITIVE_INFINITY, face -> onFace(face, point).distance()),
        point);
  }

  /** The nearest point of the mesh, if it is closer than the limit. */
  public Optional<Hit> within(Vec3 point, double limit) {
    int found = tree.nearest(point, limit, face -> onFace(face, point).distance());
    return found < 0 ? Optional.empty() : Optional.of(onFace(found, point));
  }

  /** The nearest point of one face. */
  public Hit onFace(int face, Vec3 point) {
    Vec3 a = mesh.point(face, 0);
    Vec3 b = mesh.point(face, 1);
    Vec3 c = mesh.point(face, 2);
    Vec3 ab = b.minus(a);
    Vec3 ac = c.minus(a);
    Vec3 ap = point.minus(a);
    Vec3 normal = ab.cross(ac);
    double v = ap.cross(ac).dot(normal) / normal.dot(normal);
    double w = ab.cross(ap).dot(normal) / normal.dot(normal);
    if (!(v >= 0 && w >= 0 && v + w <= 1)) {
      double onAb = Segments.nearestFraction(a, b, point);
      double onAc = Segments.nearestFraction(a, c, point);
      double onBc = Segments.nearestFraction(b, c, point);
      double toAb = a.towards(b, onAb).distance(point);
      double toAc = a.towards(c, onAc).distance(point);
      boolean nearestBc = b.towards(c, onBc).distance(point) < Math.min(toAb, toAc);
      v = nearestBc ? 1 - onBc : toAb <= toAc ? onAb : 0;
      w = nearestBc ? onBc : toAb <= toAc ? 0 : onAc;
    }
    Vec3 nearest = a.plus(v, ab).plus(w, ac);
    return new Hit(face, nearest, new Vec3(1 - v - w, v, w), nearest.distance(point));
  }

  private static Points corners(Mesh mesh, int corner) {
    return Points.generate(mesh.faceCount(), face -> mesh.point(face, corner));
  }
}

package org.coilsmith.regions;

import java.util.function.Predicate;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Tells the inside of a closed mesh, by counting the faces that a ray along z passes through. */
final class Interior implements Predicate<Vec3> {
  private final Mesh mesh;
  private final BoxTree shadows;

  /** Moves the ray off the edges and planes of symmetry that lattice points tend to hit. */
  private final Vec3 nudge;

  Interior(Mesh mesh) {
    this.mesh = mesh;
    shadows = BoxTree.spanning(shadow(mesh, 0), shadow(mesh, 1), shadow(mesh, 2));
    nudge = new Vec3(Math.E, Math.PI, 0).times(1e-9 * mesh.vertices().bounds().diagonal());
  }

  /** The extent of any sound mesh: a solid if it is closed, or else a sheet. */
  static Extent extentOf(Mesh mesh) {
    boolean closed = mesh.topology().boundaryLoops().isEmpty();
    return Extent.of(mesh, closed, closed ? new Interior(mesh) : point -> false);
  }

  @Override
  public boolean test(Vec3 point) {
    Vec3 start = point.plus(nudge);
    boolean[] inside = {false};
    shadows.forEachNear(
        new Vec3(start.x(), start.y(), 0), nudge.norm(), face -> inside[0] ^= isAbove(face, start));
    return inside[0];
  }

  private boolean isAbove(int face, Vec3 start) {
    Vec3 a = mesh.point(face, 0).minus(start);
    Vec3 b = mesh.point(face, 1).minus(start);
    Vec3 c = mesh.point(face, 2).minus(start);
    double u = b.cross(c).z();
    double v = c.cross(a).z();
    double w = a.cross(b).z();
    return u * v > 0 && v * w > 0 && u * (u * a.z() + v * b.z() + w * c.z()) > 0;
  }

  private static Points shadow(Mesh mesh, int corner) {
    return Points.generate(
        mesh.faceCount(),
        face -> new Vec3(mesh.point(face, corner).x(), mesh.point(face, corner).y(), 0));
  }
}

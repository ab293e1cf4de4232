package org.coilsmith.correction;

import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;

/**
 * Straight walks on a mesh. A step through space that is then projected would not do: past a sharp
 * fold, every wire would land on the fold itself.
 */
final class SurfaceWalk {
  /** Ends a walk that circles a vertex through rounding. */
  private static final int MOST_FACES = 500;

  /** In metres. Each round leaves the square of a facet's tilt, so a few reach it. */
  private static final double SEATED = 1e-12;

  private static final int MOST_SEATINGS = 12;

  private SurfaceWalk() {}

  /**
   * Where a walk ends; at the boundary, if it gets there first.
   *
   * @param step in the plane of the face, and as long as the walk
   */
  static Vec3 from(Mesh mesh, int face, Vec3 start, Vec3 step) {
    Vec3 point = start;
    Vec3 left = step;
    int in = face;
    for (int count = 0; count < MOST_FACES; count++) {
      double share = 1;
      int exit = -1;
      for (int edge = 3 * in; edge < 3 * in + 3; edge++) {
        Vec3 out = outward(mesh, edge);
        double room = Math.max(0, out.dot(start(mesh, edge).minus(point)));
        if (room < share * out.dot(left)) {
          share = room / out.dot(left);
          exit = edge;
        }
      }
      point = point.plus(share, left);
      int entry = exit < 0 ? -1 : mesh.topology().twin(exit);
      if (entry < 0) {
        break;
      }
      Vec3 out = outward(mesh, exit);
      double across = left.dot(out);
      left = left.plus(-across, out).plus(-across, outward(mesh, entry)).times(1 - share);
      in = entry / 3;
    }
    return point;
  }

  /**
   * A near point of the surface that also keeps to some planes, which cross it squarely.
   *
   * @param held takes a point to the nearest of those planes
   */
  static Vec3 seated(Mesh mesh, Vec3 point, UnaryOperator<Vec3> held) {
    Vec3 seated = held.apply(point);
    for (int round = 0; round < MOST_SEATINGS; round++) {
      SurfaceLocator.Hit hit = mesh.locator().nearest(seated);
      if (hit.distance() < SEATED) {
        break;
      }
      seated = held.apply(hit.point());
    }
    return seated;
  }

  /** The unit vector in a half-edge's face that points out across it. */
  static Vec3 outward(Mesh mesh, int edge) {
    Vec3 along = mesh.vertices().get(mesh.topology().to(edge)).minus(start(mesh, edge));
    return along.cross(mesh.normal(edge / 3)).unit();
  }

  private static Vec3 start(Mesh mesh, int edge) {
    return mesh.vertices().get(mesh.topology().from(edge));
  }
}

package org.coilsmith.joining.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.joining.Frames;
import org.coilsmith.joining.Surfaces;

/**
 * The surface that carries a winding, facing the side on which wires cross over each other. The
 * former lies on the other side. Immutable.
 */
public final class Carrier {
  /** Faces that oppose this one by a greater cosine, beyond 120°, are the other side of a fold. */
  private static final double OPPOSED = 0.5;

  /**
   * In conductor sizes. A longer reach turns more gently at a crease, but rounds off the faces' own
   * normals.
   */
  private static final int SMOOTHING = 4;

  /** That allowance grows by this share of the height, since the normals are smoothed. */
  private static final double LEAN = 0.3;

  /** In conductor sizes: how far beyond an edge a wire still lies on the surface. */
  private static final double BEYOND_EDGE = 0.5;

  /**
   * In conductor sizes. A longer reach twists the wire more gently, but tilts it from the surface.
   */
  private static final int TWIST_REACH = 5;

  /**
   * In conductor sizes. Wire further from the surface is in the air, and takes no normal from it.
   */
  private static final int ABOVE = 6;

  private final Mesh mesh;
  private final double size;
  private final BoxTree faces;
  private final Vec3[] faceNormals;

  /**
   * A carrier that faces as the mesh does.
   *
   * @param size of the conductor, in metres: normals are smoothed over a few times this
   */
  public Carrier(Mesh mesh, double size) {
    this.mesh = mesh;
    this.size = size;
    this.faces = BoxTree.spanning(corners(mesh, 0), corners(mesh, 1), corners(mesh, 2));
    this.faceNormals =
        IntStream.range(0, mesh.faceCount()).mapToObj(mesh::normal).toArray(Vec3[]::new);
  }

  /** The carrier of a run; empty if it has no surface and its loops suggest none. */
  public static Optional<Carrier> of(Run run) {
    return Surfaces.carrier(
        run.sheet().map(Sheet::mesh), run.wires().winding(), run.targets(), run.design());
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The nearest point of the surface. */
  public Vec3 project(Vec3 point) {
    return mesh.locator().nearest(point).point();
  }

  /** The connected part of the surface that is nearest, from 0. */
  public int partAt(Vec3 point) {
    return mesh.topology().componentOf(mesh.corner(mesh.locator().nearest(point).face(), 0));
  }

  /** The unit normal at the nearest point. It is that of the face, and turns smoothly at edges. */
  public Vec3 normalAt(Vec3 point) {
    return normalAt(mesh.locator().nearest(point));
  }

  /**
   * The conductor's upward direction at each point of a line, at right angles to the line. Where
   * the line leaves the surface, the direction is carried along with an even twist.
   */
  public List<Vec3> upAlong(Polyline line) {
    Vec3[] normals = new Vec3[line.size()];
    for (int i = 0; i < normals.length; i++) {
      Vec3 point = line.point(i);
      normals[i] =
          mesh.locator()
              .within(point, ABOVE * size)
              .map(hit -> normalUnder(point, hit))
              .orElse(Vec3.ZERO);
    }
    return Frames.untwisted(line, Frames.completed(line, normals), TWIST_REACH * size);
  }

  /** The upward directions of a line that has no surface under it. */
  public static List<Vec3> upWithoutSurface(Polyline line) {
    Vec3[] normals = new Vec3[line.size()];
    Arrays.fill(normals, Vec3.ZERO);
    return Frames.completed(line, normals);
  }

  /** Zero for a point that lies beyond the surface's edge. */
  private Vec3 normalUnder(Vec3 point, SurfaceLocator.Hit hit) {
    Vec3 normal = normalAt(hit);
    double aside = point.minus(hit.point()).cross(normal).norm();
    return aside < BEYOND_EDGE * size + LEAN * hit.distance() ? normal : Vec3.ZERO;
  }

  private Vec3 normalAt(SurfaceLocator.Hit hit) {
    double reach = SMOOTHING * size;
    Vec3 own = faceNormals[hit.face()];
    Vec3[] sum = {Vec3.ZERO};
    faces.forEachNear(
        hit.point(),
        reach,
        face -> {
          double within = 1 - mesh.locator().onFace(face, hit.point()).distance() / reach;
          if (within > 0 && faceNormals[face].dot(own) > -OPPOSED) {
            sum[0] = sum[0].plus(within * within * (3 - 2 * within), faceNormals[face]);
          }
        });
    return sum[0].unit();
  }

  private static Points corners(Mesh mesh, int corner) {
    return Points.generate(mesh.faceCount(), face -> mesh.point(face, corner));
  }
}

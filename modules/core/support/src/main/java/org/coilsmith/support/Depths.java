package org.coilsmith.support;

import java.util.Optional;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Measures how much material lies behind points of a solid's surface. */
public final class Depths {
  /** In typical thicknesses. Near searches come first, since a far one visits many faces. */
  private static final double[] REACHES = {1.3, 3, 8};

  /** So that a ray through an edge misses neither of its faces. */
  private static final double OVERLAP = 1e-9;

  /** The face through which a ray leaves the solid, and how far away, in metres. */
  public record Exit(int face, double depth) {}

  private final Mesh solid;
  private final double typical;
  private final BoxTree faces;

  /** For a solid that faces the air, with walls of about this thickness in metres. */
  public Depths(Mesh solid, double typical) {
    this.solid = solid;
    this.typical = typical;
    this.faces = tree(solid);
  }

  /** A tree over the faces of a mesh. */
  public static BoxTree tree(Mesh mesh) {
    return BoxTree.spanning(corners(mesh, 0), corners(mesh, 1), corners(mesh, 2));
  }

  /** Straight behind a point with this normal; empty if that is many times the typical depth. */
  public Optional<Exit> behind(Vec3 point, Vec3 normal) {
    Vec3 ray = normal.times(-1);
    for (double reach : REACHES) {
      int found = faces.nearest(point, reach * typical, face -> distance(point, ray, face));
      if (found >= 0) {
        return Optional.of(new Exit(found, distance(point, ray, found)));
      }
    }
    return Optional.empty();
  }

  /** After Möller and Trumbore; infinite unless the ray passes out through the face. */
  private double distance(Vec3 origin, Vec3 ray, int face) {
    Vec3 corner = solid.point(face, 0);
    Vec3 first = solid.point(face, 1).minus(corner);
    Vec3 second = solid.point(face, 2).minus(corner);
    Vec3 across = ray.cross(second);
    double determinant = first.dot(across);
    Vec3 off = origin.minus(corner);
    double u = off.dot(across) / determinant;
    if (determinant >= 0 || u < -OVERLAP || u > 1 + OVERLAP) {
      return Double.POSITIVE_INFINITY;
    }
    Vec3 upright = off.cross(first);
    double v = ray.dot(upright) / determinant;
    double distance = second.dot(upright) / determinant;
    return v >= -OVERLAP && u + v <= 1 + OVERLAP && distance > 1e-6 * typical
        ? distance
        : Double.POSITIVE_INFINITY;
  }

  private static Points corners(Mesh mesh, int corner) {
    return Points.generate(mesh.faceCount(), face -> mesh.point(face, corner));
  }
}

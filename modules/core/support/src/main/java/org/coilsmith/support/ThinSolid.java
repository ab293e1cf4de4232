package org.coilsmith.support;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * A part as CAD exports it: a closed mesh with two walls back to back, and rims between them.
 *
 * @param mesh every face of which looks into the air
 * @param outer the faces of the convex wall; of a flat part, the wall away from the origin
 * @param inner the faces of the other wall
 * @param thickness between the walls, typically, in metres
 */
public record ThinSolid(Mesh mesh, BitSet outer, BitSet inner, double thickness) {
  /** The key of a mesh file, and the id of the surface modifier that acts on it. */
  public static final Parameter<String> WALL =
      Parameter.choice(
              "wall",
              List.of("outer", "inner"),
              "If the file is a solid part: the wall that carries the wire. Of a flat part, the outer one faces away from the origin.")
          .optional();

  /** Twice the volume over the area, as a share of a wall's breadth. It is 0.19 for a cube. */
  private static final double STOUTEST = 0.15;

  /** Empty for an open surface, and for a closed one that is not thin, such as a sphere. */
  public static Optional<ThinSolid> of(Mesh mesh, Progress progress) {
    if (!mesh.topology().boundaryLoops().isEmpty()) {
      return Optional.empty();
    }
    Mesh solid = facingTheAir(mesh, progress);
    double area = solid.area();
    double typical =
        2 * IntStream.range(0, solid.faceCount()).mapToDouble(f -> cone(solid, f)).sum() / area;
    return typical > 0 && typical < STOUTEST * Math.sqrt(area / 2)
        ? new WallFinder(solid, typical, progress).find()
        : Optional.empty();
  }

  /** The signed volume of each connected part of a mesh, which means something if it is closed. */
  public static double[] volumes(Mesh mesh) {
    double[] volumes = new double[mesh.topology().componentCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      volumes[partOf(mesh, face)] += cone(mesh, face);
    }
    return volumes;
  }

  /** The faces of the wall that {@link #WALL} names. */
  public BitSet wall(String name) {
    return name.equals("outer") ? outer : inner;
  }

  /** Some faces as a surface of their own. Those that touch only in a point are parted there. */
  public Mesh sheet(BitSet faces) {
    MeshTopology topology = mesh.topology();
    int[] halfEdges = faces.stream().flatMap(f -> IntStream.range(3 * f, 3 * f + 3)).toArray();
    DisjointSets fans = new DisjointSets(3 * mesh.faceCount());
    for (int h : halfEdges) {
      if (faces.get(topology.twin(h) / 3)) {
        fans.unite(h, topology.next(topology.twin(h)));
      }
    }
    List<Vec3> points = new ArrayList<>();
    Map<Integer, Integer> made = new HashMap<>();
    int[] corners = new int[halfEdges.length];
    for (int k = 0; k < corners.length; k++) {
      corners[k] =
          made.computeIfAbsent(
              fans.leader(halfEdges[k]),
              h -> {
                points.add(mesh.point(h / 3, h % 3));
                return points.size() - 1;
              });
    }
    return new Mesh(Points.of(points), corners);
  }

  static int partOf(Mesh mesh, int face) {
    return mesh.topology().componentOf(mesh.corner(face, 0));
  }

  /** A shell within another is the wall of a cavity, and so faces inwards. */
  private static Mesh facingTheAir(Mesh mesh, Progress progress) {
    double[] volumes = volumes(mesh);
    BitSet seen = new BitSet();
    BitSet reversed = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int part = partOf(mesh, face);
      if (!seen.get(part)) {
        progress.checkCancelled();
        seen.set(part);
        reversed.set(part, (volumes[part] < 0) != (volumes.length > 1 && isCavity(mesh, face)));
      }
    }
    int[] corners = mesh.corners();
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (reversed.get(partOf(mesh, face))) {
        corners[3 * face + 1] = mesh.corner(face, 2);
        corners[3 * face + 2] = mesh.corner(face, 1);
      }
    }
    return reversed.isEmpty() ? mesh : new Mesh(mesh.vertices(), corners);
  }

  /** By the solid angles of the other shells, after Van Oosterom and Strackee. */
  private static boolean isCavity(Mesh mesh, int own) {
    Vec3 point = mesh.centroid(own);
    double angle = 0;
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (partOf(mesh, face) != partOf(mesh, own)) {
        Vec3 a = mesh.point(face, 0).minus(point).unit();
        Vec3 b = mesh.point(face, 1).minus(point).unit();
        Vec3 c = mesh.point(face, 2).minus(point).unit();
        angle += 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
      }
    }
    return Math.round(angle / (4 * Math.PI)) % 2 != 0;
  }

  private static double cone(Mesh mesh, int face) {
    return mesh.point(face, 0).dot(mesh.point(face, 1).cross(mesh.point(face, 2))) / 6;
  }
}

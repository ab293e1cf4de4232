package org.coilsmith.stimulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.SplitMesh;

/**
 * A subject's mesh as it is solved on. Edges are halved where the skin bends or the coil is near,
 * on the smooth surface that the facets stand for. Sharp edges and flat faces stay as they are.
 *
 * @param coarseness how much longer than wanted its edges had to stay, for want of room; 1 if not
 */
record SkinMesh(Mesh mesh, double coarseness) {
  /** The dense solve takes a few seconds for so many vertices. */
  private static final int USUAL_VERTICES = 3000;

  /** The most that an edge may turn the normal, in radians. */
  private static final double TURN = 0.2;

  /** The longest edge, as a share of its distance from the coil. */
  private static final double NEAR = 0.3;

  /** The longest edge, as a share of the root of the skin's area. */
  private static final double LONGEST = 1.0 / 18;

  /**
   * An edge below this share of the longest is not split for its bend, which is then a sharp one.
   */
  private static final double SHORTEST = 0.2;

  /** The cosine of the angle between a face and its corner's normal beyond which that is sharp. */
  private static final double SHARP = 0.9;

  /**
   * Refines a closed mesh whose normals point out.
   *
   * @param gap from anywhere to the coil, in metres
   */
  static SkinMesh of(Mesh given, ToDoubleFunction<Vec3> gap, Progress progress) {
    double longest = LONGEST * Math.sqrt(given.area());
    for (double scale = 1; ; scale *= 1.15) {
      progress.checkCancelled();
      double coarseness = scale;
      Optional<SplitMesh> split =
          SplitMesh.of(given)
              .split(
                  mesh -> {
                    Points normals = smoothNormals(mesh);
                    return h -> {
                      int from = mesh.topology().from(h);
                      int to = mesh.topology().to(h);
                      Vec3 a = mesh.vertices().get(from);
                      Vec3 b = mesh.vertices().get(to);
                      double length = a.distance(b) / coarseness;
                      Vec3 bulge = bulge(a, b, normals.get(from), normals.get(to));
                      boolean bends =
                          length > SHORTEST * longest
                              && 8 * bulge.norm() > TURN * coarseness * a.distance(b);
                      Vec3 middle = a.towards(b, 0.5);
                      return bends || length > longest || length > NEAR * gap.applyAsDouble(middle)
                          ? Optional.of(middle.plus(bulge))
                          : Optional.empty();
                    };
                  },
                  USUAL_VERTICES);
      if (split.isPresent()) {
        return new SkinMesh(filledOut(split.get().mesh()), coarseness);
      }
    }
  }

  /** Facets lie inside a curved skin, which would make the field too low. These straddle it. */
  private static Mesh filledOut(Mesh mesh) {
    Points normals = smoothNormals(mesh);
    Points points = mesh.vertices();
    Vec3[] sums = new Vec3[points.size()];
    Arrays.fill(sums, Vec3.ZERO);
    int[] counts = new int[sums.length];
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      int from = mesh.topology().from(h);
      int to = mesh.topology().to(h);
      sums[from] =
          sums[from].plus(
              bulge(points.get(from), points.get(to), normals.get(from), normals.get(to)));
      counts[from]++;
    }
    return new Mesh(
        Points.generate(sums.length, v -> points.get(v).plus(1.0 / counts[v], sums[v])),
        mesh.corners());
  }

  /**
   * From the middle of an edge to the arc that has these normals at its ends; zero if either end is
   * flat.
   */
  private static Vec3 bulge(Vec3 a, Vec3 b, Vec3 atA, Vec3 atB) {
    double first = a.minus(b).dot(atA);
    double second = b.minus(a).dot(atB);
    return first * second > 0
        ? atA.plus(atB).unit().times(first * second / (2 * (first + second)))
        : Vec3.ZERO;
  }

  /** Zero at a sharp vertex. The weights of Max (1999) are exact on a sphere. */
  private static Points smoothNormals(Mesh mesh) {
    Vec3[] normals = new Vec3[mesh.vertexCount()];
    Arrays.fill(normals, Vec3.ZERO);
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      Vec3 a = mesh.point(h / 3, (h + 1) % 3).minus(mesh.point(h / 3, h % 3));
      Vec3 b = mesh.point(h / 3, (h + 2) % 3).minus(mesh.point(h / 3, h % 3));
      int v = mesh.corner(h / 3, h % 3);
      normals[v] = normals[v].plus(1 / (a.dot(a) * b.dot(b)), a.cross(b));
    }
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      int v = mesh.corner(h / 3, h % 3);
      normals[v] =
          normals[v].unit().dot(mesh.normal(h / 3)) > SHARP ? normals[v].unit() : Vec3.ZERO;
    }
    return Points.of(normals);
  }
}

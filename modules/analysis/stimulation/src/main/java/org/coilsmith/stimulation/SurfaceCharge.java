package org.coilsmith.stimulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;

/**
 * The potential of the charge on a uniform body's skin, by boundary elements. It is linear on each
 * face, and Green's identity holds at the vertices:
 *
 * <pre>
 * Σ ∫ (φ(p) − φ) dΩ = Σ ∫ (∂φ/∂n) / R dA
 * </pre>
 *
 * <p>With ρ running from the foot of p in a face's plane, d its height, m each edge's outward
 * normal and E its integral of 1/R, the integrals are exact: ∫ 1/R = Σ (m · ρ) E − dΩ, and a linear
 * λ has ∫ λ dΩ = λ(foot) Ω − d ∇λ · Σ m E.
 */
final class SurfaceCharge {
  /** Vertices × faces. */
  private final Matrix single;

  /** Of the left side, with the mean of φ fixed. */
  private final Matrix inverse;

  /** What a face's integrals need. Edge k lies opposite corner k. */
  private static final class Face {
    private final int[] corners = new int[3];
    private final Vec3[] outward = new Vec3[3];
    private final double[] lengths = new double[3];
    private final Vec3 normal;
    private final double area;

    Face(Mesh mesh, int face) {
      normal = mesh.normal(face);
      area = mesh.area(face);
      for (int k = 0; k < 3; k++) {
        Vec3 edge = mesh.point(face, (k + 2) % 3).minus(mesh.point(face, (k + 1) % 3));
        corners[k] = mesh.corner(face, k);
        outward[k] = edge.cross(normal).unit();
        lengths[k] = edge.norm();
      }
    }
  }

  /** For a closed mesh in one piece, whose normals point out. */
  SurfaceCharge(Mesh mesh, Progress progress) {
    progress.stage("Charge on the subject");
    int n = mesh.vertexCount();
    List<Face> faces =
        IntStream.range(0, mesh.faceCount()).mapToObj(face -> new Face(mesh, face)).toList();
    single = Matrix.zeros(n, faces.size());
    Matrix left = Matrix.zeros(n, n);
    Parallel.forEach(
        n,
        progress,
        i -> {
          Vec3 point = mesh.vertices().get(i);
          Vec3[] ways =
              mesh.vertices().stream().map(other -> other.minus(point)).toArray(Vec3[]::new);
          double[] distances = Arrays.stream(ways).mapToDouble(Vec3::norm).toArray();
          double[] row = new double[n];
          for (int f = 0; f < faces.size(); f++) {
            single.data()[i * faces.size() + f] = integrate(faces.get(f), ways, distances, row);
          }
          row[i] = 0;
          row[i] = -Arrays.stream(row).sum();
          Arrays.setAll(row, j -> row[j] + 2 * Math.PI / n);
          System.arraycopy(row, 0, left.data(), i * n, n);
        });
    inverse = left.solve(Matrix.identity(n));
  }

  /**
   * φ at some vertices, with a column for each of the slopes ∂φ/∂n, which have a row for each face.
   */
  Matrix potential(int[] vertices, Matrix slopes) {
    Matrix wanted = inverse.selectRows(vertices);
    return vertices.length < slopes.columns()
        ? wanted.times(single).times(slopes)
        : wanted.times(single.times(slopes));
  }

  /** Takes the face's solid angle from the row, by corners, and returns its integral of 1/R. */
  private static double integrate(Face face, Vec3[] ways, double[] distances, double[] row) {
    int[] c = face.corners;
    double height = face.normal.dot(ways[c[0]]);
    double below = distances[c[0]] * distances[c[1]] * distances[c[2]];
    double potential = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < 3; k++) {
      int from = c[(k + 1) % 3];
      int to = c[(k + 2) % 3];
      below += ways[from].dot(ways[to]) * distances[c[k]];
      if (distances[from] > 0 && distances[to] > 0) {
        double edge = edgeIntegral(face.lengths[k] / (distances[from] + distances[to]));
        potential += face.outward[k].dot(ways[from]) * edge;
        x += edge * face.outward[k].x();
        y += edge * face.outward[k].y();
        z += edge * face.outward[k].z();
      }
    }
    if (distances[c[0]] * distances[c[1]] * distances[c[2]] == 0) {
      return potential;
    }
    double above = 2 * face.area * height;
    double ratio = above / below;
    double angle =
        2
            * (below > 0 && Math.abs(ratio) < 0.01
                ? ratio * (1 - ratio * ratio / 3)
                : Math.atan2(above, below));
    for (int k = 0; k < 3; k++) {
      Vec3 m = face.outward[k];
      double share =
          m.dot(ways[c[(k + 1) % 3]]) * angle + height * (m.x() * x + m.y() * y + m.z() * z);
      row[c[k]] -= share * face.lengths[k] / (2 * face.area);
    }
    return potential - height * angle;
  }

  /** From the edge's length over the sum of its ends' distances. */
  private static double edgeIntegral(double t) {
    double square = t * t;
    return t < 0.1
        ? 2 * t * (1 + square * (1.0 / 3 + square * (0.2 + square * (1.0 / 7 + square / 9))))
        : Math.log((1 + t) / Math.max(1 - t, 1e-15));
  }
}

package org.coilsmith.correction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Takes the ripples of a mesh's own scale out of a stream function. Each pass is
 *
 * <pre>
 * ψ ← ψ − D² ψ
 * </pre>
 *
 * <p>with D the cotangent Laplacian, each row over the sum of its sizes so that no eigenvalue is
 * above 1. A wave of four elements loses a sixteenth in a pass, and one of sixteen elements under a
 * thousandth. Boundaries keep their values.
 */
final class Ripples {
  private final SparseMatrix laplacian;
  private final double[] weights;

  Ripples(Mesh mesh) {
    int count = mesh.vertices().size();
    SparseMatrix.Builder rows = SparseMatrix.builder(count, count);
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          rows.add(
              mesh.corner(face, i),
              mesh.corner(face, j),
              opposite(mesh, face, i).dot(opposite(mesh, face, j)) / mesh.area(face));
        }
      }
    }
    laplacian = rows.build();
    weights = IntStream.range(0, count).mapToDouble(this::weight).toArray();
    mesh.topology().boundaryLoops().stream()
        .flatMapToInt(Arrays::stream)
        .forEach(vertex -> weights[vertex] = 0);
  }

  double[] without(double[] psi, int passes) {
    double[] smooth = psi;
    for (int pass = 0; pass < passes; pass++) {
      smooth = Vectors.plus(smooth, -1, bulge(bulge(smooth)));
    }
    return smooth;
  }

  private double[] bulge(double[] values) {
    double[] result = laplacian.times(values);
    Arrays.setAll(result, vertex -> weights[vertex] * result[vertex]);
    return result;
  }

  private double weight(int row) {
    double sum =
        IntStream.range(laplacian.start(row), laplacian.start(row + 1))
            .mapToDouble(k -> Math.abs(laplacian.value(k)))
            .sum();
    return sum > 0 ? 1 / sum : 0;
  }

  private static Vec3 opposite(Mesh mesh, int face, int corner) {
    return mesh.point(face, (corner + 2) % 3).minus(mesh.point(face, (corner + 1) % 3));
  }
}

package org.coilsmith.correction;

import java.util.Arrays;
import java.util.BitSet;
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
  private final SparseMatrix bulge;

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
    SparseMatrix laplacian = rows.build();
    BitSet fixed = new BitSet();
    mesh.topology().boundaryLoops().stream().flatMapToInt(Arrays::stream).forEach(fixed::set);
    SparseMatrix.Builder weights = SparseMatrix.builder(count, count);
    for (int vertex = 0; vertex < count; vertex++) {
      double sum =
          IntStream.range(laplacian.start(vertex), laplacian.start(vertex + 1))
              .mapToDouble(k -> Math.abs(laplacian.value(k)))
              .sum();
      if (sum > 0 && !fixed.get(vertex)) {
        weights.add(vertex, vertex, 1 / sum);
      }
    }
    bulge = product(weights.build(), laplacian);
  }

  double[] without(double[] psi, int passes) {
    double[] smooth = psi;
    for (int pass = 0; pass < passes; pass++) {
      smooth = Vectors.plus(smooth, -1, bulge.times(bulge.times(smooth)));
    }
    return smooth;
  }

  /** The matrix of |D² ψ|², for the unknowns from which these rows make ψ. */
  SparseMatrix squared(SparseMatrix streamRows) {
    SparseMatrix ripple = product(bulge, product(bulge, streamRows));
    return product(ripple.transpose(), ripple);
  }

  private static SparseMatrix product(SparseMatrix left, SparseMatrix right) {
    SparseMatrix.Builder result = SparseMatrix.builder(left.rows(), right.columns());
    for (int row = 0; row < left.rows(); row++) {
      for (int k = left.start(row); k < left.start(row + 1); k++) {
        for (int j = right.start(left.column(k)); j < right.start(left.column(k) + 1); j++) {
          result.add(row, right.column(j), left.value(k) * right.value(j));
        }
      }
    }
    return result.build();
  }

  private static Vec3 opposite(Mesh mesh, int face, int corner) {
    return mesh.point(face, (corner + 2) % 3).minus(mesh.point(face, (corner + 1) % 3));
  }
}

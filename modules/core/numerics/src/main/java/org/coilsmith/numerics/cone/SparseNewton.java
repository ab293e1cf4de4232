package org.coilsmith.numerics.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * A Newton system that is a sparse matrix S plus one of low rank. After whitening by S, the dense
 * rows and the extras touch only a small subspace, in which the system is solved densely; across
 * it, the matrix is the identity.
 *
 * <p>With S = L L' of n × n, and the r spanning rows whitened and made orthonormal as B:
 *
 * <pre>
 * H = L (I + B' K B) L',   H⁻¹ = L'⁻¹ (I + B' ((I + K)⁻¹ − I) B) L⁻¹
 * </pre>
 *
 * <p>Here K is the dense part in that basis. The inner system is I + K, bordered by the extras and
 * the equalities, so its size does not grow with n.
 */
final class SparseNewton implements Newton {
  private final UnknownSpace space;
  private final Whitening whitening;

  /** The whitened rows that span the subspace, and the factor of their Gram matrix. */
  private final Matrix rows;

  private final Cholesky gram;
  private final DenseNewton inner;

  SparseNewton(NewtonMatrix curvature, UnknownSpace space, Matrix equalities) {
    this.space = space;
    int n = space.unknowns;
    int rank = space.width() - space.extras;
    SparseMatrix sparse = curvature.sparse();
    whitening = factor(sparse, n);

    List<double[]> spanning = new ArrayList<>();
    IntStream.range(0, rank).forEach(i -> spanning.add(space.spanRow(i)));
    double[][] borders = new double[space.extras][space.size()];
    List<Integer> coupled = new ArrayList<>();
    for (int e = 0; e < space.extras; e++) {
      for (int k = sparse.start(n + e); k < sparse.start(n + e + 1); k++) {
        borders[e][sparse.column(k)] = sparse.value(k);
      }
      if (Vectors.maxAbs(Arrays.copyOf(borders[e], n)) > 0) {
        coupled.add(e);
        spanning.add(Arrays.copyOf(borders[e], n));
      }
    }
    int count = spanning.size();
    Matrix stacked = Matrix.zeros(count, n);
    for (int i = 0; i < count; i++) {
      System.arraycopy(spanning.get(i), 0, stacked.data(), i * n, n);
    }
    rows = whitening.whitenRows(stacked);
    Matrix products = rows.rowGram();
    gram = DenseNewton.factor(products);
    Matrix lower = gram.whitenRows(products);

    Matrix span =
        UnknownSpace.withExtras(lower.selectRows(IntStream.range(0, rank).toArray()), space.extras);
    Matrix matrix = span.transposeTimes(curvature.dense.times(span));
    int size = matrix.rows();
    for (int i = 0; i < count; i++) {
      matrix.data()[i * size + i] += 1;
    }
    for (int e = 0; e < space.extras; e++) {
      int border = coupled.indexOf(e);
      for (int j = 0; j < size; j++) {
        matrix.data()[(count + e) * size + j] +=
            j >= count ? borders[e][n + j - count] : border < 0 ? 0 : lower.get(rank + border, j);
      }
    }
    inner = new DenseNewton(matrix, equalities.times(span));
  }

  @Override
  public Step solve(double[] force, double[] miss) {
    int n = space.unknowns;
    int count = rows.rows();
    double[] u = whitening.whitenRow(Arrays.copyOf(force, n));
    double[] within = Arrays.copyOf(gram.whitenRow(rows.times(u)), count + space.extras);
    System.arraycopy(force, n, within, count, space.extras);
    Step small = inner.solve(within, miss);
    double[] change = Arrays.copyOf(Vectors.plus(small.v(), -1, within), count);
    Vectors.addScaled(u, 1, rows.transposeTimes(gram.unwhiten(change)));
    double[] v = Arrays.copyOf(whitening.unwhiten(u), space.size());
    System.arraycopy(small.v(), count, v, n, space.extras);
    return new Step(v, small.multipliers());
  }

  private static Whitening factor(SparseMatrix sparse, int n) {
    for (int attempt = 1; ; attempt++) {
      SparseMatrix.Builder main = SparseMatrix.builder(n, n);
      for (int i = 0; i < n; i++) {
        for (int k = sparse.start(i); k < sparse.start(i + 1) && sparse.column(k) < n; k++) {
          double jitter = sparse.column(k) == i ? DenseNewton.JITTERS[attempt] : 0;
          main.add(i, sparse.column(k), sparse.value(k) * (1 + jitter));
        }
      }
      try {
        return QuadraticForm.of(main.build()).whitening(Progress.NONE);
      } catch (NumericalException e) {
        if (attempt == DenseNewton.JITTERS.length - 1) {
          throw e;
        }
      }
    }
  }
}

package org.coilsmith.numerics.api;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * EJML's sparse factorisation, after an ordering that keeps the factor sparse.
 *
 * <p>P Q P' = L L', with P from {@link NestedDissection}, so the whitening is U = L' P.
 */
final class SparseCholesky implements Whitening {
  private final int[] order;
  private final DMatrixSparseCSC lower;

  SparseCholesky(SparseMatrix matrix, Progress progress) {
    progress.stage("Factorising");
    int n = matrix.rows();
    order = NestedDissection.order(matrix);
    progress.checkCancelled();
    int[] rank = new int[n];
    for (int i = 0; i < n; i++) {
      rank[order[i]] = i;
    }
    DMatrixSparseCSC permuted = new DMatrixSparseCSC(n, n, matrix.start(n));
    for (int i = 0; i < n; i++) {
      for (int k = matrix.start(order[i]); k < matrix.start(order[i] + 1); k++) {
        permuted.nz_rows[permuted.nz_length] = rank[matrix.column(k)];
        permuted.nz_values[permuted.nz_length++] = matrix.value(k);
      }
      permuted.col_idx[i + 1] = permuted.nz_length;
    }
    permuted.indicesSorted = false;
    var cholesky = new CholeskyUpLooking_DSCC();
    if (!cholesky.decompose(permuted)) {
      throw new NumericalException("The matrix is not positive definite");
    }
    lower = cholesky.getT(null);
  }

  @Override
  public int size() {
    return order.length;
  }

  @Override
  public double[] whiten(double[] x) {
    double[] u = new double[size()];
    for (int j = 0; j < u.length; j++) {
      for (int k = lower.col_idx[j]; k < lower.col_idx[j + 1]; k++) {
        u[j] += lower.nz_values[k] * x[order[lower.nz_rows[k]]];
      }
    }
    return u;
  }

  @Override
  public double[] unwhiten(double[] u) {
    double[] y = u.clone();
    TriangularSolver_DSCC.solveTranL(lower, y);
    double[] x = new double[size()];
    for (int i = 0; i < x.length; i++) {
      x[order[i]] = y[i];
    }
    return x;
  }

  @Override
  public double[] whitenRow(double[] row) {
    double[] y = new double[size()];
    Arrays.setAll(y, i -> row[order[i]]);
    TriangularSolver_DSCC.solveL(lower, y);
    return y;
  }

  @Override
  public Matrix whitenRows(Matrix rows) {
    Matrix result = Matrix.zeros(rows.rows(), size());
    Parallel.forEach(
        rows.rows(),
        Progress.NONE,
        i -> System.arraycopy(whitenRow(rows.row(i)), 0, result.data(), i * size(), size()));
    return result;
  }
}

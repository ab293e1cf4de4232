package org.coilsmith.numerics;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.bytedeco.openblas.global.openblas;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.SymmetricEigen;

/** LAPACK is given each matrix as its column-major transpose, which spares it a copy. */
final class OpenBlasBackend implements Backend {
  private static final int COLUMN_MAJOR = openblas.LAPACK_COL_MAJOR;

  /** The threaded LU recurses with half a megabyte a level, and overruns a usual Java stack. */
  private static final long LU_STACK_BYTES = 64L << 20;

  OpenBlasBackend() {
    // Links the library now, so that a missing binary shows here.
    factor(Matrix.identity(1));
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public void multiply(Matrix a, boolean flipA, Matrix b, boolean flipB, Matrix result) {
    int inner = flipA ? a.rows() : a.columns();
    openblas.cblas_dgemm(
        CblasRowMajor,
        flag(flipA),
        flag(flipB),
        result.rows(),
        result.columns(),
        inner,
        1,
        a.data(),
        a.columns(),
        b.data(),
        b.columns(),
        0,
        result.data(),
        result.columns());
  }

  @Override
  public void subtractProduct(Matrix a, Matrix b, Matrix result) {
    int inner = a.columns();
    openblas.cblas_dgemm(
        CblasRowMajor,
        CblasNoTrans,
        CblasTrans,
        a.rows(),
        b.rows(),
        inner,
        -1,
        a.data(),
        inner,
        b.data(),
        inner,
        1,
        result.data(),
        b.rows());
  }

  @Override
  public Matrix gram(Matrix a, boolean ofColumns) {
    int n = ofColumns ? a.columns() : a.rows();
    int inner = ofColumns ? a.rows() : a.columns();
    Matrix gram = Matrix.zeros(n, n);
    openblas.cblas_dsyrk(
        CblasRowMajor,
        CblasLower,
        flag(ofColumns),
        n,
        inner,
        1,
        a.data(),
        a.columns(),
        0,
        gram.data(),
        n);
    Backends.mirrorLower(gram);
    return gram;
  }

  @Override
  public void factor(Matrix a) {
    check(
        openblas.LAPACKE_dpotrf(COLUMN_MAJOR, (byte) 'U', a.rows(), a.data(), a.rows()),
        "The matrix is not positive definite");
  }

  @Override
  public void divideRows(Matrix lower, Matrix rows) {
    int n = lower.rows();
    openblas.cblas_dtrsm(
        CblasRowMajor,
        CblasRight,
        CblasLower,
        CblasTrans,
        CblasNonUnit,
        rows.rows(),
        n,
        1,
        lower.data(),
        n,
        rows.data(),
        n);
  }

  @Override
  public Matrix solve(Matrix a, Matrix rightSides) {
    int n = a.rows();
    Matrix solution = rightSides.transpose();
    double[] factors = a.transpose().data();
    Supplier<Integer> work =
        () ->
            openblas.LAPACKE_dgesv(
                COLUMN_MAJOR, n, solution.rows(), factors, n, new int[n], solution.data(), n);
    check(
        CompletableFuture.supplyAsync(
                work, task -> new Thread(null, task, "LU", LU_STACK_BYTES).start())
            .join(),
        "The matrix is singular");
    return solution.transpose();
  }

  @Override
  public SymmetricEigen eigen(Matrix a) {
    int n = a.rows();
    double[] vectors = a.data().clone();
    double[] values = new double[n];
    check(
        openblas.LAPACKE_dsyevd(COLUMN_MAJOR, (byte) 'V', (byte) 'U', n, vectors, n, values),
        "The eigenvalues did not converge");
    return new SymmetricEigen(values, Matrix.wrap(n, n, vectors));
  }

  @Override
  public Svd svd(Matrix a) {
    if (a.rows() > a.columns()) {
      Svd flipped = svd(a.transpose());
      return new Svd(/* left= */ flipped.right(), flipped.values(), /* right= */ flipped.left());
    }
    int k = a.rows();
    int n = a.columns();
    double[] values = new double[k];
    Matrix right = Matrix.zeros(k, n);
    Matrix left = Matrix.zeros(k, k);
    check(
        openblas.LAPACKE_dgesdd(
            COLUMN_MAJOR,
            (byte) 'S',
            n,
            k,
            a.data().clone(),
            n,
            values,
            right.data(),
            n,
            left.data(),
            k),
        "The singular values did not converge");
    return new Svd(left.transpose(), values, right);
  }

  private static int flag(boolean flip) {
    return flip ? CblasTrans : CblasNoTrans;
  }

  private static void check(int status, String meaning) {
    if (status != 0) {
      throw new NumericalException(
          status > 0 ? meaning : "The matrix holds a value that is not a number");
    }
  }
}

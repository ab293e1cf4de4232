package org.coilsmith.numerics;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.nio.DoubleBuffer;
import org.bytedeco.openblas.global.openblas;

/**
 * {@link OlderOpenBlas} loads this class a second time, so it may use no other of ours but its
 * interface.
 */
public final class JavaCppRoutines implements Routines {
  private static final int BY_COLUMNS = openblas.LAPACK_COL_MAJOR;

  @Override
  public String version() {
    try {
      // Named directly, the constant would be that of the build compiled against.
      return String.valueOf(openblas.class.getField("OPENBLAS_VERSION").get(null)).strip();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  @Override
  public void gemm(
      boolean flipA,
      boolean flipB,
      int m,
      int n,
      int k,
      double factor,
      DoubleBuffer a,
      int lda,
      DoubleBuffer b,
      int ldb,
      double kept,
      DoubleBuffer c,
      int ldc) {
    openblas.cblas_dgemm(
        CblasRowMajor, flag(flipA), flag(flipB), m, n, k, factor, a, lda, b, ldb, kept, c, ldc);
  }

  @Override
  public void syrk(
      boolean flipA,
      int n,
      int k,
      double factor,
      DoubleBuffer a,
      int lda,
      DoubleBuffer c,
      int ldc) {
    openblas.cblas_dsyrk(CblasRowMajor, CblasLower, flag(flipA), n, k, factor, a, lda, 1, c, ldc);
  }

  @Override
  public void trsm(int m, int n, DoubleBuffer lower, DoubleBuffer rows) {
    openblas.cblas_dtrsm(
        CblasRowMajor,
        CblasRight,
        CblasLower,
        CblasTrans,
        CblasNonUnit,
        m,
        n,
        1,
        lower,
        n,
        rows,
        n);
  }

  @Override
  public int potrf(int n, DoubleBuffer a) {
    return openblas.LAPACKE_dpotrf(BY_COLUMNS, (byte) 'U', n, a, n);
  }

  @Override
  public int gesv(int n, int sides, double[] a, double[] b) {
    return openblas.LAPACKE_dgesv(BY_COLUMNS, n, sides, a, n, new int[n], b, n);
  }

  @Override
  public int syevd(int n, double[] a, double[] values) {
    return openblas.LAPACKE_dsyevd(BY_COLUMNS, (byte) 'V', (byte) 'U', n, a, n, values);
  }

  @Override
  public int gesdd(int m, int n, double[] a, double[] values, double[] u, double[] vt) {
    return openblas.LAPACKE_dgesdd(BY_COLUMNS, (byte) 'S', m, n, a, m, values, u, m, vt, n);
  }

  private static int flag(boolean flipped) {
    return flipped ? CblasTrans : CblasNoTrans;
  }
}

package org.coilsmith.numerics;

import java.nio.DoubleBuffer;

/**
 * The routines of BLAS and LAPACK that are used, in Java's own types. LAPACK's return their status.
 */
public interface Routines {
  /** Such as "OpenBLAS 0.3.31". */
  String version();

  /** C = factor A B + kept C, by rows. */
  void gemm(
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
      int ldc);

  /** Adds factor A A' to the lower triangle of C, by rows. */
  void syrk(
      boolean flipA, int n, int k, double factor, DoubleBuffer a, int lda, DoubleBuffer c, int ldc);

  /** Replaces m rows of length n by rows L'^-1. */
  void trsm(int m, int n, DoubleBuffer lower, DoubleBuffer rows);

  /** Cholesky's factor in the upper triangle by columns, which is the lower one by rows. */
  int potrf(int n, DoubleBuffer a);

  /** Replaces the right sides by the solutions, by columns. */
  int gesv(int n, int sides, double[] a, double[] b);

  /** Replaces a symmetric matrix by its eigenvectors, by columns. */
  int syevd(int n, double[] a, double[] values);

  /** The thin decomposition of a matrix with m rows and no more columns, by columns. */
  int gesdd(int m, int n, double[] a, double[] values, double[] u, double[] vt);
}

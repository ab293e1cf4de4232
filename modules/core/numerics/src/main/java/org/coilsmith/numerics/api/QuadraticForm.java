package org.coilsmith.numerics.api;

import java.util.Optional;

/**
 * A symmetric positive definite matrix Q, however it is stored. Solvers that use only {@link
 * #times} and {@link #whitening} work at sizes where {@link #dense} would not fit in memory.
 */
public interface QuadraticForm {
  /** A form that factors the matrix when first asked, and keeps the factor. */
  static QuadraticForm of(Matrix matrix) {
    return new DenseForm(matrix);
  }

  /** A form that factors the matrix when first asked, and keeps the factor. */
  static QuadraticForm of(SparseMatrix matrix) {
    return new SparseForm(matrix);
  }

  int size();

  /** Q x. */
  double[] times(double[] x);

  /** x' Q x. */
  default double value(double[] x) {
    return Vectors.dot(x, times(x));
  }

  Matrix dense();

  /** The matrix, if it is stored as a sparse one. */
  default Optional<SparseMatrix> sparse() {
    return Optional.empty();
  }

  /**
   * The factorisation.
   *
   * @throws NumericalException if the form is not positive definite
   */
  Whitening whitening(Progress progress);
}

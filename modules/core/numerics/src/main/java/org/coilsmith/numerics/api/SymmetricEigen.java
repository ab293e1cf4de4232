package org.coilsmith.numerics.api;

import org.coilsmith.numerics.Backends;

/**
 * The eigenvalues of a symmetric matrix, in rising order.
 *
 * @param vectors row i is the unit eigenvector of value i
 */
public record SymmetricEigen(double[] values, Matrix vectors) {
  public static SymmetricEigen of(Matrix matrix) {
    return Backends.forWork(10.0 * matrix.rows() * matrix.data().length).eigen(matrix);
  }
}

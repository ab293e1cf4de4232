package org.coilsmith.numerics.api;

import org.coilsmith.numerics.Backends;

/**
 * The factor L of a dense positive definite matrix Q = L L'.
 *
 * <p>L is n × n, row by row. As a {@link Whitening}, U = L'. Factoring takes n³/3 operations, and
 * each substitution n².
 */
public final class Cholesky implements Whitening {
  private final Matrix lower;
  private final int size;

  Cholesky(Matrix lower) {
    this.lower = lower;
    this.size = lower.rows();
  }

  /**
   * Factors a matrix, of which only the lower triangle is read.
   *
   * @throws NumericalException if it is not positive definite
   */
  public static Cholesky of(Matrix matrix) {
    int n = matrix.rows();
    Matrix lower = Matrix.wrap(n, n, matrix.data().clone());
    if (n > 0) {
      Backends.forWork((double) n * n * n / 3).factor(lower);
    }
    return new Cholesky(lower);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] whiten(double[] x) {
    double[] l = lower.data();
    double[] u = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        u[j] += l[i * size + j] * x[i];
      }
    }
    return u;
  }

  @Override
  public double[] unwhiten(double[] u) {
    double[] l = lower.data();
    double[] x = u.clone();
    for (int i = size - 1; i >= 0; i--) {
      double value = x[i] / l[i * size + i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= l[i * size + j] * value;
      }
    }
    return x;
  }

  @Override
  public double[] whitenRow(double[] row) {
    double[] l = lower.data();
    double[] y = new double[size];
    for (int i = 0; i < size; i++) {
      y[i] = (row[i] - Vectors.dot(l, i * size, y, 0, i)) / l[i * size + i];
    }
    return y;
  }

  @Override
  public Matrix whitenRows(Matrix rows) {
    Matrix result = Matrix.wrap(rows.rows(), size, rows.data().clone());
    if (result.data().length > 0) {
      Backends.forWork((double) size * result.data().length).divideRows(lower, result);
    }
    return result;
  }
}

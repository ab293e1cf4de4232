package org.coilsmith.numerics.api;

/**
 * A change of variables u = U x in which a positive definite form x' Q x becomes |u|^2. That is, Q
 * = U' U.
 */
public interface Whitening {
  int size();

  /** U x. */
  double[] whiten(double[] x);

  /** U^-1 u. */
  double[] unwhiten(double[] u);

  /** A U^-1: rows that act on x, rewritten to act on u. */
  Matrix whitenRows(Matrix rows);

  /** As {@link #whitenRows} for one row, such as a gradient. */
  double[] whitenRow(double[] row);

  /** Q^-1 b. */
  default double[] solve(double[] b) {
    return unwhiten(whitenRow(b));
  }
}

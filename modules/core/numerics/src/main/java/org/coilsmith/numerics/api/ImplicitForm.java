package org.coilsmith.numerics.api;

/**
 * A form whose matrix is dense and large, and is built only if something needs all of it. Its
 * {@link #value} and its restriction to a subspace do not.
 */
public interface ImplicitForm extends QuadraticForm {
  /** T' Q T, for a T with far fewer columns than rows. */
  QuadraticForm restricted(SparseMatrix basis, Progress progress);
}

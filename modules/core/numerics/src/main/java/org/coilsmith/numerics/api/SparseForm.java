package org.coilsmith.numerics.api;

import java.util.Optional;

/** A quadratic form that holds a sparse matrix, and factors it when first asked. */
final class SparseForm implements QuadraticForm {
  private final SparseMatrix matrix;
  private final Lazy<Whitening> factor;

  SparseForm(SparseMatrix matrix) {
    this.matrix = matrix;
    this.factor = Lazy.reporting(progress -> new SparseCholesky(matrix, progress));
  }

  @Override
  public int size() {
    return matrix.rows();
  }

  @Override
  public double[] times(double[] x) {
    return matrix.times(x);
  }

  @Override
  public Matrix dense() {
    return matrix.dense();
  }

  @Override
  public Optional<SparseMatrix> sparse() {
    return Optional.of(matrix);
  }

  @Override
  public Whitening whitening(Progress progress) {
    return factor.get(progress);
  }
}

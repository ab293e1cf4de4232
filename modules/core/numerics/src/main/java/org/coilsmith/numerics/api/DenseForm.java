package org.coilsmith.numerics.api;

/** A quadratic form that holds its whole matrix, and factors it when first asked. */
final class DenseForm implements QuadraticForm {
  private final Matrix matrix;
  private final Lazy<Whitening> factor;

  DenseForm(Matrix matrix) {
    this.matrix = matrix;
    this.factor = Lazy.of(() -> Cholesky.of(matrix));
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
    return matrix;
  }

  @Override
  public Whitening whitening(Progress progress) {
    return factor.get();
  }
}

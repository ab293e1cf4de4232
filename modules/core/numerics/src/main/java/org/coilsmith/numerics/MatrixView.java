package org.coilsmith.numerics;

import org.coilsmith.numerics.api.Matrix;

/** A rectangle of a matrix that shares its array, and may stand for its own transpose. */
record MatrixView(double[] data, int offset, int stride, int height, int width, boolean flipped) {
  static MatrixView of(Matrix matrix) {
    return new MatrixView(
        matrix.data(), 0, matrix.columns(), matrix.rows(), matrix.columns(), false);
  }

  /** The rows as the window is read; {@code height} counts those in the array. */
  int rows() {
    return flipped ? width : height;
  }

  int columns() {
    return flipped ? height : width;
  }

  MatrixView flippedIf(boolean flip) {
    return new MatrixView(data, offset, stride, height, width, flipped != flip);
  }

  MatrixView transpose() {
    return flippedIf(true);
  }

  /** At most so many rows, from the first one given. */
  MatrixView rows(int first, int most) {
    int count = Math.min(most, rows() - first);
    return flipped
        ? new MatrixView(data, offset + first, stride, height, count, true)
        : new MatrixView(data, offset + first * stride, stride, count, width, false);
  }

  MatrixView columns(int first, int most) {
    return transpose().rows(first, most).transpose();
  }
}

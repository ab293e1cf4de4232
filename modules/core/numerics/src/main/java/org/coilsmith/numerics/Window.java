package org.coilsmith.numerics;

import org.coilsmith.numerics.api.Matrix;

/** A rectangle of a matrix that shares its array, and may stand for its own transpose. */
record Window(double[] data, int offset, int stride, int height, int width, boolean flipped) {
  static Window of(Matrix matrix) {
    return new Window(matrix.data(), 0, matrix.columns(), matrix.rows(), matrix.columns(), false);
  }

  /** The rows as the window is read; {@code height} counts those in the array. */
  int rows() {
    return flipped ? width : height;
  }

  int columns() {
    return flipped ? height : width;
  }

  Window flippedIf(boolean flip) {
    return new Window(data, offset, stride, height, width, flipped != flip);
  }

  Window transpose() {
    return flippedIf(true);
  }

  /** At most so many rows, from the first one given. */
  Window rows(int first, int most) {
    int count = Math.min(most, rows() - first);
    return flipped
        ? new Window(data, offset + first, stride, height, count, true)
        : new Window(data, offset + first * stride, stride, count, width, false);
  }

  Window columns(int first, int most) {
    return transpose().rows(first, most).transpose();
  }
}

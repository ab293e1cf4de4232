package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.numerics.Backends;

/**
 * A dense matrix, row by row in one array. No method changes it. Large products run on OpenBLAS.
 *
 * <p>The array is shared, not copied, since it may be gigabytes: whoever makes a matrix may fill
 * {@link #data()}, and nobody writes to one that was handed to them.
 */
public final class Matrix {
  private final int rows;
  private final int columns;
  private final double[] data;

  private Matrix(int rows, int columns, double[] data) {
    if (data.length != (long) rows * columns) {
      throw new IllegalArgumentException(data.length + " values for " + rows + " x " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  /** Takes over an array that holds the rows one after another. */
  public static Matrix wrap(int rows, int columns, double[] data) {
    return new Matrix(rows, columns, data);
  }

  public static Matrix zeros(int rows, int columns) {
    long entries = (long) rows * columns;
    TooLargeException.requireArray(entries);
    return new Matrix(rows, columns, new double[(int) entries]);
  }

  public static Matrix identity(int size) {
    Matrix result = zeros(size, size);
    for (int i = 0; i < size; i++) {
      result.data[i * size + i] = 1;
    }
    return result;
  }

  /** Copies one or more rows of equal length. */
  public static Matrix ofRows(double[]... rows) {
    return wrap(rows.length, rows[0].length, Vectors.concat(List.of(rows)));
  }

  /** The parts one below another; the number of columns is given because there may be none. */
  public static Matrix stack(int columns, List<Matrix> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Matrix result = zeros(parts.stream().mapToInt(Matrix::rows).sum(), columns);
    int at = 0;
    for (Matrix part : parts) {
      requireEqual(part.columns, columns);
      System.arraycopy(part.data, 0, result.data, at, part.data.length);
      at += part.data.length;
    }
    return result;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The backing array. */
  public double[] data() {
    return data;
  }

  public double get(int row, int column) {
    return data[row * columns + column];
  }

  /** A copy of one row. */
  public double[] row(int row) {
    return Arrays.copyOfRange(data, row * columns, (row + 1) * columns);
  }

  public Matrix selectRows(int... indices) {
    Matrix result = zeros(indices.length, columns);
    for (int i = 0; i < indices.length; i++) {
      System.arraycopy(data, indices[i] * columns, result.data, i * columns, columns);
    }
    return result;
  }

  public Matrix transpose() {
    Matrix result = zeros(columns, rows);
    int tile = 32;
    for (int first = 0; first < rows; first += tile) {
      int last = Math.min(rows, first + tile);
      for (int j = 0; j < columns; j++) {
        for (int i = first; i < last; i++) {
          result.data[j * rows + i] = data[i * columns + j];
        }
      }
    }
    return result;
  }

  public Matrix scaled(double factor) {
    return wrap(rows, columns, Vectors.scaled(data, factor));
  }

  /** Each row times its own factor. */
  public Matrix scaledRows(double[] factors) {
    requireEqual(factors.length, rows);
    Matrix result = zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int k = i * columns; k < (i + 1) * columns; k++) {
        result.data[k] = factors[i] * data[k];
      }
    }
    return result;
  }

  /** This plus factor times the other. */
  public Matrix plus(double factor, Matrix other) {
    requireEqual(rows, other.rows);
    requireEqual(columns, other.columns);
    return wrap(rows, columns, Vectors.plus(data, factor, other.data));
  }

  /** A x. */
  public double[] times(double[] x) {
    requireEqual(x.length, columns);
    double[] result = new double[rows];
    for (int i = 0; i < rows; i++) {
      result[i] = Vectors.dot(data, i * columns, x, 0, columns);
    }
    return result;
  }

  /** A B. */
  public Matrix times(Matrix other) {
    requireEqual(columns, other.rows);
    return product(false, other, false, rows, other.columns, columns);
  }

  /** A' y. */
  public double[] transposeTimes(double[] y) {
    requireEqual(y.length, rows);
    double[] result = new double[columns];
    double[] row = new double[columns];
    for (int i = 0; i < rows; i++) {
      if (y[i] != 0) {
        // The JIT vectorises a loop only where both arrays have the same index.
        System.arraycopy(data, i * columns, row, 0, columns);
        Vectors.addScaled(result, y[i], row);
      }
    }
    return result;
  }

  /** A' B. */
  public Matrix transposeTimes(Matrix other) {
    requireEqual(rows, other.rows);
    return product(true, other, false, columns, other.columns, rows);
  }

  /** A B'. */
  public Matrix timesTransposed(Matrix other) {
    requireEqual(columns, other.columns);
    return product(false, other, true, rows, other.rows, columns);
  }

  /** A' A, in half the work of a general product. */
  public Matrix columnGram() {
    return gram(true, columns);
  }

  /** A A', in half the work of a general product. */
  public Matrix rowGram() {
    return gram(false, rows);
  }

  /** The x with A x = b for each column b, by LU. Prefer {@link Cholesky} where it applies. */
  public Matrix solve(Matrix rightSides) {
    requireEqual(rows, columns);
    requireEqual(rows, rightSides.rows);
    return Backends.forWork((double) rows * rows * (rows + rightSides.columns))
        .solve(this, rightSides);
  }

  private Matrix gram(boolean ofColumns, int size) {
    return data.length == 0
        ? zeros(size, size)
        : Backends.forWork((double) size * data.length).gram(this, ofColumns);
  }

  private Matrix product(boolean flip, Matrix other, boolean flipOther, int m, int n, int k) {
    Matrix result = zeros(m, n);
    double work = (double) m * n * k;
    if (work > 0) {
      Backends.forWork(work).multiply(this, flip, other, flipOther, result);
    }
    return result;
  }

  private static void requireEqual(int a, int b) {
    if (a != b) {
      throw new IllegalArgumentException("Sizes differ: " + a + " and " + b);
    }
  }
}

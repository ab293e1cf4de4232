package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable matrix in compressed rows, with the columns of each row in rising order. */
public final class SparseMatrix {
  private final int columns;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;

  private SparseMatrix(int columns, int[] starts, int[] indices, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  public static Builder builder(int rows, int columns) {
    return new Builder(rows, columns);
  }

  public int rows() {
    return starts.length - 1;
  }

  public int columns() {
    return columns;
  }

  /** A row's entries are those from start(row) up to start(row + 1). */
  public int start(int row) {
    return starts[row];
  }

  public int column(int entry) {
    return indices[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  /** A x. */
  public double[] times(double[] x) {
    double[] result = new double[rows()];
    for (int i = 0; i < result.length; i++) {
      double sum = 0;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        sum += values[k] * x[indices[k]];
      }
      result[i] = sum;
    }
    return result;
  }

  /** A' y. */
  public double[] transposeTimes(double[] y) {
    double[] result = new double[columns];
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        result[indices[k]] += values[k] * y[i];
      }
    }
    return result;
  }

  public SparseMatrix transpose() {
    Builder result = builder(columns, rows());
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        result.add(indices[k], i, values[k]);
      }
    }
    return result.build();
  }

  public Matrix dense() {
    Matrix result = Matrix.zeros(rows(), columns);
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        result.data()[i * columns + indices[k]] = values[k];
      }
    }
    return result;
  }

  /** Collects entries in any order; those given twice add up. */
  public static final class Builder {
    private final int rows;
    private final int columns;
    private int[] rowOf = new int[64];
    private int[] columnOf = new int[64];
    private double[] valueOf = new double[64];
    private int count;

    private Builder(int rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    public void add(int row, int column, double value) {
      if (count == rowOf.length) {
        rowOf = Arrays.copyOf(rowOf, 2 * count);
        columnOf = Arrays.copyOf(columnOf, 2 * count);
        valueOf = Arrays.copyOf(valueOf, 2 * count);
      }
      rowOf[count] = Objects.checkIndex(row, rows);
      columnOf[count] = Objects.checkIndex(column, columns);
      valueOf[count++] = value;
    }

    public SparseMatrix build() {
      int[] order =
          sorted(sorted(IntStream.range(0, count).toArray(), columnOf, columns), rowOf, rows);
      int[] starts = new int[rows + 1];
      int[] indices = new int[count];
      double[] values = new double[count];
      int used = 0;
      int lastRow = -1;
      for (int k : order) {
        if (rowOf[k] != lastRow || columnOf[k] != indices[used - 1]) {
          lastRow = rowOf[k];
          starts[lastRow + 1]++;
          indices[used++] = columnOf[k];
        }
        values[used - 1] += valueOf[k];
      }
      for (int i = 0; i < rows; i++) {
        starts[i + 1] += starts[i];
      }
      return new SparseMatrix(
          columns, starts, Arrays.copyOf(indices, used), Arrays.copyOf(values, used));
    }

    /** A stable counting sort. */
    private static int[] sorted(int[] entries, int[] keys, int keyCount) {
      int[] next = new int[keyCount + 1];
      for (int k : entries) {
        next[keys[k] + 1]++;
      }
      for (int key = 0; key < keyCount; key++) {
        next[key + 1] += next[key];
      }
      int[] result = new int[entries.length];
      for (int k : entries) {
        result[next[keys[k]]++] = k;
      }
      return result;
    }
  }
}

package org.coilsmith.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Dense and sparse rows, numbered as they are added. Products are worked out only for rows that
 * become tight, so a row that never binds costs one dot product a pass. Arrays are kept, not
 * copied.
 */
public final class VectorRows implements Rows {
  private final double[] centre;
  private final List<Row> all = new ArrayList<>();

  private record Row(int @Nullable [] columns, double[] values) {
    double dot(double[] u) {
      if (columns == null) {
        return Vectors.dot(values, u);
      }
      double sum = 0;
      for (int k = 0; k < columns.length; k++) {
        sum += values[k] * u[columns[k]];
      }
      return sum;
    }

    void addTo(double[] u, double multiple) {
      if (columns == null) {
        Vectors.addScaled(u, multiple, values);
        return;
      }
      for (int k = 0; k < columns.length; k++) {
        u[columns[k]] += multiple * values[k];
      }
    }
  }

  /** No rows yet, about a centre with an entry for each unknown. */
  public VectorRows(double[] centre) {
    this.centre = centre;
  }

  /** Adds a row with a value for each unknown, and returns its number. */
  public int addDense(double[] values) {
    all.add(new Row(null, values));
    return all.size() - 1;
  }

  /** Adds a row and returns its number. The values of a repeated column add up. */
  public int addSparse(int[] columns, double[] values) {
    all.add(new Row(columns, values));
    return all.size() - 1;
  }

  /** The product of a row with a vector of the unknowns. */
  public double dot(int row, double[] u) {
    return all.get(row).dot(u);
  }

  /** The point u at which a program over these rows stands. */
  public double[] point(LeastDistance program) {
    return point(program.tightRows(), program.tightMultipliers());
  }

  private double[] point(int[] rows, double[] multipliers) {
    double[] point = centre.clone();
    IntStream.range(0, rows.length).forEach(k -> all.get(rows[k]).addTo(point, multipliers[k]));
    return point;
  }

  @Override
  public double[] products(int row, int[] others) {
    double[] dense = new double[centre.length];
    all.get(row).addTo(dense, 1);
    return Arrays.stream(others).mapToDouble(other -> dot(other, dense)).toArray();
  }

  @Override
  public IntToDoubleFunction valuesAt(int[] rows, double[] multipliers) {
    double[] point = point(rows, multipliers);
    return row -> dot(row, point);
  }
}

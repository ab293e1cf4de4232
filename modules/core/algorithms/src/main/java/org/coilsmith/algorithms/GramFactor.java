package org.coilsmith.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.numerics.api.Vectors;

/**
 * The lower triangle L with L L' = G, for the q by q Gram matrix G of vectors that come and go.
 * Each operation takes at most of the order of q^2 steps.
 */
final class GramFactor {
  private final List<double[]> rows = new ArrayList<>();

  /**
   * Adds a vector after the others.
   *
   * @param within its products with them, after {@link #forward}
   * @param across its squared distance from their span
   */
  void append(double[] within, double across) {
    double[] row = Arrays.copyOf(within, within.length + 1);
    row[within.length] = Math.sqrt(across);
    rows.add(row);
  }

  /** Removes a vector, and turns the columns back into a triangle by Givens rotations. */
  void remove(int index) {
    rows.remove(index);
    double[] cosines = new double[rows.size()];
    double[] sines = new double[rows.size()];
    for (int k = index; k < rows.size(); k++) {
      double[] row = rows.get(k);
      for (int j = index; j < k; j++) {
        double first = row[j];
        row[j] = cosines[j] * first + sines[j] * row[j + 1];
        row[j + 1] = cosines[j] * row[j + 1] - sines[j] * first;
      }
      double length = Math.sqrt(row[k] * row[k] + row[k + 1] * row[k + 1]);
      cosines[k] = row[k] / length;
      sines[k] = row[k + 1] / length;
      row[k] = length;
    }
  }

  /** The x with L x = b, from the first q entries of b. */
  double[] forward(double[] b) {
    double[] x = new double[rows.size()];
    for (int k = 0; k < x.length; k++) {
      double[] row = rows.get(k);
      x[k] = (b[k] - Vectors.dot(row, 0, x, 0, k)) / row[k];
    }
    return x;
  }

  /** The x with L' x = b. */
  double[] backward(double[] b) {
    double[] x = b.clone();
    for (int k = x.length - 1; k >= 0; k--) {
      double[] row = rows.get(k);
      double value = x[k] / row[k];
      x[k] = value;
      for (int j = 0; j < k; j++) {
        x[j] -= value * row[j];
      }
    }
    return x;
  }
}

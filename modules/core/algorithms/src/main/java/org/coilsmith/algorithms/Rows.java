package org.coilsmith.algorithms;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coilsmith.numerics.api.Vectors;

/**
 * The rows a_i and the centre c of a {@link LeastDistance} program, which needs only their
 * products. {@link #ofProducts} suits few long rows, and {@link VectorRows} many or sparse ones.
 */
public interface Rows {
  /** The product of one row with each of some others. */
  double[] products(int row, int[] others);

  /** Gives a_i . u for any row i, at u = c + the sum over k of multipliers[k] a_rows[k]. */
  IntToDoubleFunction valuesAt(int[] rows, double[] multipliers);

  /**
   * Rows about a centre of zero, known by their Gram matrix.
   *
   * @param products m arrays of length m, with a_i . a_j at [i][j]
   */
  static Rows ofProducts(List<double[]> products) {
    return new Rows() {
      @Override
      public double[] products(int row, int[] others) {
        double[] all = products.get(row);
        double[] some = new double[others.length];
        Arrays.setAll(some, k -> all[others[k]]);
        return some;
      }

      @Override
      public IntToDoubleFunction valuesAt(int[] rows, double[] multipliers) {
        double[] values = new double[products.size()];
        for (int k = 0; k < rows.length; k++) {
          Vectors.addScaled(values, multipliers[k], products.get(rows[k]));
        }
        return row -> values[row];
      }
    };
  }
}

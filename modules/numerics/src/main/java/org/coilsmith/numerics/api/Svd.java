package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.numerics.Backends;

/**
 * A thin singular value decomposition, A = left' diag(values) right, with the values falling.
 *
 * @param left row i is the left singular vector of value i
 * @param right row i is the right singular vector of value i
 */
public record Svd(Matrix left, double[] values, Matrix right) {
  private static final int FIRST_SKETCH = 160;

  /** Spare rows in a sketch, which make it unlikely to miss a direction that matters. */
  private static final int OVERSAMPLING = 12;

  public static Svd of(Matrix a) {
    if (a.data().length == 0) {
      return new Svd(Matrix.zeros(0, a.rows()), new double[0], Matrix.zeros(0, a.columns()));
    }
    return Backends.forWork(10.0 * Math.min(a.rows(), a.columns()) * a.data().length).svd(a);
  }

  /**
   * Only the values above this fraction of the largest. Uses a seeded random sketch, so it is far
   * quicker than {@link #of} when they are few, as for the field of distant currents.
   */
  public static Svd truncated(Matrix a, double cutoff) {
    SplittableRandom random = new SplittableRandom(1);
    for (int size = FIRST_SKETCH; 2 * size < Math.min(a.rows(), a.columns()); size *= 2) {
      double[] mixing = random.doubles((long) size * a.rows(), -1, 1).toArray();
      Svd sketch = of(Matrix.wrap(size, a.rows(), mixing).times(a));
      if (sketch.values[size - OVERSAMPLING] <= cutoff * sketch.values[0]) {
        Svd small = of(a.timesTransposed(sketch.right)).above(cutoff);
        return new Svd(small.left, small.values, small.right.times(sketch.right));
      }
    }
    return of(a).above(cutoff);
  }

  public int rank() {
    return values.length;
  }

  private Svd above(double cutoff) {
    int[] kept = IntStream.range(0, rank()).filter(i -> values[i] > cutoff * values[0]).toArray();
    return new Svd(
        left.selectRows(kept), Arrays.copyOf(values, kept.length), right.selectRows(kept));
  }
}

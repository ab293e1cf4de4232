package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.numerics.Backends;

/**
 * A thin singular value decomposition, A = left' diag(values) right, with the values falling.
 *
 * <p>For A of m × n and rank r, left is r × m and right is r × n.
 *
 * @param left row i is the left singular vector of value i
 * @param right row i is the right singular vector of value i
 */
public record Svd(Matrix left, double[] values, Matrix right) {
  /** Rows in the first sketch. Too few cost further sketches, and too many make each one slow. */
  private static final int FIRST_SKETCH = 160;

  /** Spare rows in a sketch, which make it unlikely to miss a direction that matters. */
  private static final int OVERSAMPLING = 12;

  /** Squaring the matrix loses the values below this fraction of the largest. */
  private static final double SQUARABLE = 1e-6;

  /** A decomposition's multiplications over those of a product. It only chooses the library. */
  private static final double WORK_FACTOR = 10.0;

  /** The same against the whole decomposition, which is slower. */
  private static final int GAIN_OVER_WHOLE = 2;

  /**
   * Where squaring is allowed, a sketch pays only if it is so many times smaller than the matrix.
   */
  private static final int GAIN_OVER_SQUARING = 4;

  public static Svd of(Matrix a) {
    if (a.data().length == 0) {
      return new Svd(Matrix.zeros(0, a.rows()), new double[0], Matrix.zeros(0, a.columns()));
    }
    return Backends.forWork(WORK_FACTOR * Math.min(a.rows(), a.columns()) * a.data().length).svd(a);
  }

  /**
   * Only the values above this fraction of the largest. Uses a seeded random sketch, so it is far
   * quicker than {@link #of} when they are few, as for the field of distant currents.
   *
   * <p>The rows V of the decomposition of Ω A, for a random Ω of k × m, nearly span those of A. If
   * its last values are below the cutoff, A V' of m × k is decomposed in place of A. Otherwise k is
   * doubled, until a sketch would save nothing.
   */
  public static Svd truncated(Matrix a, double cutoff) {
    SplittableRandom random = new SplittableRandom(1);
    int shorter = Math.min(a.rows(), a.columns());
    boolean squarable = cutoff >= SQUARABLE && shorter > FIRST_SKETCH;
    for (int size = FIRST_SKETCH;
        (squarable ? GAIN_OVER_SQUARING : GAIN_OVER_WHOLE) * size < shorter;
        size *= 2) {
      double[] mixing = random.doubles((long) size * a.rows(), -1, 1).toArray();
      Svd sketch = of(Matrix.wrap(size, a.rows(), mixing).times(a));
      if (sketch.values[size - OVERSAMPLING] <= cutoff * sketch.values[0]) {
        Svd small = of(a.timesTransposed(sketch.right)).above(cutoff);
        return new Svd(small.left, small.values, small.right.times(sketch.right));
      }
    }
    return squarable ? bySquaring(a, cutoff) : of(a).above(cutoff);
  }

  /** Through the eigenvectors of the smaller Gram matrix, which is several times quicker. */
  private static Svd bySquaring(Matrix a, double cutoff) {
    boolean tall = a.rows() >= a.columns();
    SymmetricEigen eigen = SymmetricEigen.of(tall ? a.columnGram() : a.rowGram());
    double[] squares = eigen.values();
    int last = squares.length - 1;
    int[] kept =
        IntStream.rangeClosed(0, last)
            .map(i -> last - i)
            .filter(i -> squares[i] > cutoff * cutoff * squares[last])
            .toArray();
    double[] values = Arrays.stream(kept).mapToDouble(i -> Math.sqrt(squares[i])).toArray();
    Matrix vectors = eigen.vectors().selectRows(kept);
    Matrix scaled = vectors.scaledRows(Arrays.stream(values).map(value -> 1 / value).toArray());
    return tall
        ? new Svd(scaled.timesTransposed(a), values, vectors)
        : new Svd(vectors, values, scaled.times(a));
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

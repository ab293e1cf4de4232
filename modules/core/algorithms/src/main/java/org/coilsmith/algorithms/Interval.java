package org.coilsmith.algorithms;

/**
 * Where a row of a {@link LeastDistance} program may lie. One end may be infinite, and equal ends
 * make an equality.
 *
 * @param give how far the row may leave the interval for a slack of 1, which costs its square; 0
 *     for a firm row
 */
public record Interval(double lower, double upper, double give) {
  /** A firm interval; a radius of 0 makes an equality. */
  public static Interval around(double middle, double radius) {
    return new Interval(middle - radius, middle + radius, 0);
  }

  /** An interval without a lower end. */
  public static Interval atMost(double upper, double give) {
    return new Interval(Double.NEGATIVE_INFINITY, upper, give);
  }

  public double middle() {
    return (lower + upper) / 2;
  }

  /** Half the width. */
  public double radius() {
    return (upper - lower) / 2;
  }

  boolean isEquality() {
    return lower == upper;
  }

  /** How far outside a value lies; negative inside. */
  double miss(double value) {
    return Math.max(lower - value, value - upper);
  }
}

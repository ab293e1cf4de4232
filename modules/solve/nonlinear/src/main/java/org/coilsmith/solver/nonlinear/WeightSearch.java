package org.coilsmith.solver.nonlinear;

import java.util.function.DoubleUnaryOperator;

/** Finds the weight at which a rising, costly and slightly noisy function reaches a value. */
final class WeightSearch {
  /** Each is a whole descent, and noise could otherwise keep the search going. */
  private static final int MOST_TRIALS = 16;

  /** Keeps a flat stretch from throwing the weight far from the last descent's answer. */
  private static final double LONGEST_STEP = Math.log(30);

  /** The function rises, so a secant that noise has made flat or falling is replaced by this. */
  private static final double LEAST_SLOPE = 1e-3;

  /**
   * The slope on logarithms that is assumed until two trials give one. Less makes a bolder step.
   */
  private static final double FIRST_SLOPE = 0.2;

  private WeightSearch() {}

  /**
   * Secant steps on logarithms, kept inside a bracket once there is one. The function was last
   * called with the weight that is returned, which is the greatest or least if that does not do.
   *
   * @param ratio the function over the value, which is wanted between 1 and 1 plus the accuracy
   */
  static double find(
      DoubleUnaryOperator ratio, double first, double least, double most, double accuracy) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double at = Math.log(first);
    double before = Double.NaN;
    double missBefore = Double.NaN;
    for (int trial = 1; ; trial++) {
      double miss = Math.log(ratio.applyAsDouble(Math.exp(at))) - accuracy / 2;
      boolean cornered = miss < 0 ? at >= Math.log(most) : at <= Math.log(least);
      if (Math.abs(miss) < accuracy / 2 || cornered || trial == MOST_TRIALS) {
        return Math.exp(at);
      }
      low = miss < 0 ? at : low;
      high = miss > 0 ? at : high;
      double slope =
          trial == 1 ? FIRST_SLOPE : Math.max(LEAST_SLOPE, (miss - missBefore) / (at - before));
      before = at;
      missBefore = miss;
      at += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -miss / slope));
      at = at > low && at < high ? at : (low + high) / 2;
      at = Math.max(Math.log(least), Math.min(Math.log(most), at));
    }
  }
}

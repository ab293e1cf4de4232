package org.coilsmith.solver.targetfield;

/**
 * Modified Bessel functions of whole order, without their exponential growth or decay.
 *
 * <p>The two forms used are
 *
 * <pre>
 * I_m(x) = Σ (x/2)^(2k + m) / (k! (k + m)!)
 * K_m(x) = ∫ exp(−x cosh t) cosh(m t) dt,  from 0 to ∞
 * </pre>
 */
final class Bessel {
  /**
   * The trapezoid rule's step, in widths of the integrand's peak. Its error falls exponentially
   * with 1 over this.
   */
  private static final double STEP = 0.2;

  /** A term below this share of the sum no longer changes a double. */
  private static final double NEGLIGIBLE = 1e-17;

  private Bessel() {}

  /** I_m(x) exp(-x) for x up to 700, by its series, whose terms are all positive. */
  static double scaledI(int order, double x) {
    double term = Math.exp(-x);
    for (int k = 1; k <= order; k++) {
      term *= x / (2 * k);
    }
    double sum = term;
    for (int k = 1; term > NEGLIGIBLE * sum; k++) {
      term *= x * x / (4.0 * k * (k + order));
      sum += term;
    }
    return sum;
  }

  /**
   * K_m(x) exp(x), from the integral of exp(-x cosh t) cosh(m t), for which the trapezoid rule is
   * exact to rounding.
   */
  static double scaledK(int order, double x) {
    double step = STEP / Math.sqrt(1 + x + order);
    double sum = 0.5;
    double term = 1;
    for (int k = 1; term > NEGLIGIBLE * sum; k++) {
      double half = Math.sinh(k * step / 2);
      term = Math.exp(-2 * x * half * half) * Math.cosh(order * k * step);
      sum += term;
    }
    return step * sum;
  }

  /** I_m'(x) exp(-x). */
  static double scaledSlopeI(int order, double x) {
    return (scaledI(Math.abs(order - 1), x) + scaledI(order + 1, x)) / 2;
  }

  /** -K_m'(x) exp(x), which is positive. */
  static double scaledFallK(int order, double x) {
    return (scaledK(Math.abs(order - 1), x) + scaledK(order + 1, x)) / 2;
  }
}

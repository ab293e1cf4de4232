package org.coilsmith.loops.api;

/**
 * Complete elliptic integrals by the arithmetic-geometric mean, in a form that loses no digits near
 * the axis or far from the loop.
 *
 * <p>From a₀ = 1 and b₀ = √(1 − m), each step takes both means, and cₙ = cₙ₋₁² / 4aₙ with c₀² = m:
 *
 * <pre>
 * K = π / 2a∞,   rest = Σ 2ⁿ⁻¹ cₙ²,  from n = 1
 * </pre>
 *
 * @param first K(m)
 * @param rest (1 - m/2) - E(m)/K(m), which tends to m^2/16
 */
record Elliptic(double first, double rest) {
  /** The next difference is about the square of this, which is below rounding. */
  private static final double CONVERGED = 1e-9;

  /** The parameter m comes with its complement 1 - m, since either may be tiny. */
  static Elliptic of(double m, double complement) {
    double root = Math.sqrt(complement);
    double mean = (1 + root) / 2;
    double geometric = Math.sqrt(root);
    double difference = m / (4 * mean);
    double weight = 1;
    double rest = difference * difference;
    while (difference > CONVERGED * mean) {
      double next = (mean + geometric) / 2;
      geometric = Math.sqrt(mean * geometric);
      mean = next;
      difference = difference * difference / (4 * mean);
      weight *= 2;
      rest += weight * difference * difference;
    }
    return new Elliptic(Math.PI / (2 * mean), rest);
  }
}

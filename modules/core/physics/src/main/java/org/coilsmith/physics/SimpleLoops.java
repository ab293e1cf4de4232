package org.coilsmith.physics;

/**
 * Inner loops that the JIT vectorises by itself. On the Vector API they run no faster, and each
 * takes a fifth of a second longer to warm up.
 */
public final class SimpleLoops {
  private SimpleLoops() {}

  /** The distance of each point from one other. */
  public static void distances(Columns points, double x, double y, double z, double[] out) {
    double[] px = points.x();
    double[] py = points.y();
    double[] pz = points.z();
    for (int i = 0; i < out.length; i++) {
      double dx = px[i] - x;
      double dy = py[i] - y;
      double dz = pz[i] - z;
      out[i] = Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  /**
   * The integral of 1/R along an edge, given the distances of its ends, by a series that is exact
   * to 1e-13 where their sum is four times its length or more.
   *
   * <p>With t the length over that sum, it is 2 artanh t = 2 (t + t³/3 + … + t¹⁹/19).
   */
  public static void edgeIntegrals(
      double[] fromStart, double[] fromEnd, double length, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double t = length / (fromStart[i] + fromEnd[i]);
      double s = t * t;
      double tail = (((2.0 / 19 * s + 2.0 / 17) * s + 2.0 / 15) * s + 2.0 / 13) * s + 2.0 / 11;
      out[i] = (((((tail * s + 2.0 / 9) * s + 2.0 / 7) * s + 2.0 / 5) * s + 2.0 / 3) * s + 2) * t;
    }
  }

  /**
   * Twice the arc tangent of each quotient, by a series that is exact to 1e-13 up to 0.06.
   *
   * <p>The series is 2 (q − q³/3 + … + q⁹/9).
   */
  public static void solidAngles(double[] numerators, double[] denominators, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double q = numerators[i] / denominators[i];
      double s = q * q;
      out[i] = ((((2.0 / 9 * s - 2.0 / 7) * s + 2.0 / 5) * s - 2.0 / 3) * s + 2) * q;
    }
  }
}

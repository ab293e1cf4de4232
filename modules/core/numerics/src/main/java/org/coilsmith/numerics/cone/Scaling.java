package org.coilsmith.numerics.cone;

import org.coilsmith.numerics.api.Vectors;

/**
 * The Nesterov-Todd scaling W of a block, for which W z = W^-1 s = lambda. In each cone, W^2 =
 * eta^2 (2 w w' - J), where J = diag(1, -1, ..., -1) and w' J w = 1.
 *
 * <p>With ŝ = s / √(s'J s) and ẑ likewise:
 *
 * <pre>
 * w = (ŝ + J ẑ) / √(2 + 2 ŝ'ẑ),   eta = (s'J s / z'J z)^(1/4)
 * </pre>
 *
 * <p>w and lambda lie as the slacks do, cone after cone, and eta has one value a cone.
 */
final class Scaling {
  final int size;
  final double[] w;
  final double[] eta;
  private final double[] lambda;

  /** The root of each lambda' J lambda, kept because recomputing it would cancel. */
  private final double[] depth;

  Scaling(int size, double[] s, double[] z) {
    this.size = size;
    w = new double[s.length];
    eta = new double[s.length / size];
    depth = new double[eta.length];
    for (int i = 0, at = 0; i < eta.length; i++, at += size) {
      double sDepth = depth(s, at, size);
      double zDepth = depth(z, at, size);
      double twiceGamma = Math.sqrt(2 + 2 * Vectors.dot(s, at, z, at, size) / (sDepth * zDepth));
      for (int k = at + 1; k < at + size; k++) {
        w[k] = (s[k] / sDepth - z[k] / zDepth) / twiceGamma;
      }
      w[at] = Math.sqrt(1 + tailDot(w, w, at));
      eta[i] = Math.sqrt(sDepth / zDepth);
      depth[i] = Math.sqrt(sDepth * zDepth);
    }
    lambda = times(z);
  }

  static double tailLength(double[] a, int at, int size) {
    return Math.sqrt(Vectors.dot(a, at + 1, a, at + 1, size - 1));
  }

  /** The root of head^2 - |tail|^2. */
  static double depth(double[] a, int at, int size) {
    double tail = tailLength(a, at, size);
    return Math.sqrt((a[at] - tail) * (a[at] + tail));
  }

  double tailDot(double[] a, double[] b, int at) {
    double sum = 0;
    for (int k = at + 1; k < at + size; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** W a. */
  double[] times(double[] a) {
    return apply(a, 1);
  }

  /** W^-1 a. */
  double[] divide(double[] a) {
    return apply(a, -1);
  }

  /**
   * The dual step u - W^-2 ds.
   *
   * @param freeHeads whether to overwrite the heads of ds with those that leave the dual heads
   */
  double[] dualStep(double[] u, double[] ds, boolean freeHeads) {
    double[] dz = new double[u.length];
    for (int i = 0, at = 0; i < eta.length; i++, at += size) {
      double squared = eta[i] * eta[i];
      double tail = tailDot(w, ds, at);
      double along;
      if (freeHeads) {
        double corner = 2 * w[at] * w[at] - 1;
        ds[at] = (squared * u[at] + 2 * w[at] * tail) / corner;
        along = (w[at] * squared * u[at] + tail) / corner;
      } else {
        along = w[at] * ds[at] - tail;
        dz[at] = u[at] - (2 * w[at] * along - ds[at]) / squared;
      }
      for (int k = at + 1; k < at + size; k++) {
        dz[k] = u[k] - (ds[k] - 2 * w[k] * along) / squared;
      }
    }
    return dz;
  }

  /** W^-1 (lambda \ (mu e - a o b)): Mehrotra's correction for the scaled predictor steps. */
  double[] correction(double mu, double[] a, double[] b) {
    double[] d = new double[a.length];
    for (int i = 0, at = 0; i < eta.length; i++, at += size) {
      double head = mu - a[at] * b[at] - tailDot(a, b, at);
      for (int k = at + 1; k < at + size; k++) {
        d[k] = -a[at] * b[k] - b[at] * a[k];
      }
      d[at] = (lambda[at] * head - tailDot(lambda, d, at)) / (depth[i] * depth[i]);
      for (int k = at + 1; k < at + size; k++) {
        d[k] = (d[k] - d[at] * lambda[k]) / lambda[at];
      }
    }
    return divide(d);
  }

  /** The greatest multiple of a scaled step that keeps lambda in the cones. */
  double longestStep(double[] d) {
    double worst = 0;
    for (int i = 0, at = 0; i < eta.length; i++, at += size) {
      double head = (lambda[at] * d[at] - tailDot(lambda, d, at)) / depth[i];
      double factor = (head + d[at]) / (lambda[at] + depth[i]);
      double squared = 0;
      for (int k = at + 1; k < at + size; k++) {
        double part = d[k] - factor * lambda[k];
        squared += part * part;
      }
      worst = Math.max(worst, (Math.sqrt(squared) - head) / depth[i]);
    }
    return 1 / worst;
  }

  private double[] apply(double[] a, int sign) {
    double[] result = new double[a.length];
    for (int i = 0, at = 0; i < eta.length; i++, at += size) {
      double factor = sign > 0 ? eta[i] : 1 / eta[i];
      double tail = tailDot(w, a, at);
      double along = sign * a[at] + tail / (1 + w[at]);
      result[at] = factor * (w[at] * a[at] + sign * tail);
      for (int k = at + 1; k < at + size; k++) {
        result[k] = factor * (a[k] + along * w[k]);
      }
    }
    return result;
  }
}

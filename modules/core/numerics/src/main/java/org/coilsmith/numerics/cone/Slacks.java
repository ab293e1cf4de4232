package org.coilsmith.numerics.cone;

import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Vectors;

/** The primal and dual variables of one block, as the method moves them. */
final class Slacks {
  /** A head also starts at this many times its tail, for cones far larger than the typical one. */
  private static final double START_OVER_TAIL = 1.1;

  /**
   * A head starts this share of the typical size inside its cone. Deeper allows longer first steps,
   * but keeps less of a good start.
   */
  private static final double START_MARGIN = 0.5;

  final Block block;
  final double[] s;
  final double[] z;
  private final double[] prices;

  /** What the rows give, less s. */
  double[] residual;

  Scaling scaling;

  /** A step in s and z. */
  record Step(double[] s, double[] z) {}

  /** At the cones' axes, where the scaling is the identity. */
  Slacks(Block block) {
    this.block = block;
    prices = block.prices();
    s = new double[block.constant.length];
    IntStream.range(0, block.count).forEach(i -> s[i * block.size] = 1);
    z = s.clone();
    residual = block.constant;
    scaling = new Scaling(block.size, s, z);
  }

  /** The sum of the priced lengths at a point. */
  double price(double[] v, double[] y) {
    if (prices.length == 0) {
      return 0;
    }
    double[] rows = block.times(v, y);
    return IntStream.range(0, block.count)
        .mapToDouble(i -> prices[i] * Scaling.tailLength(rows, i * block.size, block.size))
        .sum();
  }

  /** Takes s from a point, raises the heads well into the cones, and puts z on the central path. */
  void centre(double[] v, double[] y, double mu) {
    int size = block.size;
    System.arraycopy(Vectors.plus(block.constant, 1, block.times(v, y)), 0, s, 0, s.length);
    double typical = 0;
    for (int at = 0; at < s.length; at += size) {
      typical += Math.max(Math.abs(s[at]), Scaling.tailLength(s, at, size)) / block.count;
    }
    double margin = typical > 0 ? START_MARGIN * typical : 1;
    for (int i = 0, at = 0; i < block.count; i++, at += size) {
      double tail = Scaling.tailLength(s, at, size);
      if (prices.length > 0) {
        double half = mu / prices[i] / 2;
        s[at] = half + Math.hypot(half, tail);
      } else {
        s[at] = Math.max(s[at], START_OVER_TAIL * tail + margin);
      }
      double factor = prices.length > 0 ? prices[i] / s[at] : mu / (s[at] * s[at] - tail * tail);
      for (int k = 0; k < size; k++) {
        z[at + k] = (k == 0 ? factor : -factor) * s[at + k];
      }
    }
  }

  /** Updates the residual and the scaling; returns the residual beside the largest head. */
  double update(double[] v, double[] y) {
    residual = Vectors.plus(block.constant, 1, block.times(v, y));
    double head = 1;
    for (int at = 0; at < s.length; at++) {
      boolean isHead = at % block.size == 0;
      residual[at] = isHead && prices.length > 0 ? 0 : residual[at] - s[at];
      head = isHead ? Math.max(head, s[at]) : head;
    }
    scaling = new Scaling(block.size, s, z);
    return Vectors.maxAbs(residual) / head;
  }

  /** The step that goes with a change of the rows' values, for a right side u. */
  Step step(double[] u, double[] change) {
    double[] ds = Vectors.plus(residual, 1, change);
    return new Step(ds, scaling.dualStep(u, ds, prices.length > 0));
  }

  /** The greatest multiple of a step that stays in the cones. */
  double longest(Step step) {
    return Math.min(
        scaling.longestStep(scaling.divide(step.s)), scaling.longestStep(scaling.times(step.z)));
  }

  /** The sum of the heads' products: the fall in cost for a relative rise of every radius. */
  double pressure() {
    return IntStream.range(0, block.count)
        .mapToDouble(i -> s[i * block.size] * z[i * block.size])
        .sum();
  }
}

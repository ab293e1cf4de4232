package org.coilsmith.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.numerics.api.Vectors;

/** Finds the current and the offset that make the greatest error least. */
final class DriveFit {
  private static final int HALVINGS = 52;

  private final double[] made;
  private final double[] wanted;

  /** One over the allowed error at each point. */
  private final double[] scales;

  /** 1 where the offset applies, else 0. */
  private final double[] free;

  private final boolean hasOffset;

  /** Fits the targets that have a tolerance, each relative to it; or all, if none has one. */
  DriveFit(List<Target> targets, List<double[]> fields) {
    int[] prescribed =
        IntStream.range(0, targets.size())
            .filter(k -> !targets.get(k).shield() && targets.get(k).prescribed())
            .toArray();
    int[] judged =
        Arrays.stream(prescribed).filter(k -> targets.get(k).tolerance().isPresent()).toArray();
    int[] used = judged.length > 0 ? judged : prescribed;
    List<Target> fitted = Arrays.stream(used).mapToObj(targets::get).toList();
    made = Vectors.concat(Arrays.stream(used).mapToObj(fields::get).toList());
    wanted = Vectors.concat(fitted.stream().map(Target::wanted).toList());
    scales = atEachPoint(fitted, target -> 1 / (target.peak() * target.tolerance().orElse(1)));
    free = atEachPoint(fitted, target -> target.freeOffset() ? 1 : 0);
    hasOffset = Vectors.maxAbs(free) > 0;
  }

  /** The slope, with an intercept, of the field against the primary target's shape. */
  static double efficiency(List<Target> targets, List<double[]> fields) {
    Target first = Target.primary(targets);
    if (first.strength().isEmpty() || !first.prescribed()) {
      return Double.NaN;
    }
    var line = new org.apache.commons.math3.stat.regression.SimpleRegression();
    var ratio = new org.apache.commons.math3.stat.regression.SimpleRegression(false);
    double strength = first.strength().get().value();
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      if (!target.shield() && target.prescribed() && target.direction().equals(first.direction())) {
        for (int i = 0; i < target.wanted().length; i++) {
          line.addData(target.wanted()[i] / strength, fields.get(k)[i]);
          ratio.addData(target.wanted()[i] / strength, fields.get(k)[i]);
        }
      }
    }
    if (line.getN() == 1) {
      return fields.get(0)[0] * strength / first.wanted()[0];
    }
    // A uniform field has no slope; its efficiency is its mean.
    return line.getXSumSquares() > 1e-12 * ratio.getXSumSquares()
        ? line.getSlope()
        : ratio.getSlope();
  }

  double bestCurrent() {
    double spread =
        hasOffset
            ? Arrays.stream(made).max().orElse(0) - Arrays.stream(made).min().orElse(0)
            : Vectors.maxAbs(made);
    if (!(spread > 0)) {
      return 0;
    }
    double reach = 8 * Vectors.maxAbs(wanted) / spread;
    if (!hasOffset) {
      return root(reach, current -> slopeAtWorst(current, 0, made));
    }
    double nudge = 1e-9 * reach;
    return root(reach, current -> leastError(current + nudge) - leastError(current - nudge));
  }

  double bestOffset(double current) {
    return hasOffset
        ? root(
            Math.abs(current) * Vectors.maxAbs(made) + Vectors.maxAbs(wanted),
            offset -> -slopeAtWorst(current, offset, free))
        : 0;
  }

  private double leastError(double current) {
    double offset = bestOffset(current);
    int i = worstPoint(current, offset);
    return Math.abs(miss(i, current, offset)) * scales[i];
  }

  private double slopeAtWorst(double current, double offset, double[] column) {
    int i = worstPoint(current, offset);
    return miss(i, current, offset) * column[i];
  }

  private int worstPoint(double current, double offset) {
    int worst = 0;
    double most = -1;
    for (int i = 0; i < made.length; i++) {
      double error = Math.abs(miss(i, current, offset)) * scales[i];
      if (error > most) {
        most = error;
        worst = i;
      }
    }
    return worst;
  }

  private double miss(int i, double current, double offset) {
    return current * made[i] - wanted[i] - free[i] * offset;
  }

  /** Where a convex function is least, by bisection on the sign of its slope. */
  private static double root(double reach, DoubleUnaryOperator slope) {
    double low = -reach;
    double high = reach;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (slope.applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }

  private static double[] atEachPoint(List<Target> targets, ToDoubleFunction<Target> value) {
    return Vectors.concat(
        targets.stream()
            .map(target -> Vectors.filled(target.wanted().length, value.applyAsDouble(target)))
            .toList());
  }
}

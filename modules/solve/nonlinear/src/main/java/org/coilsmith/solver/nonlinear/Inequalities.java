package org.coilsmith.solver.nonlinear;

import java.util.function.UnaryOperator;
import org.coilsmith.numerics.api.Vectors;

/** Bounds c_i ≤ 0 of one kind. */
interface Inequalities {
  /** One multiplier settles quickly, so its bound can be approached closely. */
  double SINGLE_MARGIN = 3e-4;

  /** Many multipliers settle slowly, as neighbouring bounds pass the load between them. */
  double SHARED_MARGIN = 1.5e-3;

  /**
   * The bounds at one current.
   *
   * @param slope from a weight for each bound to the gradient of their weighted sum
   */
  record Values(double[] excesses, UnaryOperator<double[]> slope) {}

  String label();

  int count();

  /**
   * How far inside the bounds to aim, as a share, which is also how exactly they are met. A
   * narrower margin gives a cheaper coil for more rounds.
   */
  default double margin() {
    return count() == 1 ? SINGLE_MARGIN : SHARED_MARGIN;
  }

  /** With the penalty's forces for any excesses, by which a free offset is placed. */
  Values at(Trial trial, UnaryOperator<double[]> forces);

  /** The one bound that a quantity is at most zero. */
  record Single(String label, Differentiable excess) implements Inequalities {
    /** The bound that a positive quantity is at most a positive value. */
    static Single atMost(String label, Differentiable measure, double bound) {
      return new Single(label, measure.times(1 / bound).log());
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public Values at(Trial trial, UnaryOperator<double[]> forces) {
      Differentiable.Reading reading = excess.at(trial);
      return new Values(
          new double[] {reading.value()},
          weights ->
              weights[0] == 0
                  ? new double[trial.x().length]
                  : Vectors.scaled(reading.slope(), weights[0]));
    }
  }
}

package org.coilsmith.solver.nonlinear;

import org.coilsmith.numerics.api.Vectors;

/** A differentiable quantity of a current. */
@FunctionalInterface
interface Differentiable {
  /** A value, and its gradient in the unknowns. */
  record Reading(double value, double[] slope) {
    Reading times(double factor) {
      return new Reading(factor * value, Vectors.scaled(slope, factor));
    }

    Reading plus(Reading other) {
      return new Reading(value + other.value, Vectors.plus(slope, 1, other.slope));
    }

    Reading over(Reading other) {
      double ratio = value / other.value;
      return new Reading(
          ratio, Vectors.scaled(Vectors.plus(slope, -ratio, other.slope), 1 / other.value));
    }

    Reading squared() {
      return new Reading(value * value, Vectors.scaled(slope, 2 * value));
    }

    Reading root() {
      double root = Math.sqrt(value);
      return new Reading(root, Vectors.scaled(slope, root > 0 ? 0.5 / root : 0));
    }

    Reading log() {
      return new Reading(Math.log(value), Vectors.scaled(slope, 1 / value));
    }
  }

  Reading at(Trial trial);

  default double value(double[] x) {
    return at(Trial.of(x)).value();
  }

  default Differentiable times(double factor) {
    return trial -> at(trial).times(factor);
  }

  default Differentiable plus(Differentiable other) {
    return trial -> at(trial).plus(other.at(trial));
  }

  default Differentiable over(Differentiable other) {
    return trial -> at(trial).over(other.at(trial));
  }

  default Differentiable root() {
    return trial -> at(trial).root();
  }

  default Differentiable log() {
    return trial -> at(trial).log();
  }
}

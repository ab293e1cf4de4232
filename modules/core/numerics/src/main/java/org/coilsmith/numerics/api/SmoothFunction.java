package org.coilsmith.numerics.api;

/** A differentiable function of many variables. */
@FunctionalInterface
public interface SmoothFunction {
  /** Returns the value at x, and overwrites the gradient array with the gradient there. */
  double evaluate(double[] x, double[] gradient);
}

package org.coilsmith.solver.nonlinear;

import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Term;

/** Asks that the mean size of a field component's gradient is the target's strength. */
record MeanGradient(Target target) implements Term {
  @Override
  public String label() {
    return "mean gradient at " + target.key();
  }

  /** In T/m. */
  double strength() {
    return target.strength().orElseThrow().value();
  }
}

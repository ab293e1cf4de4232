package org.coilsmith.solver.nonlinear;

import java.util.Optional;

/** A current at the requested strength, with the means of its gradient if those are asked for. */
record Trial(double[] x, Optional<GradientRows.Means> means) {
  static Trial of(double[] x) {
    return new Trial(x, Optional.empty());
  }
}

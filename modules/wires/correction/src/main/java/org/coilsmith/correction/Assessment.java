package org.coilsmith.correction;

import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.numerics.api.Progress;

/**
 * How some loops do against the specification. Each measure is a ratio, at most 1 when it is met.
 *
 * @param built the coil made from the loops, which is what is judged
 * @param field the worst error or leakage over its tolerance
 * @param limits the worst of the constraints' values over their bounds
 * @param crowding the conductor's pitch over the least spacing, between loops or within one
 */
record Assessment(Winding loops, Coil built, double field, double limits, double crowding) {
  boolean met() {
    return shortfall() == 0;
  }

  /** Efficiency squared over inductance. */
  double merit(Progress progress) {
    return Math.pow(built.drive().efficiency(), 2) / built.inductance(progress.quiet());
  }

  /**
   * By how much the measures exceed 1, together. The field is the hardest to mend, so counts most.
   */
  double shortfall() {
    return Math.max(0, field - 1)
        + 0.2 * Math.log(Math.max(1, limits))
        + 0.2 * Math.max(0, 1 - 1 / crowding);
  }
}

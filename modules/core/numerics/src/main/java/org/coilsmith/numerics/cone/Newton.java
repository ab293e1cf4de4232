package org.coilsmith.numerics.cone;

/** A factored Newton system: H dv - E' dn = force, E dv = miss. */
interface Newton {
  /** A change of the unknowns, and of the equalities' multipliers. */
  record Step(double[] v, double[] multipliers) {}

  Step solve(double[] force, double[] miss);
}

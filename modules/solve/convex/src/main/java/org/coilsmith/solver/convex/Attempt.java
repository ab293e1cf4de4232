package org.coilsmith.solver.convex;

/**
 * The outcome of one convex problem.
 *
 * @param solved whether x is optimal and meets every requirement on its own rows
 * @param offset the uniform field, in T
 * @param stretch what the elastic bounds had to be multiplied by
 * @param pressures for each requirement, the fall in cost for a relative rise of its bound
 */
record Attempt(
    boolean solved, double[] x, double offset, double stretch, double gap, double[] pressures) {
  Attempt unsolved() {
    return new Attempt(false, x, offset, stretch, gap, pressures);
  }
}

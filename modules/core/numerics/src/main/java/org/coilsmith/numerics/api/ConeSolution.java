package org.coilsmith.numerics.api;

/**
 * The best point that was found for a {@link ConeProgram}.
 *
 * @param gap the duality gap as a share of the cost, including what the residuals could hide
 * @param violation the greatest residual of a constraint, as a share of its radius
 * @param pressures for each bound, by the number that adding it returned: how much the cost would
 *     fall for a relative rise of its radius; near 0 where it does not bind
 */
public record ConeSolution(
    Status status,
    double[] x,
    double[] extras,
    double cost,
    double gap,
    double violation,
    int iterations,
    double[] pressures) {
  /** Why the method stopped. */
  public enum Status {
    /** The gap and the violation are within the accuracy asked for. */
    OPTIMAL,
    /** The dual variables show that no point of any like size meets the constraints. */
    INFEASIBLE,
    /** It made no more progress. The gap and the violation say how good the point is. */
    STALLED
  }

  /** Whether the gap and the violation are both at most this, whatever the status. */
  public boolean within(double accuracy) {
    return gap <= accuracy && violation <= accuracy;
  }
}

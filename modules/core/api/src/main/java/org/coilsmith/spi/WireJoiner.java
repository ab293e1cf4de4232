package org.coilsmith.spi;

import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;

/**
 * Makes one continuous path of closed loops, for join = true. A design chooses it with
 * winding.joiner.
 */
public interface WireJoiner extends Extension {
  /**
   * The joined winding. Called again for each correction of the loops, so nearly the same loops
   * should be joined in nearly the same way. A {@link Metric} checks the final one.
   */
  Winding join(Winding loops, Problem problem, Job job);

  /**
   * False for a loop that joining would leave out, even after slight moves. Correction does without
   * it from the start.
   */
  @Provisional
  default boolean canJoin(WirePath loop, WireSection wire, Design design) {
    return true;
  }

  /** The joining of one run's loops, which may keep what it has planned from call to call. */
  @Provisional
  @FunctionalInterface
  interface Joining {
    /** As {@link WireJoiner#join}. */
    Winding join(Winding loops);

    /** Reports how the loops that were kept are joined. Called once, after the metrics. */
    default void report(Winding loops) {}
  }

  /** Starts on one run, which calls only the result. By default that keeps nothing. */
  @Provisional
  default Joining start(Problem problem, Job job) {
    return loops -> join(loops, problem, job);
  }
}

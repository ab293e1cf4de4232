package org.coilsmith.spi;

import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;

/** Makes one continuous path of closed loops, for join = true. */
public interface WireJoiner extends Extension {
  /**
   * The joined winding. Called again for each correction of the loops, so nearly the same loops
   * should be joined in nearly the same way. A {@link Metric} checks the final one.
   */
  Winding join(Winding loops, Problem problem, Job job);
}

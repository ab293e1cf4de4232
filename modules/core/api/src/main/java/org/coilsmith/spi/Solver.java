package org.coilsmith.spi;

import java.util.Optional;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Check;

/** A method of [solver]. */
public interface Solver extends Extension {
  /** Why it cannot take this problem, such as "it cannot bound the current density"; or empty. */
  Optional<String> objection(Problem problem, Settings settings, Job job);

  /**
   * Among the solvers with no objection, method = "auto" takes the most preferred; never one below
   * zero. Least squares is 10, and the convex solver 20.
   */
  default int preference(Problem problem) {
    return -1;
  }

  /**
   * The best solution. If the problem cannot be met, this is the nearest, and the solver reports a
   * missed {@link Check} that says why and what is within reach.
   */
  Solution solve(Problem problem, Settings settings, Job job);
}

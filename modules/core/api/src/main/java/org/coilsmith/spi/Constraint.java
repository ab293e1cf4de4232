package org.coilsmith.spi;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Check;

/** A kind of [[constraint]]. */
public interface Constraint extends Extension {
  /**
   * The limits in the unknowns of the problem's basis. The problem has no constraint terms yet.
   *
   * <p>Write them for any basis. The engine asks again with the finished wires as the basis, checks
   * the answer, and corrects the wires or tightens the sheet until it holds. Terms that it cannot
   * apply to wires, such as those made from the stream function, are named in the verdict.
   */
  List<Term> terms(Problem problem, Settings settings, Job job);

  /**
   * Limits with positive bounds that the coil's wires must keep, where those differ from the {@link
   * #terms}. Each takes the place of the terms with its label, or else of one with its unit. The
   * engine checks them when wires are judged, and wire correction aims at those that are linear.
   *
   * @param basis whose unknowns the limits are in: the coil's own, or displacements of its wires
   */
  default List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    return List.of();
  }

  /** Whether one of its terms only steers the solver, and is no limit on the finished coil. */
  @Provisional
  default boolean onlySteers(Term term) {
    return false;
  }

  /**
   * Reports any further {@link Check}s of the finished coil. A term that the engine cannot apply to
   * wires is taken to be checked if the summary of one has its label.
   */
  default void check(Outcome outcome, Settings settings, Job job) {}
}

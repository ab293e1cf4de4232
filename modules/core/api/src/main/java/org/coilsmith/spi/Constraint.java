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
   * #terms}. The engine checks them when wires are judged, and wire correction aims at those that
   * are {@link Limit.Rows} or {@link Limit.Norm}.
   *
   * @param basis whose unknowns the limits are in: the coil's own, or displacements of its wires
   */
  default List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    return List.of();
  }

  /**
   * Reports any further {@link Check}s of the finished coil. If it reports one, terms that the
   * engine cannot apply to wires are taken to be checked.
   */
  default void check(Outcome outcome, Settings settings, Job job) {}
}

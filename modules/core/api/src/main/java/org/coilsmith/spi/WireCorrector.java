package org.coilsmith.spi;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;

/** Moves closed loops until the coil built from them meets the specification. */
public interface WireCorrector extends Extension {
  /**
   * Better loops, or the same ones.
   *
   * @param build what turns loops into the wires that are judged: nothing, or joining them
   */
  Winding correct(
      Winding loops, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job);

  /**
   * Better loops for another conductor, from those that were corrected for the wire.
   *
   * @param build see {@link Fabrication#build}
   */
  @Provisional
  default Winding correctAgain(
      Winding loops, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job) {
    return correct(loops, build, problem, solution, job);
  }

  /**
   * A cost to solve for in place of the design's only one, if this first solution has detail that
   * wires cannot follow.
   */
  @Provisional
  default Optional<Cost.Quadratic> smootherCost(
      Cost.Quadratic cost, Problem problem, Solution solution, Job job) {
    return Optional.empty();
  }
}

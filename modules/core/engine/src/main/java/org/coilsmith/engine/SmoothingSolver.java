package org.coilsmith.engine;

import java.util.Optional;
import java.util.function.BiFunction;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.WireCorrector;

/**
 * Solves for a smoother sheet, if a corrector finds that wires could not follow the first solution.
 * It decides once, so that all rounds of one design have one cost. A method that the design names
 * keeps its own.
 */
final class SmoothingSolver implements BiFunction<Problem, Job, Solution> {
  /** Detail that is worth more than this share of the cost is no ripple. */
  private static final double MOST_PRICE = 0.1;

  private final Brief brief;
  private final BiFunction<Problem, Job, Solution> solver;
  private boolean decided;
  private Optional<Cost.Quadratic> smoother = Optional.empty();
  private double price;

  SmoothingSolver(Brief brief, BiFunction<Problem, Job, Solution> solver) {
    this.brief = brief;
    this.solver = solver;
  }

  @Override
  public Solution apply(Problem problem, Job job) {
    if (decided) {
      return smoother.isPresent()
          ? reported(smooth(problem, job), job)
          : solver.apply(problem, job);
    }
    decided = true;
    Solution first = solver.apply(problem, job);
    if (!mayChange(problem, job) || !(brief.costs().get(0) instanceof Cost.Quadratic cost)) {
      return first;
    }
    smoother =
        Extensions.all(WireCorrector.class).stream()
            .flatMap(corrector -> corrector.smootherCost(cost, problem, first, job).stream())
            .findFirst();
    if (smoother.isEmpty()) {
      return first;
    }
    job.progress().log("Solving again, for a smoother sheet");
    Solution smooth = smooth(problem, job);
    price = Math.max(0, cost.value(smooth.x()) / cost.value(first.x()) - 1);
    if (price > MOST_PRICE) {
      smoother = Optional.empty();
      return solver.apply(problem, job);
    }
    return reported(smooth, job);
  }

  private boolean mayChange(Problem problem, Job job) {
    return Build.corrects(brief, job.design())
        && job.design().solver().extension() instanceof AutoSolver
        && brief.costs().size() == 1
        && problem.primaryTarget().prescribed()
        && job.findings().stream().noneMatch(SheetExchange::isMiss);
  }

  private Solution smooth(Problem problem, Job job) {
    Term plain = brief.costs().get(0);
    return solver.apply(
        problem.withTerms(
            problem.terms().stream()
                .map(term -> term == plain ? smoother.orElseThrow() : term)
                .toList()),
        job);
  }

  private Solution reported(Solution solution, Job job) {
    job.report(Figure.of("sheet.smoothing_cost", "Cost of smoothing", price, "%").lowerIsBetter());
    job.report(
        Note.info(
            "The best sheet has ripples that would be rows of small islands, so a smoother one was taken. It has "
                + Units.format(price, "%")
                + " more "
                + brief.costs().get(0).label()
                + "."));
    return solution;
  }
}

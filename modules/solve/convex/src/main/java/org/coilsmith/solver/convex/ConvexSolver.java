package org.coilsmith.solver.convex;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/**
 * Finds the least cost at which every tolerance and limit holds.
 *
 * <p>For the n unknowns x, a reference coil r, and A (points × n) the field rows of a target:
 *
 * <pre>
 * minimise    Σ weightₖ costₖ(x) / costₖ(r)
 * subject to  |(A x)ᵢ − wantedᵢ − offset| ≤ tolerance · peak,   and every limit
 * </pre>
 *
 * <p>Each cost is a quadratic form or a norm, and each limit bounds one, so a local optimum is the
 * global one. {@link ReferenceSearch} sets the problem up, {@link Optimiser} solves it, and {@link
 * TurnShaper} adds the limits on the turns, which are not convex.
 */
@ServiceProvider(service = Solver.class, position = 200)
public final class ConvexSolver implements Solver {
  private static final Parameter<Double> RMS_ERROR =
      Parameter.physical(
              "rms-error",
              "%",
              Range.above(0, 1),
              "The root-mean-square error that each target and shield without a tolerance is held to.")
          .optional();

  @Override
  public String id() {
    return "convex";
  }

  @Override
  public String description() {
    return "Finds the best coil that keeps every tolerance and limit, with proof that it is the best.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RMS_ERROR);
  }

  /**
   * Above least squares, whose answer this method can match or better under the same tolerances.
   */
  @Override
  public int preference(Problem problem) {
    return 20;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    Optional<String> unknown =
        problem.terms().stream()
            .filter(term -> !takes(term))
            .findFirst()
            .map(term -> "it cannot take the " + term.label() + "; try method = \"nonlinear\"");
    boolean limited =
        settings.isWritten(RMS_ERROR)
            || problem.terms(FieldGoal.class).stream()
                .anyMatch(goal -> goal.target().tolerance().isPresent())
            || problem.terms(Limit.class).stream().anyMatch(limit -> limit.bound() > 0);
    return unknown.or(
        () ->
            limited
                ? Optional.empty()
                : Optional.of("it needs a target with a tolerance, such as \"5 %\""));
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    Restriction restriction = new Restriction(problem, job);
    Optimiser optimiser = new Optimiser(job);
    ReferenceSearch search =
        new ReferenceSearch(problem, restriction, settings.find(RMS_ERROR), optimiser);
    TurnShaper shaper = new TurnShaper(problem, restriction, search, job);
    Solution solution = shaper.solve();
    ReferenceSearch.Result result = shaper.latest();
    result
        .conflict()
        .ifPresentOrElse(
            conflict -> job.report(conflict.explain()),
            () -> search.strain(result).ifPresent(job::report));
    Attempt found = result.attempt();
    if (result.conflict().isEmpty() && !found.solved()) {
      job.report(
          Note.warning(
              "The convex solver stopped short of the optimum, so a cheaper coil may exist. The limits are close to what is possible; loosen them slightly."));
    }
    job.report(Figure.of("solver.duality_gap", "Duality gap", found.gap(), "").lowerIsBetter());
    job.report(Figure.of("solver.iterations", "Iterations", optimiser.iterations(), ""));
    if (problem.terms(Cost.Density.class).stream().anyMatch(norm -> norm.p() > 2)) {
      CurrentElements elements = problem.basis().elements();
      Cost peak = new Cost.Density("peak", 1, elements, Double.POSITIVE_INFINITY, false);
      double plain = peak.value(restriction.expand(search.reference().x()));
      job.report(
          Figure.of(
                  "solver.spacing_gain",
                  "Spacing gained at equal current",
                  plain / peak.value(solution.x()),
                  "")
              .higherIsBetter());
    }
    return solution;
  }

  private static boolean takes(Term term) {
    if (term instanceof Cost.Density norm) {
      return norm.p() == 1 || Double.isInfinite(norm.p()) || (norm.p() >= 2 && !norm.manhattan());
    }
    return term instanceof Cost.Quadratic
        || term instanceof TurnLimit
        || (term instanceof FieldGoal goal && goal.target().prescribed())
        || (term instanceof Limit.Quadratic limit && limit.bound() > 0)
        || term instanceof Limit.Elementwise
        || (term instanceof Limit dense && !Requirement.of(dense).denseRows().isEmpty());
  }
}

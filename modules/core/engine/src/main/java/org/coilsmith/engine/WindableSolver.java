package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.WireCorrector;

/**
 * Solves for a sheet that wires can follow: a smoother one if a corrector finds ripples in the
 * first solution, and one with less dense current if the conductor would not fit between its
 * contours. It decides once, so that all rounds of one design have the same terms. A method that
 * the design names keeps its own.
 */
final class WindableSolver implements BiFunction<Problem, Job, Solution> {
  /** Detail that is worth more than this share of the cost is no ripple. */
  private static final double MOST_PRICE = 0.1;

  /** The same for spreading, where the other way out is a thinner wire or fewer turns. */
  private static final double MOST_SPREADING_PRICE = 0.25;

  /** The correction spreads wires that are only so many times too close. */
  private static final double LEAST_CROWDING = 1.05;

  /** No sheet is spread so far, and finding that out is slow. */
  private static final double MOST_CROWDING = 3;

  /** In pitches: the spacing that is aimed at, which leaves the correction room to move. */
  private static final double SPACING = 1.15;

  private final Brief brief;
  private final BiFunction<Problem, Job, Solution> solver;
  private final Optional<Integer> contours;
  private final List<Change> changes = new ArrayList<>();
  private boolean decided;
  private boolean smoothed;

  /** Other terms, and what is reported of them. */
  private record Change(UnaryOperator<List<Term>> terms, List<Finding> findings) {}

  /** With the count that room is made for, if it is known. */
  WindableSolver(
      Brief brief, BiFunction<Problem, Job, Solution> solver, Optional<Integer> contours) {
    this.contours = contours;
    this.brief = brief;
    this.solver = solver;
  }

  /** Whether the solutions are those of the design's own terms. */
  boolean isPlain() {
    return changes.isEmpty();
  }

  boolean isSpread() {
    return changes.size() > (smoothed ? 1 : 0);
  }

  boolean isSmoothed() {
    return smoothed;
  }

  @Override
  public Solution apply(Problem problem, Job job) {
    Solution solution = solver.apply(changed(problem), job);
    if (!decided && mayChange(problem, job) && job instanceof RunningJob running) {
      solution = smoothed(problem, solution, running);
      smoothed = !isPlain();
      solution = spread(problem, solution, running);
    }
    decided = true;
    changes.forEach(change -> change.findings().forEach(job::report));
    return solution;
  }

  boolean mayChange(Problem problem, Job job) {
    return Build.corrects(brief, job.design())
        && job.design().solver().extension() instanceof AutoSolver
        && brief.costs().size() == 1
        && brief.costs().get(0) instanceof Cost.Quadratic
        && problem.model().surface().isPresent()
        && problem.primaryTarget().prescribed()
        && job.findings().stream().noneMatch(SheetExchange::isMiss);
  }

  private Cost.Quadratic cost() {
    return (Cost.Quadratic) brief.costs().get(0);
  }

  private Problem changed(Problem problem) {
    List<Term> terms = problem.terms();
    for (Change change : changes) {
      terms = change.terms().apply(terms);
    }
    return problem.withTerms(terms);
  }

  private Solution smoothed(Problem problem, Solution first, RunningJob job) {
    Optional<Cost.Quadratic> smoother =
        Extensions.all(WireCorrector.class).stream()
            .flatMap(corrector -> corrector.smootherCost(cost(), problem, first, job).stream())
            .findFirst();
    if (smoother.isEmpty()) {
      return first;
    }
    job.progress().log("Solving again, for a smoother sheet");
    return ifWorthIt(
        problem,
        first,
        terms -> terms.stream().map(term -> term == cost() ? smoother.get() : term).toList(),
        MOST_PRICE,
        price ->
            List.of(
                Figure.of("sheet.smoothing_cost", "Cost of smoothing", price, "%").lowerIsBetter(),
                Note.info(
                    "The best sheet has ripples that would be rows of small islands, so a smoother one was taken. "
                        + priced(price))),
        job);
  }

  /** A design that limits the spacing itself has had its sheet shaped for that. */
  private Solution spread(Problem problem, Solution first, RunningJob job) {
    double pitch = job.design().pitch();

    if (contours.isEmpty()
        || job.design().wire().isEmpty()
        || problem.terms(TurnLimit.class).stream()
            .anyMatch(limit -> limit.kind() == TurnLimit.Kind.SPACING)) {
      return first;
    }
    double current = Contours.step(problem.model().streamFunction(first.x()), contours.get());
    TurnLimit spacing = new TurnLimit(TurnLimit.Kind.SPACING, SPACING * pitch);
    double crowding = pitch / spacing.value(first.x(), current, problem.basis(), job.progress());
    if (!(crowding > LEAST_CROWDING && crowding < MOST_CROWDING)) {
      return first;
    }
    job.progress().log("Solving again, with room for the conductor");
    Limit density = spacing.atCurrent(current, problem.basis(), job.progress()).orElseThrow();
    return ifWorthIt(
        problem,
        first,
        terms -> Stream.concat(terms.stream(), Stream.of(density)).toList(),
        MOST_SPREADING_PRICE,
        price ->
            List.of(
                Figure.of("sheet.spreading_cost", "Cost of spreading", price, "%").lowerIsBetter(),
                Note.info(
                    "The conductor does not fit between the contours of the best sheet, so its current was spread out. "
                        + priced(price))),
        job);
  }

  private Solution ifWorthIt(
      Problem problem,
      Solution before,
      UnaryOperator<List<Term>> terms,
      double mostPrice,
      DoubleFunction<List<Finding>> findings,
      RunningJob job) {
    RunningJob draft = job.draft();
    Solution after = solver.apply(problem.withTerms(terms.apply(changed(problem).terms())), draft);
    double price = Math.max(0, cost().value(after.x()) / cost().value(before.x()) - 1);
    if (price > mostPrice || draft.findings().stream().anyMatch(SheetExchange::isMiss)) {
      return before;
    }
    draft.findings().forEach(job::report);
    changes.add(new Change(terms, findings.apply(price)));
    return after;
  }

  private String priced(double price) {
    return "It has " + Units.format(price, "%") + " more " + cost().label() + ".";
  }
}

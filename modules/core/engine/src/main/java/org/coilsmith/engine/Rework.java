package org.coilsmith.engine;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Finding;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.ContourChooser;
import org.coilsmith.spi.Extensions;

/**
 * Builds a design again where its inspection shows how to do better: with the peaks that the
 * correction did not see, or from a sheet whose limits are tighter by as much as the wires broke
 * them.
 */
final class Rework {
  private static final int MOST_BUILDS = 4;

  /** The next wires will differ a little, so the sheet is tightened by this much more. */
  private static final double MARGIN = 1.01;

  /** The same where the wires are fixed, and only their drive is fitted anew. */
  private static final double DRIVE_MARGIN = 1.001;

  /** Wires this far over a limit are not a sheet's worth of tightening away from it. */
  private static final double HOPELESS = 5;

  /** Wires cannot do much better than their sheet, so beyond this no count is worth a trial. */
  private static final double HOPELESS_SHEET = 1.25;

  private final Brief brief;
  private final BiFunction<Problem, Job, Solution> method;
  private final WindableSolver solver;
  private final RunningJob job;
  private final IdentityHashMap<Term, Double> bounds = new IdentityHashMap<>();
  private final SheetExchange exchange;
  private final SheetExchange.Solved first;

  /** Solves for the sheet that every build starts from. */
  Rework(Brief brief, BiFunction<Problem, Job, Solution> solver, RunningJob job) {
    this(brief, solver, job, (problem, solution) -> false);
  }

  /** The same, unless its first solution shows that the mesh will be replaced. */
  Rework(
      Brief brief,
      BiFunction<Problem, Job, Solution> solver,
      RunningJob job,
      BiPredicate<Problem, Solution> abandons) {
    this(brief, solver, job, abandons, job.design().winding().get(Keys.CONTOURS));
  }

  private Rework(
      Brief brief,
      BiFunction<Problem, Job, Solution> solver,
      RunningJob job,
      BiPredicate<Problem, Solution> abandons,
      Optional<Integer> contours) {
    this.brief = brief;
    this.method = solver;
    this.solver = new WindableSolver(brief, new TangentSolver(solver), contours);
    this.job = job;
    this.exchange = new SheetExchange(brief, bounds, job);
    this.first = solve(abandons);
  }

  /** The sheet, with the number of contours that a plug-in wants, if that is left open. */
  private SheetExchange.Solved solve(BiPredicate<Problem, Solution> abandons) {
    SheetExchange.Solved solved = exchange.solve(solver, abandons);
    if (job.design().winding().get(Keys.CONTOURS).isEmpty()
        && brief.model().surface().isPresent()
        && !brief.isGiven()) {
      for (ContourChooser chooser : Extensions.all(ContourChooser.class)) {
        solved =
            solved.withContours(
                chooser.contours(solved.problem(), solved.solution(), solved.job()));
      }
    }
    return solved;
  }

  /**
   * From a sheet that is spread out for more contours than fit this one; empty if it may not be.
   */
  Optional<Rework> withRoomFor(int contours) {
    return solver.mayChange(first.problem(), first.job())
        ? Optional.of(
                new Rework(brief, method, job, (problem, solution) -> false, Optional.of(contours)))
            .filter(other -> other.isSound() && other.solver.isSpread())
        : Optional.empty();
  }

  /** Whether the first sheet keeps its limits. */
  boolean isSound() {
    return isSound(first);
  }

  boolean isSmoothed() {
    return solver.isSmoothed();
  }

  /** Adds a finding to every build. */
  void report(Finding finding) {
    job.report(finding);
    first.job().report(finding);
  }

  /** The least of each objective on this mesh; empty if the limits cannot be met. */
  Optional<double[]> costs() {
    return solver.isPlain() && job.design().solver().extension() instanceof AutoSolver
        ? Optional.of(brief.costsOf(first.solution().x()))
        : costsOn(brief, job.scratch());
  }

  /**
   * The same on another mesh, at the points and with the bounds that the first sheet ended with.
   */
  Optional<double[]> costsOn(Brief other, RunningJob aside) {
    Solution solution =
        new TangentSolver(AutoSolver::solveOrRefuse)
            .apply(exchange.problemFor(other, aside), aside);
    return Optional.of(other.costsOf(solution.x()))
        .filter(unused -> aside.findings().stream().noneMatch(SheetExchange::isMiss));
  }

  /** Whether there are contours to count, of a sheet that is good enough to wind. */
  boolean canRecount() {
    return brief.model().surface().isPresent()
        && !brief.isGiven()
        && isSound(first)
        && first.problem().judge().fitSheet(first.solution().x()).worst() <= HOPELESS_SHEET;
  }

  /** The contours at which the sheet keeps its limits on the current; 0 without any. */
  double contoursForCurrent() {
    double range = Contours.step(brief.model().streamFunction(first.solution().x()), 1);
    return first.problem().terms(TurnLimit.class).stream()
        .filter(limit -> limit.kind() == TurnLimit.Kind.CURRENT)
        .mapToDouble(limit -> range / limit.bound())
        .max()
        .orElse(0);
  }

  /**
   * The first build that keeps every limit, or else the nearest.
   *
   * @param contours in place of the solution's own
   */
  Build best(OptionalInt contours) {
    bounds.clear();
    SheetExchange.Solved solved = first.withContours(contours);
    Build best = Build.of(brief, solved);
    Build latest = best;
    for (int count = 1;
        count < MOST_BUILDS && best.verdict().worst() > 1 && isSound(solved);
        count++) {
      Optional<Build> next = latest.knowingPeaks(brief, solved);
      boolean tightens = next.isEmpty();
      if (tightens && Build.corrects(brief, job.design()) && tighten(latest, (1 + count) / 2.0)) {
        job.progress().log("Solving again, with the limits that the wires break tightened");
        solved = solve((problem, solution) -> false).withContours(contours);
        SheetExchange.Solved tighter = solved;
        next =
            isSound(solved)
                ? Build.unlessRefused(() -> Build.of(brief, tighter), job)
                : Optional.empty();
      }
      // Wires cut from another sheet scatter, so one that is no better does not end the tightening.
      if (next.isEmpty()
          || (!tightens && next.get().verdict().worst() >= latest.verdict().worst())) {
        break;
      }
      latest = next.get();
      best = latest.verdict().worst() < best.verdict().worst() ? latest : best;
    }
    return best;
  }

  private static boolean isSound(SheetExchange.Solved solved) {
    return solved.job().findings().stream().noneMatch(SheetExchange::isMiss);
  }

  /**
   * False if no limit that the wires break has a bound on the sheet.
   *
   * @param boldness the power of the excess that is taken off. Part of the wires' value does not
   *     shrink with the sheet's, so it grows from one build to the next.
   */
  private boolean tighten(Build build, double boldness) {
    double[] x = build.outcome().solution().x();
    double margin = build.outcome().problem().model().hasFixedWires() ? DRIVE_MARGIN : MARGIN;
    boolean tightened = false;
    for (ConstraintChecks.Reading reading : build.verdict().readings()) {
      if (reading.ratio() <= 1 || reading.ratio() >= HOPELESS) {
        continue;
      }
      for (Term term : reading.applied().sheet()) {
        double reached = 0;
        if (Rebound.tightensItself(term)) {
          reached = bounds.getOrDefault(term, 1.0);
        } else if (term instanceof FieldGoal goal) {
          reached =
              Math.min(
                  goal.target().tolerance().orElseThrow(),
                  goal.target().error(goal.rows().times(x), 0));
        } else if (term instanceof Limit limit) {
          reached = Math.min(limit.bound(), build.inspection().surveyor().greatest(limit, x));
        }
        if (reached > 0) {
          bounds.merge(term, reached / Math.pow(margin * reading.ratio(), boldness), Math::min);
          tightened = true;
        }
      }
    }
    return tightened;
  }
}

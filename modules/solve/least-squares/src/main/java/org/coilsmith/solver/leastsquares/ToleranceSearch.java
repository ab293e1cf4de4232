package org.coilsmith.solver.leastsquares;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;

/**
 * Finds the strongest penalty at which whatever is judged still meets every tolerance.
 *
 * <p>The search is over e in λ = s₁² · 10^e, s₁ being the greatest singular value of the {@link
 * RidgePath}. Steps are in e, and so in powers of ten.
 */
final class ToleranceSearch {
  /** Penalties are searched by their power of ten, relative to the path's scale. */
  private static final double WEAKEST = -12;

  /** This leaves under 1 % of the field, and its shape has all but stopped changing. */
  private static final double STRONGEST = 2;

  /** The bisection ends within 1 % of λ. Each halving costs one more set of wires. */
  private static final double RESOLUTION = 0.004;

  /** The user's shield weights give way to another miss only if its error is below this share. */
  private static final double WORTH_REWEIGHTING = 0.9;

  /**
   * Of two misses, the weaker penalty is taken only if its error is below this share of the
   * other's.
   */
  private static final double CLEARLY_NEARER = 0.97;

  /**
   * A weak penalty makes currents that wires cannot follow. Once the error has grown so many times,
   * it will not come back.
   */
  private static final double PAST_THE_BEST = 3;

  /** A step is the distance already gone over this: fine near the start, quick far from it. */
  private static final int STEP_DIVISOR = 5;

  /** The first step for the wires is short, since their answer is near the sheet's. */
  private static final double WIRE_STEP = 0.1;

  /**
   * Wires can happen to do better than the sheet, so their search starts this far above its answer.
   */
  private static final double WIRE_HEAD_START = 0.2;

  /**
   * A longer step takes fewer trials, but may pass over the range of λ that meets the tolerances.
   */
  private static final double LONGEST_STEP = 0.5;

  /** Tried in turn on the shield points when their own weights do not meet the tolerances. */
  private static final double[] EMPHASES = {1, 10, 0.1, 100, 0.01};

  private final Problem problem;
  private final QuadraticForm form;
  private final Job job;
  private int trials;

  /** A solution with its greatest ratio of error to tolerance. */
  record Found(double exponent, double lambda, double[] x, double worst) {
    boolean met() {
      return worst <= 1;
    }
  }

  ToleranceSearch(Problem problem, QuadraticForm form, Job job) {
    this.problem = problem;
    this.form = form;
    this.job = job;
  }

  /** The solution that meets the tolerances, or else the one that comes nearest. */
  Found run() {
    Found found = run(problem);
    boolean sparse =
        problem.terms(FieldGoal.class).stream()
            .anyMatch(goal -> addedPoints(goal) > goal.rows().rows() / 2);
    Found dense =
        found.met() || !sparse
            ? found
            : run(
                problem.withTerms(problem.terms().stream().map(ToleranceSearch::evened).toList()));
    if (dense != found && (dense.met() || dense.worst() < WORTH_REWEIGHTING * found.worst())) {
      job.report(
          Note.info(
              "The samples are too far apart for so near a coil, so the points between them were fitted too."));
      return dense;
    }
    return found;
  }

  /** The points that the engine added to a region's own, which have no weight. */
  private static int addedPoints(FieldGoal goal) {
    double[] weights = goal.target().sample().weights();
    return (int)
        IntStream.iterate(weights.length - 1, i -> i >= 0 && weights[i] == 0, i -> i - 1).count();
  }

  /** A goal whose added points have the mean weight, with the total as it was. */
  private static Term evened(Term term) {
    if (!(term instanceof FieldGoal goal)) {
      return term;
    }
    Target old = goal.target();
    double[] weights = old.sample().weights().clone();
    int own = weights.length - addedPoints(goal);
    Arrays.fill(weights, own, weights.length, Arrays.stream(weights).sum() / own);
    Sample sample =
        new Sample(
            old.points(),
            Vectors.scaled(weights, (double) own / weights.length),
            old.sample().outline(),
            old.sample().contains());
    return new FieldGoal(
        new Target(
            old.key(),
            old.shield(),
            sample,
            old.direction(),
            old.wanted(),
            old.tolerance(),
            old.strength(),
            old.peak(),
            old.freeOffset(),
            old.field()),
        goal.rows());
  }

  private Found run(Problem weighted) {
    boolean shielded =
        problem.targets().stream()
            .anyMatch(target -> target.shield() && target.tolerance().isPresent());
    Found best = search(RidgePath.of(weighted, form, 1, job));
    double chosen = 1;
    for (int k = 1; shielded && k < EMPHASES.length && !best.met(); k++) {
      Found other = search(RidgePath.of(weighted, form, EMPHASES[k], job));
      if (other.met() || other.worst() < WORTH_REWEIGHTING * best.worst()) {
        best = other;
        chosen = EMPHASES[k];
      }
    }
    if (chosen != 1) {
      job.report(
          Note.info(
              "The shield points were given "
                  + Units.number(chosen, 3)
                  + " times their weight, to serve the tolerances."));
    }
    return best;
  }

  private Found search(RidgePath path) {
    job.progress().stage("Searching for the tolerance");
    // The sheet's error is smooth and cheap, so it shows where to start trying wires.
    boolean wires = job.design().judgesWires();
    Found sheet =
        strongestMet(
            path,
            STRONGEST,
            LONGEST_STEP,
            x -> (wires ? problem.judge().fitSheet(x) : problem.judge().assessSheet(x)).worst());
    if (!wires) {
      return sheet;
    }
    double start = sheet.met() ? sheet.exponent() + WIRE_HEAD_START : STRONGEST;
    return strongestMet(
        path,
        start,
        sheet.met() ? WIRE_STEP : LONGEST_STEP,
        x -> problem.judge().assess(Solution.of(x)).worst());
  }

  /**
   * Weakens the penalty in growing steps until the tolerances are met, then bisects. The wires'
   * error jumps as loops come and go, so only a solution that was itself tried is ever returned.
   */
  private Found strongestMet(
      RidgePath path, double start, double firstStep, ToDoubleFunction<double[]> judge) {
    Found found = attempt(path, start, judge);
    Found nearest = found;
    double missed = start;
    while (!found.met()
        && found.exponent() > WEAKEST
        && found.worst() < PAST_THE_BEST * nearest.worst()) {
      missed = found.exponent();
      found =
          attempt(
              path,
              missed - Math.min(LONGEST_STEP, Math.max(firstStep, (start - missed) / STEP_DIVISOR)),
              judge);
      // A weaker penalty costs energy, so it must be clearly nearer to be worth it.
      nearest = found.worst() < CLEARLY_NEARER * nearest.worst() ? found : nearest;
    }
    if (!found.met()) {
      return nearest;
    }
    while (missed - found.exponent() > RESOLUTION) {
      Found middle = attempt(path, (missed + found.exponent()) / 2, judge);
      found = middle.met() ? middle : found;
      missed = middle.met() ? missed : middle.exponent();
    }
    return found;
  }

  private Found attempt(RidgePath path, double exponent, ToDoubleFunction<double[]> judge) {
    job.progress().checkCancelled();
    double lambda = path.scale() * Math.pow(10, exponent);
    double[] x = path.at(lambda);
    double worst = judge.applyAsDouble(x);
    job.progress().iteration("Error over tolerance", ++trials, worst);
    return new Found(exponent, lambda, x, worst);
  }
}

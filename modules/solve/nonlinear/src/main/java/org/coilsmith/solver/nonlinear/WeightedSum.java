package org.coilsmith.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;

/**
 * The two stages of Jia, Liu and Korvink: the mean squared field error plus the weighted quadratic
 * costs first, and from there with the norms of the current density too. Each cost is divided by
 * its value for the cheapest current of the right mean field.
 *
 * <p>Over m points, with r that reference current:
 *
 * <pre>
 * (1/m) Σ wᵢ ((Bᵢ − bᵢ − offset) / peak)² + scale · Σ weightₖ costₖ(x) / costₖ(r)
 * </pre>
 *
 * <p>The scale is 1, or is searched for in each stage to give a stated rms error.
 */
final class WeightedSum {
  /** The scale's range: from where the costs no longer count, to where the field no longer does. */
  private static final double LEAST_SCALE = 1e-12;

  private static final double MOST_SCALE = 1e6;

  /**
   * The share by which the rms error may fall short of the wanted one. Less takes more descents.
   */
  private static final double ACCURACY = 2e-3;

  /** An rms error above this means that the weights have pushed the field aside. */
  private static final double POOR_FIT = 0.1;

  /**
   * The first guess makes the costs this many times the squared error. It affects only the number
   * of trials.
   */
  private static final int FIRST_COST_OVER_ERROR = 10;

  private final SearchSpace space;
  private final Optional<Double> rms;
  private final Differentiable error;
  private final double[] reference;
  private final Descent descent;
  private double scale = 1;

  /** With the rms error that the weights are scaled to give, if any. */
  WeightedSum(SearchSpace space, Optional<Double> rms) {
    this.space = space;
    this.rms = rms;
    error = DifferentiableTerms.meanSquaredError(space.goals(false));
    double[] start = new Starts(space).matched(space.goals(false));
    reference = space.current(start);
    descent = new Descent(space, start, space.bounds(reference));
  }

  Descent descent() {
    return descent;
  }

  Solution solve() {
    Job job = space.job();
    List<Cost> all = space.terms(Cost.class);
    List<Cost> plain = List.copyOf(space.terms(Cost.Quadratic.class));
    double total = all.stream().mapToDouble(Cost::weight).sum();
    scale = rms.map(value -> FIRST_COST_OVER_ERROR * value * value / total).orElse(1.0);
    Cost peak = space.density(Double.POSITIVE_INFINITY);
    double firstPeak = Double.NaN;
    if (plain.size() < all.size()) {
      job.progress().stage("First stage: field and quadratic costs");
      stage(
          plain.isEmpty()
              ? List.of(new Cost.Quadratic("power", total, 1, space.resistance()))
              : plain);
      firstPeak = peak.value(descent.x());
      job.progress().stage("Second stage: all costs");
    }
    Solution solution = new TurnDescent(space, descent, stage(all)).finish();

    double reached = Math.sqrt(error.value(descent.x()));
    job.report(Figure.of("solver.rms_error", "Rms field error", reached, "%").lowerIsBetter());
    job.report(Figure.of("solver.weight_scale", "Factor on the objectives' weights", scale, ""));
    if (Double.isFinite(firstPeak)) {
      double gain = firstPeak / peak.value(descent.x());
      job.report(
          Figure.of("solver.spacing_gain", "Spacing gained at equal current", gain, "")
              .higherIsBetter());
    }
    if (rms.isPresent()) {
      job.report(
          Check.atMost(
              "The rms field error",
              reached,
              rms.get(),
              "%",
              "Make the region smaller, or the surface larger or finer, or raise solver.rms-error."));
    } else if (reached > POOR_FIT) {
      job.report(
          Note.warning(
              "The objectives' weights leave an rms field error of "
                  + Units.format(reached, "%")
                  + ". Make them far smaller, such as 1e-4, or give solver.rms-error."));
    }
    return solution;
  }

  /** Minimises with these costs, and returns the sum that it ended with. */
  private Differentiable stage(List<Cost> costs) {
    Differentiable sum = space.costs(costs, reference);
    if (rms.isEmpty()) {
      descent.minimise(error.plus(sum));
    } else {
      scale =
          WeightSearch.find(
              factor -> {
                descent.minimise(error.plus(sum.times(factor)));
                return (1 + ACCURACY) * Math.sqrt(error.value(descent.x())) / rms.get();
              },
              scale,
              LEAST_SCALE,
              MOST_SCALE,
              ACCURACY);
    }
    return error.plus(sum.times(scale));
  }
}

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
 */
final class WeightedSum {
  private static final double LEAST_SCALE = 1e-12;
  private static final double MOST_SCALE = 1e6;
  private static final double ACCURACY = 2e-3;

  /** An rms error above this means that the weights have pushed the field aside. */
  private static final double POOR_FIT = 0.1;

  private final Landscape landscape;
  private final Optional<Double> rms;
  private final Measure error;
  private final double[] reference;
  private final Descent descent;
  private double scale = 1;

  /** With the rms error that the weights are scaled to give, if any. */
  WeightedSum(Landscape landscape, Optional<Double> rms) {
    this.landscape = landscape;
    this.rms = rms;
    error = Measures.meanSquaredError(landscape.goals(false));
    double[] start = new Starts(landscape).matched(landscape.goals(false));
    reference = landscape.current(start);
    descent = new Descent(landscape, start, landscape.bounds(reference));
  }

  Descent descent() {
    return descent;
  }

  Solution solve() {
    Job job = landscape.job();
    List<Cost> all = landscape.terms(Cost.class);
    List<Cost> plain = List.copyOf(landscape.terms(Cost.Quadratic.class));
    double total = all.stream().mapToDouble(Cost::weight).sum();
    scale = rms.map(value -> 10 * value * value / total).orElse(1.0);
    Cost peak = landscape.density(Double.POSITIVE_INFINITY);
    double firstPeak = Double.NaN;
    if (plain.size() < all.size()) {
      job.progress().stage("First stage: field and quadratic costs");
      stage(
          plain.isEmpty()
              ? List.of(new Cost.Quadratic("power", total, 1, landscape.resistance()))
              : plain);
      firstPeak = peak.value(descent.x());
      job.progress().stage("Second stage: all costs");
    }
    Solution solution = new TurnDescent(landscape, descent, stage(all)).finish();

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
  private Measure stage(List<Cost> costs) {
    Measure sum = landscape.costs(costs, reference);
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

package org.coilsmith.objectives;

import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The values of the length objectives, which do not depend on the number of turns. */
@ServiceProvider(service = Metric.class, position = 250)
public final class LengthMetric implements Metric {
  @Override
  public String id() {
    return "length";
  }

  @Override
  public String description() {
    return "Current times length of wire, in both norms, for a design that makes either least.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (job.design().objectives().stream()
        .noneMatch(o -> o.extension() instanceof LengthObjective)) {
      return;
    }
    CurrentElements elements = outcome.problem().basis().elements();
    for (boolean manhattan : new boolean[] {false, true}) {
      String label = manhattan ? "Current times Manhattan length" : "Current times length";
      String key = manhattan ? "sheet.manhattan_length_A_m" : "sheet.length_A_m";
      double value =
          new Cost.Density(label, 1, elements, 1, manhattan).value(outcome.solution().x());
      job.report(Figure.of(key, label, value, "A m").lowerIsBetter());
    }
  }
}

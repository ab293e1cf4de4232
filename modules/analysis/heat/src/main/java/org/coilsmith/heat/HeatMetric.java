package org.coilsmith.heat;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The temperature of the conductor that would be built. */
@ServiceProvider(service = Metric.class, position = 700)
public final class HeatMetric implements Metric {
  @Override
  public String id() {
    return "heat";
  }

  @Override
  public String description() {
    return "The hot spot, the time to reach a limit, and the greatest continuous strength.";
  }

  @Override
  public List<String> tables(Design design) {
    return CoolingKeys.table(design).isPresent() ? List.of(HeatFindings.WARM_UP) : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    CoolingKeys.table(job.design()).ifPresent(table -> measure(table, outcome, job));
  }

  /** A coil on its wall, under the design's load. Cached, since a constraint asks too. */
  static HeatedWall heated(Settings table, Coil coil, Job job) {
    Design design = job.design();
    Wall wall = CoolingKeys.wall(table, job);
    double duty = CoolingKeys.dutyCycle(table, design);
    HeatedWall heated =
        job.cached(
            List.of(HeatedWall.class, wall, coil.winding(), coil.drive().current(), duty),
            () -> new HeatedWall(wall, Source.of(coil, duty, wall), job.progress()));
    if (heated.sources().isEmpty()) {
      throw table.error("no conductor lies on the former; check its size, its place and its units");
    }
    return heated;
  }

  private static void measure(Settings table, Outcome outcome, Job job) {
    job.progress().stage("Temperature");
    Coil coil = outcome.built();
    HeatedWall heated = heated(table, coil, job);
    double limit =
        table
            .find(Cooling.MAX_RISE)
            .or(() -> TemperatureConstraint.least(job.design()))
            .orElse(HeatFindings.USUAL_LIMIT);
    HeatFindings.of(heated, limit, job.progress()).forEach(job::report);
    double duty =
        CoolingKeys.dutyCycle(table, job.design()) * heated.factorFor(limit, job.progress());
    if (!Double.isFinite(duty)) {
      return;
    }
    job.report(
        Figure.of(
                "heat.max_duty_cycle",
                "Greatest duty cycle within the limit",
                Math.min(1, duty),
                "%")
            .higherIsBetter());
    job.report(
        Figure.of(
                "heat.max_continuous_current_A",
                "Greatest continuous current",
                Math.sqrt(duty) * Math.abs(coil.drive().current()),
                "A")
            .higherIsBetter());
    Accuracy.of(coil, outcome.problem())
        .strength()
        .ifPresent(
            strength ->
                job.report(
                    Figure.of(
                            "heat.max_continuous_" + strength.key(),
                            "Greatest continuous strength",
                            Math.sqrt(duty) * Math.abs(strength.value()),
                            strength.unit())
                        .higherIsBetter()));
  }
}

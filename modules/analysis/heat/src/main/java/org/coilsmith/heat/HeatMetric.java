package org.coilsmith.heat;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.impedance.Losses;
import org.coilsmith.spi.Metric;
import org.coilsmith.waveforms.api.Waveforms;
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
    Wall wall = CoolingKeys.wall(table, job);
    double duty = CoolingKeys.dutyCycle(table, job.design());
    if (!job.design().root().isWritten(Waveforms.key())) {
      return steadily(wall, coil, duty, job).required(table);
    }
    Losses losses = Losses.of(coil, primary(job), job).orElseThrow();
    return job.cached(
            List.of(HeatedWall.class, wall, losses, duty),
            () -> new HeatedWall(wall, Source.of(losses, List.of(coil), duty), job.progress()))
        .required(table);
  }

  /** A coil that was given without a target has no strength, and can play only a current. */
  static Target primary(Job job) {
    return job.design()
        .primaryTarget()
        .map(
            table ->
                job.cached(
                    List.of(HeatMetric.class, table),
                    () -> Target.primary(table.extension().targets(table.settings(), job))))
        .orElseGet(
            () ->
                Target.of(
                    "",
                    Sample.of(Points.of(Vec3.ZERO)),
                    job.design().axis().unit(),
                    new double[] {Double.NaN}));
  }

  private static HeatedWall steadily(Wall wall, Coil coil, double duty, Job job) {
    return job.cached(
        List.of(HeatedWall.class, wall, coil.winding(), coil.drive().current(), duty),
        () -> new HeatedWall(wall, Source.of(coil, duty, wall), job.progress()));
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
    Waveforms.of(job)
        .ifPresent(
            waveform ->
                HeatFindings.ripple(
                        heated,
                        List.of(waveform.currentOf(coil, outcome.problem().primaryTarget())),
                        job.progress())
                    .forEach(job::report));
    double given = CoolingKeys.dutyCycle(table, job.design());
    double duty =
        given * steadily(heated.wall(), coil, given, job).factorFor(limit, job.progress());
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

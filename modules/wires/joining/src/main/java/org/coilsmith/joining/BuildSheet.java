package org.coilsmith.joining;

import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** What to buy, how to wind it, and what the finished coil should measure on the bench. */
@ServiceProvider(service = Metric.class, position = 160)
public final class BuildSheet implements Metric {
  @Override
  public String id() {
    return "build";
  }

  @Override
  public String description() {
    return "The build sheet of a joined coil: wire, mass, lobes and bench figures.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (outcome.joined().isEmpty()) {
      return;
    }
    Coil coil = outcome.joined().get();
    Winding wire = coil.winding();
    double mass = wire.length() * wire.wire().area() * job.design().winding().get(JoinKeys.DENSITY);
    job.report(
        Figure.of("build.length_m", "Wire to cut, with leads", wire.length(), "m").lowerIsBetter());
    job.report(Figure.of("build.mass_kg", "Mass of the conductor", mass, "kg").lowerIsBetter());
    job.report(
        Figure.of("build.resistance_ohm", "Resistance to expect, at DC", coil.resistance(), "Ω")
            .lowerIsBetter());
    job.report(
        Figure.of(
                "build.inductance_H",
                "Inductance to expect, at low frequency",
                coil.inductance(job.progress()),
                "H")
            .lowerIsBetter());
    Accuracy.of(coil, outcome.problem())
        .efficiency("build")
        .ifPresent(
            figure ->
                job.report(
                    Figure.of(figure.key(), "Efficiency to expect", figure.value(), figure.unit())
                        .higherIsBetter()));
  }
}

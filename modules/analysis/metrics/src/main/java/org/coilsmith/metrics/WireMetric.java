package org.coilsmith.metrics;

import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The electrical and mechanical figures of the wires themselves. */
@ServiceProvider(service = Metric.class, position = 100)
public final class WireMetric implements Metric {
  @Override
  public String id() {
    return "wires";
  }

  @Override
  public String description() {
    return "Inductance, resistance, length, spacing, torque and figures of merit, from the wires.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Target primary = outcome.problem().primaryTarget();
    outcome
        .coils()
        .forEach(
            (block, coil) -> {
              electrical(block, coil, primary, job);
              size(block, coil.winding(), job);
              torque(block, coil, job);
            });
    outcome
        .problem()
        .model()
        .surface()
        .ifPresent(
            mesh ->
                job.report(
                    Figure.of(
                        "wires.contours",
                        "Contour levels",
                        outcome.problem().judge().contours(outcome.solution()),
                        "")));
    job.report(Figure.of("wires.loops", "Loops", outcome.wires().winding().paths().size(), ""));
    new WireSpacing(outcome, job).report();
  }

  private static void electrical(String block, Coil coil, Target primary, Job job) {
    double inductance = coil.inductance(job.progress());
    double resistance = coil.resistance();
    double current = coil.drive().current();
    job.report(Figure.of(block + ".inductance_H", "Inductance", inductance, "H").lowerIsBetter());
    job.report(Figure.of(block + ".resistance_ohm", "Resistance", resistance, "Ω").lowerIsBetter());
    Merit.of(coil.drive().efficiency(), primary)
        .ifPresent(
            merit -> {
              job.report(merit.inductive(block, inductance));
              job.report(merit.resistive(block, resistance));
            });
    job.report(
        Figure.of(block + ".energy_J", "Stored energy", inductance * current * current / 2, "J")
            .lowerIsBetter());
    job.report(
        Figure.of(block + ".power_W", "Power", resistance * current * current, "W")
            .lowerIsBetter());
  }

  private static void size(String block, Winding winding, Job job) {
    WireSection wire = winding.wire();
    job.report(
        Figure.of(block + ".length_m", "Wire length", winding.length(), "m").lowerIsBetter());
    if (wire.round()) {
      job.report(Figure.of(block + ".wire_diameter_m", "Wire diameter", wire.width(), "m"));
    } else {
      // The contract wants a diameter: this is the round wire of the same inductance.
      job.report(
          Figure.of(
              block + ".wire_diameter_m",
              "Round wire of equal inductance",
              2 * wire.meanDistance() * Math.exp(0.25),
              "m"));
      job.report(Figure.of(block + ".wire_width_m", "Conductor width", wire.width(), "m"));
      job.report(Figure.of(block + ".wire_height_m", "Conductor height", wire.height(), "m"));
    }
  }

  private static void torque(String block, Coil coil, Job job) {
    Vec3 unitField = job.design().axis().unit();
    double[] torque =
        coil.basis().elements().torque(position -> unitField).times(coil.winding().currents(1));
    job.report(
        Figure.of(
                block + ".torque_Nm_per_A_per_T",
                "Torque in a uniform B0",
                Vectors.norm(torque),
                "N m/A/T")
            .lowerIsBetter());
  }
}

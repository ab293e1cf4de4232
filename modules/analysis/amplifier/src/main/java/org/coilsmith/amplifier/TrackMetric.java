package org.coilsmith.amplifier;

import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/**
 * The resistance if the turns were cut from a sheet: all as wide as the tightest place allows, or
 * each as wide as its own place does (Sanchez Lopez et al., 2018, equations 10 and 8).
 *
 * <p>With c = |J| / I the turns per metre, g the gap and Rs the resistance per square:
 *
 * <pre>
 * constant:  Rs Σ area c / (1 / max c − g)
 * varying:   Rs Σ area c² / (1 − g c)
 * </pre>
 */
@ServiceProvider(service = Metric.class, position = 640)
public final class TrackMetric implements Metric {
  @Override
  public String id() {
    return "track-width";
  }

  @Override
  public String description() {
    return "The resistance of tracks of the greatest constant width, and of varying width.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Problem problem = outcome.problem();
    if (problem.model().surface().isEmpty()) {
      return;
    }
    double[] x = outcome.solution().x();
    double current =
        Contours.step(
            problem.model().streamFunction(x), problem.judge().contours(outcome.solution()));
    CurrentElements elements = problem.basis().elements();
    // Turns per metre, across the current.
    double[] crowding =
        elements.densityOf(x).stream().mapToDouble(j -> j.norm() / current).toArray();
    double gap = job.design().winding().get(Keys.GAP);
    double narrowest = 1 / Vectors.maxAbs(crowding) - gap;
    if (!(narrowest > 0)) {
      return;
    }
    WireSection wire = outcome.wires().winding().wire();
    double perSquare =
        wire.round() ? job.design().sheetResistance() : 1 / (wire.conductivity() * wire.height());
    double length = Vectors.dot(crowding, elements.areas());
    double squares =
        IntStream.range(0, crowding.length)
            .mapToDouble(
                i -> elements.areas()[i] * crowding[i] * crowding[i] / (1 - gap * crowding[i]))
            .sum();
    job.report(
        Figure.of("sheet.track_width_m", "Widest track of constant width", narrowest, "m")
            .higherIsBetter());
    job.report(
        Figure.of(
                "sheet.resistance_constant_width_ohm",
                "Resistance, constant width",
                perSquare * length / narrowest,
                "Ω")
            .lowerIsBetter());
    job.report(
        Figure.of(
                "sheet.resistance_varying_width_ohm",
                "Resistance, varying width",
                perSquare * squares,
                "Ω")
            .lowerIsBetter());
  }
}

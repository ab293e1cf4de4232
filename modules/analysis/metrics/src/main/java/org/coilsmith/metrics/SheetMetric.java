package org.coilsmith.metrics;

import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Figure;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The figures of the continuous current, and how much of them the wires keep. */
@ServiceProvider(service = Metric.class, position = 200)
public final class SheetMetric implements Metric {
  @Override
  public String id() {
    return "sheet";
  }

  @Override
  public String description() {
    return "Power, energy and current density of the continuous current.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Problem problem = outcome.problem();
    double[] x = outcome.solution().x();
    double energy = problem.basis().energy(x, job.progress());
    job.report(
        Figure.of("sheet.power_W", "Power", problem.basis().resistance().value(x), "W")
            .lowerIsBetter());
    job.report(Figure.of("sheet.energy_J", "Stored energy", energy, "J").lowerIsBetter());
    job.report(Figure.of("solver.unknowns", "Unknowns", x.length, ""));
    if (problem.model().surface().isEmpty()) {
      return;
    }
    double step =
        Contours.step(
            problem.model().streamFunction(x), problem.judge().contours(outcome.solution()));
    double steepest =
        problem.basis().elements().densityOf(x).stream().mapToDouble(Vec3::norm).max().orElse(0);
    job.report(Figure.of("sheet.current_A", "Current", step, "A"));
    job.report(
        Figure.of("sheet.inductance_H", "Inductance", 2 * energy / (step * step), "H")
            .lowerIsBetter());
    job.report(
        Figure.of("sheet.min_spacing_m", "Least spacing", step / steepest, "m").higherIsBetter());
    job.report(
        Figure.of("sheet.max_current_density_A_per_m", "Peak current density", steepest, "A/m")
            .lowerIsBetter());
    problem
        .primaryTarget()
        .strength()
        .ifPresent(strength -> merits(outcome, strength.value(), step, energy, job));
  }

  /** As the papers define them: by the requested strength, with no slope fitted. */
  private static void merits(
      Outcome outcome, double strength, double step, double energy, Job job) {
    Problem problem = outcome.problem();
    Coil wires = outcome.wires();
    Accuracy.of(wires, problem)
        .efficiency("sheet")
        .ifPresent(
            figure ->
                job.report(
                    Figure.of(figure.key(), figure.label(), strength / step, figure.unit())
                        .higherIsBetter()));
    Optional<Merit> ofWires = Merit.of(wires.drive().efficiency(), problem.primaryTarget());
    if (ofWires.isEmpty()) {
      return;
    }
    // For one ampere of drive, the sheet's efficiency is its strength and its inductance twice its
    // energy.
    job.report(new Merit(strength, ofWires.get().order()).inductive("sheet", 2 * energy));
    double merit = ofWires.get().inductive("wires", wires.inductance(job.progress())).value();
    // Here the sheet's slope is fitted as the wires' is, so that like is compared with like.
    double slope = problem.judge().fitSheet(outcome.solution().x()).drive().efficiency();
    job.report(
        Figure.of(
                "wires.merit_below_sheet",
                "Figure of merit below the sheet's",
                1 - merit * 2 * energy / (slope * slope),
                "%")
            .lowerIsBetter());
  }
}

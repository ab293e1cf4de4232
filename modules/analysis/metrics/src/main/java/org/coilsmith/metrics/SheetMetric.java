package org.coilsmith.metrics;

import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Keys;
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
    job.report(
        Figure.of(
            "sheet.thickness_m",
            "Sheet thickness",
            job.design().conductor().get(Keys.THICKNESS),
            "m"));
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

  /**
   * The papers take the sheet's efficiency from the requested strength. A sheet that uses up its
   * tolerance falls short of that strength, so the figures that are set beside the wires' have a
   * slope that is fitted as theirs is.
   */
  private static void merits(
      Outcome outcome, double strength, double step, double energy, Job job) {
    Problem problem = outcome.problem();
    Coil wires = outcome.wires();
    double slope = problem.judge().fitSheet(outcome.solution().x()).drive().efficiency();
    Accuracy.of(wires, problem)
        .efficiency("sheet")
        .ifPresent(
            figure -> {
              job.report(like(figure, fitted(figure), figure.label(), slope / step));
              job.report(strength("sheet", figure, slope));
              outcome
                  .coils()
                  .forEach(
                      (block, coil) ->
                          job.report(
                              strength(
                                  block,
                                  figure,
                                  coil.drive().efficiency() * coil.drive().current())));
              job.report(
                  like(
                      figure,
                      figure.key(),
                      "Efficiency by the requested strength",
                      strength / step));
            });
    Optional<Merit> ofWires = Merit.of(wires.drive().efficiency(), problem.primaryTarget());
    if (ofWires.isEmpty()) {
      return;
    }
    // For one ampere of drive, the sheet's efficiency is its strength and its inductance twice its
    // energy.
    Figure sheet = new Merit(slope, ofWires.get().order()).inductive("sheet", 2 * energy);
    job.report(like(sheet, fitted(sheet), sheet.label(), sheet.value()));
    job.report(
        like(
            sheet,
            sheet.key(),
            "η²/L by the requested strength",
            strength * strength / (2 * energy)));
    double merit = ofWires.get().inductive("wires", wires.inductance(job.progress())).value();
    job.report(
        Figure.of(
                "wires.merit_below_sheet",
                "Figure of merit below the sheet's",
                1 - merit / sheet.value(),
                "%")
            .lowerIsBetter());
  }

  /** The sheet and the wires are driven apart, and their energies and powers go as this squared. */
  private static Figure strength(String block, Figure efficiency, double value) {
    String name = efficiency.name().replace("efficiency", "fitted_strength").replace("_per_A", "");
    return Figure.of(
        block + "." + name, "Fitted strength", value, efficiency.unit().replace("/A", ""));
  }

  private static String fitted(Figure figure) {
    return "sheet.fitted_" + figure.name();
  }

  private static Figure like(Figure figure, String key, String label, double value) {
    return new Figure(key, label, value, figure.unit(), figure.better());
  }
}

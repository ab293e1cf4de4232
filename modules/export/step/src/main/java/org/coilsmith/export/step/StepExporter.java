package org.coilsmith.export.step;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** wires.step: the wire that would be wound, as paths along which CAD can sweep its section. */
@ServiceProvider(service = Exporter.class, position = 1045)
public final class StepExporter implements Exporter {
  private static final String FILE = "wires.step";

  /**
   * Of the conductor's thinner side. A sweep folds over itself where the radius is under a half.
   */
  private static final double USUAL_RADIUS = 0.6;

  private static final double USUAL_TOLERANCE = 1.0 / 30;

  /** Of the conductor's thinner side, for both keys. Less would only multiply the knots. */
  private static final double LEAST = 1e-3;

  private static final Parameter<Double> RADIUS =
      Parameter.length(
              "corner-radius",
              "What a right angle in the path is rounded to; sharper corners come out tighter. By default 0.6 of the conductor's thinner side.")
          .optional();
  private static final Parameter<Double> TOLERANCE =
      Parameter.length(
              "tolerance",
              "How closely the curves follow the rounded path; more gives fewer control points. By default a thirtieth of that side.")
          .optional();

  @Override
  public String id() {
    return "step";
  }

  @Override
  public String title() {
    return "Centre line for CAD (STEP)";
  }

  @Override
  public String description() {
    return "The wire's centre line as smooth curves in wires.step, in millimetres: the joined path, or else each loop.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RADIUS, TOLERANCE);
  }

  @Override
  public List<String> files(Design design) {
    return List.of(FILE);
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    List<SmoothCurve> curves = curves(run, settings, progress);
    folder.writeText(FILE, out -> StepWriter.write(run.name(), curves, out));
    return findings(run, settings, curves);
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    List<SmoothCurve> curves = curves(run, settings, progress);
    List<Finding> findings = new ArrayList<>(findings(run, settings, curves));
    findings.add(
        Figure.of(
            "option." + RADIUS.key(),
            "Corner radius",
            length(RADIUS, USUAL_RADIUS, run, settings),
            "m"));
    findings.add(
        Figure.of(
            "option." + TOLERANCE.key(),
            "Tolerance",
            length(TOLERANCE, USUAL_TOLERANCE, run, settings),
            "m"));
    return Optional.of(
        new Scene(
            Optional.empty(),
            List.of(),
            curves.stream().map(curve -> drawn(curve.spline())).toList(),
            findings));
  }

  private static Points drawn(Spline spline) {
    int steps = 4;
    return Points.generate(
        steps * spline.spans() + 1,
        k -> {
          int span = Math.min(k / steps, spline.spans() - 1);
          return spline.at(
              span,
              spline.knot(span)
                  + (spline.knot(span + 1) - spline.knot(span)) * (k - steps * span) / steps);
        });
  }

  private static List<SmoothCurve> curves(Run run, Settings settings, Progress progress) {
    double radius = length(RADIUS, USUAL_RADIUS, run, settings);
    double tolerance = length(TOLERANCE, USUAL_TOLERANCE, run, settings);
    return run.built().winding().paths().stream()
        .filter(path -> path.length() > 0)
        .map(path -> SmoothCurve.fit(path, radius, tolerance, progress))
        .toList();
  }

  private static double length(Parameter<Double> key, double usual, Run run, Settings settings) {
    double length = settings.find(key).orElse(usual * thinnerSide(run));
    if (length < LEAST * thinnerSide(run)) {
      throw settings.error(
          key,
          "this is under a thousandth of the conductor; give at least "
              + Units.format(LEAST * thinnerSide(run), "m"));
    }
    return length;
  }

  private static double thinnerSide(Run run) {
    WireSection wire = run.built().winding().wire();
    return Math.min(wire.width(), wire.height());
  }

  private static List<Finding> findings(Run run, Settings settings, List<SmoothCurve> curves) {
    SmoothCurve tightest =
        curves.stream()
            .min(Comparator.comparingDouble(SmoothCurve::radius))
            .orElseThrow(() -> settings.error("the wire has no length"));
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Figure.of(
                    "step.length_m",
                    "Length of the STEP curves",
                    curves.stream().mapToDouble(SmoothCurve::length).sum(),
                    "m"),
                Figure.of(
                        "step.max_departure_m",
                        "Their departure from the wire",
                        curves.stream().mapToDouble(SmoothCurve::departure).max().orElseThrow(),
                        "m")
                    .lowerIsBetter(),
                Figure.of("step.min_radius_m", "Their tightest bend", tightest.radius(), "m")
                    .higherIsBetter()));
    WireSection wire = run.built().winding().wire();
    double half = Math.max(wire.width(), wire.height()) / 2;
    if (tightest.radius() < half) {
      findings.add(
          Note.warning(
              FILE
                  + " bends to a radius of "
                  + Units.format(tightest.radius(), "m")
                  + " at "
                  + Units.format(tightest.tightest())
                  + ", where a sweep of a section "
                  + Units.format(2 * half, "m")
                  + " across "
                  + (wire.round() ? "folds" : "may fold")
                  + " over itself; raise export.step.corner-radius"));
    }
    return findings;
  }
}

package com.example.rotarygcode;

import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/**
 * Mills the wires' grooves in a cylindrical former. The machine's X is the coil's z, its A turns
 * the former, and its Z is zero on the cylinder through the wires' centres.
 */
@ServiceProvider(service = Exporter.class)
public final class RotaryGcode implements Exporter {
  private static final Parameter<Double> FEED =
      Parameter.length("feed-per-minute", "How far the cutter moves along a groove in a minute.")
          .withDefault("300 mm");
  private static final Parameter<Double> CLEARANCE =
      Parameter.length("clearance", "The cutter's height above the wires between grooves.")
          .withDefault("10 mm");

  /** How far a coarse mesh may bring a wire inside its cylinder, as a share of the radius. */
  private static final double ROUNDNESS = 0.03;

  @Override
  public String id() {
    return "rotary-gcode";
  }

  @Override
  public String description() {
    return "G-code that mills each loop's groove in a cylinder, on a rotary axis.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FEED, CLEARANCE);
  }

  @Override
  public Optional<String> objection(Run run) {
    DoubleSummaryStatistics radii = radii(run.wires().winding());
    return radii.getMin() > (1 - ROUNDNESS) * radii.getMax()
        ? Optional.empty()
        : Optional.of("the wires do not lie on one cylinder about the z axis");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Winding winding = run.wires().winding();
    folder.writeText(
        "grooves.nc",
        out -> {
          out.write(line("(Z0 is at a radius of %.3f mm)", 1e3 * radii(winding).getMax()));
          out.write("G21 G90 G94\n");
          for (WirePath path : winding.paths()) {
            progress.checkCancelled();
            groove(path.points(), winding.wire().height() / 2, settings, out);
          }
          out.write(line("G0 Z%.3f", 1e3 * settings.get(CLEARANCE)));
          out.write("M2\n");
        });
    return List.of(
        Figure.of(
            "gcode.cutting_time_s",
            "Time to mill the grooves",
            60 * winding.length() / settings.get(FEED),
            "s"));
  }

  private static void groove(Points points, double depth, Settings settings, Writer out)
      throws IOException {
    double feed = settings.get(FEED);
    double angle = degrees(points.get(0));
    out.write(line("G0 Z%.3f", 1e3 * settings.get(CLEARANCE)));
    out.write(line("G0 X%.3f A%.4f", 1e3 * points.get(0).z(), angle));
    out.write(line("G1 Z%.3f F%.1f", -1e3 * depth, 1e3 * feed));
    // Inverse-time feed keeps the speed along the groove, however X and A share a move.
    out.write("G93\n");
    for (int i = 1; i < points.size(); i++) {
      Vec3 to = points.get(i);
      angle += Math.IEEEremainder(degrees(to) - angle, 360);
      double step = Math.max(1e-6, to.distance(points.get(i - 1)));
      out.write(line("G1 X%.3f A%.4f F%.3f", 1e3 * to.z(), angle, feed / step));
    }
    out.write("G94\n");
  }

  private static DoubleSummaryStatistics radii(Winding winding) {
    return winding.paths().stream()
        .flatMap(path -> path.points().stream())
        .mapToDouble(point -> Math.hypot(point.x(), point.y()))
        .summaryStatistics();
  }

  private static double degrees(Vec3 point) {
    return Math.toDegrees(Math.atan2(point.y(), point.x()));
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}

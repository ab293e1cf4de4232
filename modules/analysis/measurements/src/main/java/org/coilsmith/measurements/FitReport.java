package org.coilsmith.measurements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.measurements.PoseFit.Pose;
import org.coilsmith.measurements.PoseFit.Unknown;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.numerics.api.Vectors;

/** Puts a fit into figures and warnings. */
final class FitReport {
  private static final String BLOCK = "measurement.";
  private static final double POOR_FIT = 0.1;
  private static final double ODD_SCALE = 0.25;

  private final Comparison fields;
  private final Pose pose;
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>();

  FitReport(Comparison fields, Pose pose, Settings settings) {
    this.fields = fields;
    this.pose = pose;
    this.settings = settings;
  }

  /** For the coil that was driven with this current in A, and the unknowns that were asked for. */
  List<Finding> findings(Coil coil, Target target, List<Unknown> wanted, double current) {
    if (settings.find(MeasurementKeys.CHANNEL).isEmpty()
        && Double.isFinite(coil.drive().efficiency())) {
      target
          .strength()
          .ifPresent(strength -> efficiency(coil.drive().efficiency(), strength, target));
    }
    fitted(Unknown.SCALE, "scale", "", "Measured over simulated", "", 1);
    for (Axis axis : Axis.values()) {
      fitted(
          Unknown.SHIFTS.get(axis.ordinal()),
          "shift_" + axis.id(),
          "_m",
          "Shift along " + axis.id(),
          "m",
          1);
    }
    for (Axis axis : Axis.values()) {
      fitted(
          Unknown.TURNS.get(axis.ordinal()),
          "rotation_" + axis.id(),
          "_rad",
          "Rotation about " + axis.id(),
          "deg",
          1);
    }
    fitted(Unknown.OFFSET, "offset", "_T", "Uniform offset", "T", current);
    residual();
    List<String> held =
        wanted.stream()
            .filter(unknown -> !pose.errors().containsKey(unknown))
            .map(
                unknown ->
                    unknown
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replace("shift_", "shift along ")
                        .replace("turn_", "rotation about "))
            .toList();
    if (!held.isEmpty()) {
      findings.add(
          Note.info(
              "The map does not determine these, so they are held at zero: "
                  + String.join(", ", held)
                  + "."));
    }
    double scale = pose.get(Unknown.SCALE);
    if (scale < 0) {
      findings.add(
          Note.warning(
              "The measured field has the opposite sign: the leads, an axis or the sense of the phase are reversed."));
    }
    if (Math.abs(Math.abs(scale) - 1) > ODD_SCALE) {
      findings.add(
          Note.warning(
              "The measured field is "
                  + Units.number(Math.abs(scale), 3)
                  + " times the simulated one. Check the current, the units and the size."));
    }
    return findings;
  }

  private void efficiency(double designed, Quantity strength, Target target) {
    int order = -strength.dimension().metre();
    String unit = "T/" + (order == 0 ? "" : order == 1 ? "m/" : "m^" + order + "/") + "A";
    String suffix = "_" + unit.replace("/", "_per_").replace("^", "");
    double size = settings.get(MeasurementKeys.SIZE);
    double expected = designed / Math.pow(size, order + 1);
    double scale = Math.abs(pose.get(Unknown.SCALE));
    findings.add(
        Figure.of(BLOCK + "efficiency" + suffix, "Measured efficiency", scale * expected, unit)
            .higherIsBetter());
    findings.add(
        Figure.of(BLOCK + "simulated_efficiency" + suffix, "Simulated efficiency", expected, unit));
    if (size != 1) {
      findings.add(
          Figure.of(
                  BLOCK + "full_size_efficiency" + suffix,
                  "Measured, at full size",
                  scale * designed,
                  unit)
              .higherIsBetter());
    }
    if (order > 0
        && target.field().isPresent()
        && settings
            .find(MeasurementKeys.COMPONENT)
            .map(id -> Axis.of(id).unit().equals(target.direction()))
            .orElse(true)) {
      // As experimenters find it, from the map alone: the slope against the wanted shape.
      Predicate<Vec3> region =
          target.sample().outline().isPresent()
              ? target.sample().contains()
              : around(target.points());
      SimpleRegression line = new SimpleRegression();
      for (int i = 0; i < fields.points().size(); i++) {
        Vec3 point = fields.points().get(i).minus(pose.shift());
        if (region.test(point.times(1 / size))) {
          line.addData(
              target.field().get().applyAsDouble(point) / strength.value(), fields.measured()[i]);
        }
      }
      if (line.getN() > 2 && Math.abs(line.getSlope()) > 3 * line.getSlopeStdErr()) {
        findings.add(
            Figure.of(
                BLOCK + "slope" + suffix, "Slope of the map in the region", line.getSlope(), unit));
      }
    }
  }

  /** For a region of bare points, the ellipsoid within the box around them. */
  private static Predicate<Vec3> around(Points points) {
    Bounds box = points.bounds();
    return point ->
        IntStream.range(0, 3)
                .mapToDouble(
                    axis ->
                        Math.pow(
                            2
                                * point.minus(box.centre()).get(axis)
                                / Math.max(box.size().get(axis), 1e-3 * box.diagonal()),
                            2))
                .sum()
            <= 1.01;
  }

  private void fitted(
      Unknown unknown, String name, String suffix, String label, String unit, double factor) {
    Double error = pose.errors().get(unknown);
    if (error != null) {
      findings.add(Figure.of(BLOCK + name + suffix, label, pose.get(unknown) * factor, unit));
      findings.add(
          Figure.of(
              BLOCK + name + "_error" + suffix,
              label + ", standard error",
              error * Math.abs(factor),
              unit));
    }
  }

  private void residual() {
    double[] residual = fields.residual();
    double peak =
        Math.max(Vectors.maxAbs(fields.simulated()), 1e-3 * Vectors.maxAbs(fields.measured()));
    double rms = Vectors.norm(residual) / Math.sqrt(residual.length);
    double greatest = Vectors.maxAbs(residual) / peak;
    findings.add(
        Figure.of(BLOCK + "residual_rms", "Residual, rms", rms / peak, "%").lowerIsBetter());
    findings.add(
        Figure.of(BLOCK + "residual_max", "Residual, greatest", greatest, "%").lowerIsBetter());
    findings.add(
        Figure.of(BLOCK + "residual_rms_T_per_A", "Residual field, rms", rms, "T/A")
            .lowerIsBetter());
    findings.add(Figure.of(BLOCK + "points", "Points", residual.length, ""));
    if (rms / peak > POOR_FIT) {
      findings.add(
          Note.warning(
              "The map does not look like this coil's field, so the fit means little. Check the axes, the origin and the component."));
    }
    settings
        .find(MeasurementKeys.TOLERANCE)
        .ifPresent(
            tolerance ->
                findings.add(
                    Check.atMost(
                        "The residual of " + settings.place().key(),
                        greatest,
                        tolerance,
                        "%",
                        "The residual's map shows where the built coil departs from the design.")));
  }
}

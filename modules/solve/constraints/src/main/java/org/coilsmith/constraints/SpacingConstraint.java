package org.coilsmith.constraints;

import java.util.List;
import java.util.OptionalDouble;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Keeps the wires apart. */
@ServiceProvider(service = Constraint.class, position = 210)
public final class SpacingConstraint extends TurnConstraint {
  private static final Parameter<Double> MIN =
      Parameter.length(
              "min",
              "The least distance between centre lines; by default the conductor's width and gap.")
          .optional()
          .withExample("4 mm");

  @Override
  public String id() {
    return "spacing";
  }

  @Override
  public String description() {
    return "Keeps the wires apart, by the number of contours if that is \"auto\", or else by spreading the current.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MIN);
  }

  @Override
  TurnLimit limit(Settings settings, Job job) {
    double least = Math.max(settings.find(MIN).orElse(0.0), job.design().pitch());
    if (least == 0) {
      throw settings.error("give min, or give the conductor's size under [winding]");
    }
    return new TurnLimit(TurnLimit.Kind.SPACING, least);
  }

  @Override
  OptionalDouble ofWires(Outcome outcome, Job job) {
    return WireGaps.betweenPaths(outcome.wires().winding()).stream()
        .mapToDouble(Segments.Gap::length)
        .findFirst();
  }

  @Override
  String advice() {
    return "Use fewer winding.contours, or allow more current.";
  }
}

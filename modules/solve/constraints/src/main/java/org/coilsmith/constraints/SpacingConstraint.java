package org.coilsmith.constraints;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Keeps the wires apart. */
@ServiceProvider(service = Constraint.class, position = 210)
public final class SpacingConstraint implements Constraint {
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
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    double least = Math.max(settings.find(MIN).orElse(0.0), job.design().pitch());
    if (least == 0) {
      throw settings.error("give min, or give the conductor's size under [winding]");
    }
    return List.of(new TurnLimit(TurnLimit.Kind.SPACING, least));
  }
}

package org.coilsmith.constraints;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the drive current. */
@ServiceProvider(service = Constraint.class, position = 220)
public final class CurrentConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max", "A", Range.POSITIVE, "The greatest current at the requested strength.")
          .withExample("100 A");

  @Override
  public String id() {
    return "current";
  }

  @Override
  public String description() {
    return "Bounds the current, by the number of contours if that is \"auto\", or else by reshaping the coil.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    return List.of(new TurnLimit(TurnLimit.Kind.CURRENT, settings.get(MAX)));
  }
}

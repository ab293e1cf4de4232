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

/** Bounds the inductance. */
@ServiceProvider(service = Constraint.class, position = 230)
public final class InductanceConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical("max", "uH", Range.POSITIVE, "The greatest inductance.")
          .withExample("100 uH");

  @Override
  public String id() {
    return "inductance";
  }

  @Override
  public String description() {
    return "Bounds the inductance, by the number of contours if that is \"auto\", or else by reshaping the coil.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    return List.of(new TurnLimit(TurnLimit.Kind.INDUCTANCE, settings.get(MAX)));
  }
}

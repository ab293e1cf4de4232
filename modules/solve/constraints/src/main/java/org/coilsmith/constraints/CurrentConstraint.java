package org.coilsmith.constraints;

import java.util.List;
import java.util.OptionalDouble;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the drive current. */
@ServiceProvider(service = Constraint.class, position = 220)
public final class CurrentConstraint extends TurnConstraint {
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
  TurnLimit limit(Settings settings, Job job) {
    return new TurnLimit(TurnLimit.Kind.CURRENT, settings.get(MAX));
  }

  @Override
  OptionalDouble ofWires(Outcome outcome, Job job) {
    return OptionalDouble.of(Vectors.maxAbs(outcome.built().currents()));
  }

  @Override
  String advice() {
    return "Use more turns, or ask for less strength.";
  }
}

package org.coilsmith.eddy;

import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the field of the eddy currents in the target regions. */
@ServiceProvider(service = Constraint.class, position = 610)
public final class EddyFieldConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "%",
              Range.POSITIVE,
              "The greatest eddy field after a step, as a share of the greatest wanted field.")
          .withExample("0.5 %");
  private static final Parameter<Double> AFTER =
      Parameter.physical(
              "after",
              "ms",
              Range.NOT_NEGATIVE,
              "The time after the step from which the limit holds.")
          .withDefault("0 ms");
  private static final Parameter<Boolean> PRE_EMPHASIS =
      Parameter.flag(
          "pre-emphasis",
          false,
          "Leave out the part that has the wanted field's shape, which the amplifier can make good.");

  @Override
  public String id() {
    return "eddy-field";
  }

  @Override
  public String description() {
    return "Bounds the residual field of the eddy currents, which makes the coil shield itself.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX, AFTER, PRE_EMPHASIS);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    return List.copyOf(
        residual(problem, settings, job)
            .limits(
                problem.basis(),
                settings.get(AFTER),
                settings.get(PRE_EMPHASIS),
                settings.get(MAX)));
  }

  /** A given coil is not solved, so a limit with no meaning has not been refused yet. */
  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    residual(outcome.problem(), settings, job);
  }

  private static ResidualField residual(Problem problem, Settings settings, Job job) {
    EddyModes modes = Conductors.required(settings, job);
    List<Target> targets = problem.targets().stream().filter(target -> !target.shield()).toList();
    if (!targets.stream().allMatch(Target::prescribed)) {
      throw settings.error(
          "the residual is a share of the wanted field, and a target here prescribes none; use kind = \"eddy-current\", or a [[shield]] on the conductor");
    }
    return new ResidualField(modes, targets, job.progress());
  }
}

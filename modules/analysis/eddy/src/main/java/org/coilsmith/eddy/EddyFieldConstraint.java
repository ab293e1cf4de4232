package org.coilsmith.eddy;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.magnet.Layout;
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
    return List.of(limit(problem.basis(), settings, job));
  }

  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    return List.of(limit(basis, settings, job));
  }

  private static Limit limit(CurrentBasis basis, Settings settings, Job job) {
    EddyModes modes = Conductors.required(settings, job);
    if (!Layout.targets(job).stream().allMatch(Target::prescribed)) {
      throw settings.error(
          "the residual is a share of the wanted field, and a target here prescribes none; use kind = \"eddy-current\", or a [[shield]] on the conductor");
    }
    boolean preEmphasis = settings.get(PRE_EMPHASIS);
    return new Limit.Rows(
        preEmphasis ? "residual eddy field after pre-emphasis" : "residual eddy field",
        ResidualField.of(modes, job)
            .rows(modes.excitation(basis, job.progress()), settings.get(AFTER), preEmphasis),
        settings.get(MAX),
        "%");
  }
}

package org.coilsmith.eddy;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the induced current density, against hot spots. */
@ServiceProvider(service = Constraint.class, position = 620)
public final class EddyCurrentConstraint implements Constraint {
  private static final String LABEL = "induced current density";

  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "A/m",
              Range.POSITIVE,
              "The greatest current per width in the conducting surfaces, just after a step to the requested strength.")
          .withExample("2 kA/m");

  @Override
  public String id() {
    return "eddy-current";
  }

  @Override
  public String description() {
    return "Bounds the current density that a step induces in the conducting surfaces.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    List<Matrix> rows =
        Conductors.required(settings, job).densityRows(problem.basis(), job.progress());
    return List.of(new Limit.Pointwise(LABEL, rows, settings.get(MAX), "A/m"));
  }

  /** A given coil is not solved, so a missing conductor has not been refused yet. */
  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    Conductors.required(settings, job);
  }
}

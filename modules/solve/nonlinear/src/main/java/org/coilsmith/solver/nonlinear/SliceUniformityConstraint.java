package org.coilsmith.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Keeps the size of a non-linear gradient even within each slice: constraint 5 of Jia et al. */
@ServiceProvider(service = Constraint.class, position = 900)
public final class SliceUniformityConstraint implements Constraint {
  static final Parameter<Vec3> NORMAL =
      Parameter.of(
              "normal",
              new ValueType.Triple(new ValueType.Real(Range.between(-1e9, 1e9))),
              "The direction across the slices.")
          .withExample(List.of(0, 1, 0));
  private static final Parameter<Double> NU_RMS =
      Parameter.real(
              "nu-rms",
              Range.POSITIVE,
              "The greatest rms slope of the gradient's size within slices, over the root of the power, in T/m^2/W^0.5. By default that of the linear coil.")
          .optional();
  private static final Parameter<Double> VARIATION =
      Parameter.physical(
              "variation",
              "%/mm",
              Range.POSITIVE,
              "In place of nu-rms: that slope as a share of the mean gradient.")
          .optional();

  @Override
  public String id() {
    return "slice-uniformity";
  }

  @Override
  public String description() {
    return "Keeps the size of a non-linear gradient even within each slice, so that a slice has one b-value.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NORMAL, NU_RMS, VARIATION);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    if (problem.terms(MeanGradient.class).isEmpty()) {
      throw settings.error("this constraint needs a [[target]] with kind = \"mean-gradient\"");
    } else if (job.design().constraints().stream().filter(c -> c.extension() == this).count() > 1) {
      throw settings.error("slices have one direction, so give this constraint only once");
    } else if (settings.isWritten(NU_RMS) && settings.isWritten(VARIATION)) {
      throw settings.error(VARIATION, "give either nu-rms or variation, not both");
    }
    return List.of(
        new SliceUniformity(normal(settings), settings.find(NU_RMS), settings.find(VARIATION), 1));
  }

  /**
   * The wires have their own power, and a bound that is left out is the one that the solver found.
   */
  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    Optional<Target> target =
        job.design()
            .primaryTarget()
            .filter(table -> table.extension() instanceof MeanGradientTarget)
            .map(table -> Target.primary(table.extension().targets(table.settings(), job)));
    Optional<Double> bound =
        settings.find(VARIATION).or(() -> settings.find(NU_RMS)).or(() -> solversBound(job));
    if (target.isEmpty() || bound.isEmpty()) {
      return List.of();
    }
    boolean relative = settings.isWritten(VARIATION);
    double scale =
        relative
            ? new MeanGradient(target.get()).strength()
            : Math.sqrt(coil.basis().resistance().value(coil.currents()));
    Matrix row =
        Unevenness.row(coil, basis, target.get(), normal(settings), relative, job.progress());
    return List.of(
        new Limit.Rows(
            SliceUniformity.LABEL,
            row.scaled(1 / scale),
            bound.get(),
            relative ? "/m" : EncodingMetric.NU_UNIT));
  }

  private static Optional<Double> solversBound(Job job) {
    return job.findings().stream()
        .filter(
            finding ->
                finding instanceof Figure figure && figure.key().equals(SliceUniformity.BOUND_KEY))
        .map(finding -> ((Figure) finding).value())
        .findFirst();
  }

  static Vec3 normal(Settings settings) {
    if (settings.get(NORMAL).norm() == 0) {
      throw settings.error(NORMAL, "a direction cannot be zero");
    }
    return settings.get(NORMAL).unit();
  }
}

package com.example.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/**
 * A plug-in's constraint that knows nothing of wires. It bounds the field at one point outside the
 * coil, with each kind of term in turn.
 */
@ServiceProvider(service = Constraint.class)
public final class TermsOnly implements Constraint {
  public static final Vec3 SPOT = new Vec3(0.3, 0.05, 0.1);

  private static final Parameter<String> FORM = Parameter.text("form", "The kind of term.");
  private static final Parameter<Double> MAX =
      Parameter.real("max", Range.NOT_NEGATIVE, "In SI units.");
  private static final String LABEL = "stray field";

  @Override
  public String id() {
    return "terms-only";
  }

  @Override
  public String description() {
    return "For a test.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FORM, MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    double max = settings.get(MAX);
    CurrentBasis basis = problem.basis();
    List<Matrix> parts =
        Stream.of(Axis.values())
            .map(axis -> basis.field(Points.of(SPOT), axis.unit(), Progress.NONE))
            .toList();
    Matrix z = parts.get(2);
    Term rows = new Limit.Rows(LABEL, z, max, "T");
    return switch (settings.get(FORM)) {
      case "rows" -> List.of(rows);
      case "norm" -> List.of(new Limit.Norm(LABEL, Matrix.stack(basis.size(), parts), max, "T"));
      case "pointwise" -> List.of(new Limit.Pointwise(LABEL, parts, max, "T"));
      case "quadratic" ->
          List.of(new Limit.Quadratic("energy", 0.5, basis.inductance(Progress.NONE), max, "J"));
      case "smooth" -> List.of(new Limit.Smooth(LABEL, squared(z.row(0)), max * max, "T^2"));
      case "elementwise" ->
          List.of(new Limit.Elementwise("density", basis.elements().density(), max, "A/m"));
      case "goal" ->
          List.of(
              job.goal(
                  basis,
                  Target.shield("spot", Sample.of(Points.of(SPOT)), Axis.Z.unit())
                      .withPeak(100 * max)
                      .withTolerance(Optional.of(0.01))));
      case "from-goals" ->
          List.of(
              new Limit.Rows("peak field", problem.terms(FieldGoal.class).get(0).rows(), max, "T"));
      case "turns" -> List.of(new TurnLimit(TurnLimit.Kind.CURRENT, max), rows(z));
      case "stream" -> List.of(stream(problem));
      case "half" ->
          problem.model().hasFixedWires() ? List.of(rows) : List.of(rows, stream(problem));
      case "stated" -> List.of(rows(z), new Limit.Rows("other field", z, max, "T"));
      default -> throw settings.error(FORM, "it has no such form");
    };
  }

  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    return settings.get(FORM).equals("stated")
        ? List.of(rows(basis.field(Points.of(SPOT), Axis.Z.unit(), Progress.NONE)))
        : List.of();
  }

  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    if (Set.of("turns", "stream").contains(settings.get(FORM))) {
      job.report(
          Check.atMost("The wire length", outcome.wires().winding().length(), 1e4, "m", "None."));
    }
  }

  private static Limit rows(Matrix field) {
    return new Limit.Rows(LABEL, field, 1, "T");
  }

  private static Term stream(Problem problem) {
    return new Limit.Elementwise(
        "stream function", List.of(problem.model().streamRows()), 1e6, "A");
  }

  private static SmoothFunction squared(double[] row) {
    return (x, gradient) -> {
      double field = Vectors.dot(row, x);
      Arrays.setAll(gradient, i -> 2 * field * row[i]);
      return field * field;
    };
  }
}

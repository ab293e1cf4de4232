package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * A problem in the unknowns that its symmetries leave, and the whitened variables u in which it is
 * searched. In those the first quadratic cost is |u|^2, and the balances are projected out.
 *
 * <p>With Q = L Lᵀ that cost's form on the n unknowns that are left, and F (r × n) an orthonormal
 * basis of the whitened balances:
 *
 * <pre>
 * x = L⁻ᵀ (I − FᵀF) u,   ∇ᵤ = (I − FᵀF) L⁻¹ ∇ₓ
 * </pre>
 *
 * <p>So every u keeps the equalities, and L-BFGS need not learn the conditioning of Q.
 */
final class SearchSpace {
  /** The rms error at which a goal without a tolerance costs as much as the objectives. */
  private static final double USUAL_TOLERANCE = 0.05;

  private final Problem whole;
  private final Problem problem;
  private final Restriction restriction;
  private final Job job;
  private final QuadraticForm form;
  private final Whitening whitening;
  private final Matrix fixed;
  private int iterations;

  SearchSpace(Problem whole, Job job) {
    this.whole = whole;
    this.job = job;
    restriction = new Restriction(whole, job);
    problem =
        whole.withTerms(
            whole.terms().stream()
                .filter(term -> !Restriction.eliminates(term) && balance(term).isEmpty())
                .map(restriction::of)
                .toList());
    form =
        whole.terms(Cost.Quadratic.class).stream()
            .map(Cost.Quadratic::form)
            .findFirst()
            .orElseGet(whole.basis()::resistance);
    whitening = restriction.of(form).whitening(job.progress());
    Matrix balances =
        Matrix.stack(
            whole.basis().size(),
            whole.terms().stream().flatMap(t -> balance(t).stream()).toList());
    fixed = Svd.of(whitening.whitenRows(restriction.balances(balances))).right();
  }

  /** The problem as it was given. */
  Problem whole() {
    return whole;
  }

  /** Its terms in the unknowns that are left, without the equalities. */
  <T extends Term> List<T> terms(Class<T> kind) {
    return problem.terms(kind);
  }

  Restriction restriction() {
    return restriction;
  }

  Job job() {
    return job;
  }

  QuadraticForm resistance() {
    return restriction.of(whole.basis().resistance());
  }

  /** The p-norm of the current density. */
  Cost density(double p) {
    return (Cost) restriction.of(new Cost.Density("p-norm", 1, whole.basis().elements(), p, false));
  }

  double[] current(double[] u) {
    return whitening.unwhiten(balanced(u));
  }

  /** A gradient in the unknowns, as one in u. */
  double[] slope(double[] gradient) {
    return balanced(whitening.whitenRow(gradient));
  }

  /** The u that is nearest to a current in the basis's own unknowns. */
  double[] variables(double[] x) {
    return slope(restriction.of(form.times(x)));
  }

  /** The sum of the costs, each by its weight over its value for a reference current. */
  Differentiable costs(List<? extends Cost> costs, double[] reference) {
    return costs.stream()
        .map(
            cost ->
                DifferentiableTerms.of(cost)
                    .times(cost.weight() / DifferentiableTerms.of(cost).value(reference)))
        .reduce(Differentiable::plus)
        .orElse(DifferentiableTerms.constant(0));
  }

  /** All costs as a mean that is 1 for the reference, and the goals that have no tolerance. */
  Differentiable objective(double[] reference) {
    List<Cost> costs = terms(Cost.class);
    Differentiable sum =
        costs(costs, reference).times(1 / costs.stream().mapToDouble(Cost::weight).sum());
    List<FieldGoal> loose = goals(false);
    return loose.isEmpty()
        ? sum
        : sum.plus(
            DifferentiableTerms.meanSquaredError(loose).times(Math.pow(USUAL_TOLERANCE, -2)));
  }

  List<FieldGoal> goals(boolean withTolerance) {
    return terms(FieldGoal.class).stream()
        .filter(goal -> goal.target().tolerance().isPresent() == withTolerance)
        .toList();
  }

  /** The tolerances and the limits; a smooth limit of zero is scaled by its value for a current. */
  List<Inequalities> bounds(double[] typical) {
    List<Inequalities> bounds = new ArrayList<>();
    if (!goals(true).isEmpty()) {
      bounds.add(LengthBounds.ofGoals(goals(true), restriction.size()));
    }
    terms(Limit.class).forEach(limit -> bounds.add(bound(limit, typical)));
    return bounds;
  }

  static Inequalities bound(Limit limit, double[] typical) {
    String label = limit.label();
    if (limit instanceof Limit.Rows rows) {
      return LengthBounds.ofDense(label, List.of(rows.rows()), limit.bound());
    } else if (limit instanceof Limit.Pointwise points) {
      return LengthBounds.ofDense(label, points.components(), limit.bound());
    } else if (limit instanceof Limit.Elementwise elements) {
      return LengthBounds.ofSparse(
          label, elements.components(), DifferentiableTerms.constant(limit.bound()));
    } else if (limit instanceof Limit.Norm norm) {
      return Inequalities.Single.atMost(
          label, DifferentiableTerms.length(norm.rows()), limit.bound());
    } else if (limit instanceof Limit.Quadratic form) {
      return Inequalities.Single.atMost(
          label, DifferentiableTerms.of(form.factor(), form.form()), limit.bound());
    }
    double scale = Math.abs(limit.bound() != 0 ? limit.bound() : limit.value(typical));
    Differentiable value = DifferentiableTerms.of(((Limit.Smooth) limit).function());
    return new Inequalities.Single(
        label,
        value.plus(DifferentiableTerms.constant(-limit.bound())).times(scale > 0 ? 1 / scale : 1));
  }

  /** Where descents report to, with their iterations numbered in one series. */
  Progress progress() {
    return new Progress() {
      @Override
      public void iteration(String series, int step, double value) {
        job().progress().iteration(series, ++iterations, value);
      }

      @Override
      public boolean isCancelled() {
        return job().progress().isCancelled();
      }
    };
  }

  /** Of all descents so far. */
  int iterations() {
    return iterations;
  }

  private double[] balanced(double[] u) {
    return Vectors.plus(u, -1, fixed.transposeTimes(fixed.times(u)));
  }

  private static Optional<Matrix> balance(Term term) {
    if (term instanceof Limit.Rows rows && rows.bound() == 0) {
      return Optional.of(rows.rows());
    } else if (term instanceof Limit.Norm norm && norm.bound() == 0) {
      return Optional.of(norm.rows());
    } else if (term instanceof Limit.Pointwise points && points.bound() == 0) {
      return Optional.of(Matrix.stack(points.components().get(0).columns(), points.components()));
    }
    return Optional.empty();
  }
}

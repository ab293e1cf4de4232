package org.coilsmith.solver.leastsquares;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Solver;
import org.coilsmith.support.Sums;
import org.openide.util.lookup.ServiceProvider;

/**
 * Minimises the weighted squared field error plus a penalty, under exact linear constraints.
 *
 * <p>The functional is that of Poole and Bowtell (Concepts Magn Reson B 31, 162, 2007):
 *
 * <pre>
 * ½ Σ wᵢ ((A x)ᵢ − bᵢ − offset)² + α · ½ xᵀM x + β · xᵀR x,   with C x = 0
 * </pre>
 *
 * <p>x holds the n unknowns. A (m × n) gives the field at the m target and shield points, b is the
 * wanted field and w the points' weights. M and R (n × n) are the inductance and the resistance,
 * and C holds the balances, such as the torque's. {@link RidgePath} solves it; without a given α or
 * β, {@link ToleranceSearch} chooses them.
 */
@ServiceProvider(service = Solver.class, position = 100)
public final class LeastSquaresSolver implements Solver {
  private static final Parameter<Double> ALPHA =
      Parameter.real(
              "alpha",
              Range.NOT_NEGATIVE,
              "Weight of the stored energy in Poole and Bowtell's functional, in T^2/J. Giving it, or beta, replaces the objectives and the search for the tolerance.")
          .optional();
  public static final Parameter<Double> BETA =
      Parameter.real(
              "beta", Range.NOT_NEGATIVE, "Weight of the power in that functional, in T^2/W.")
          .optional();

  @Override
  public String id() {
    return "least-squares";
  }

  @Override
  public String description() {
    return "Fits the field by least squares, with the strongest penalty that still meets the tolerances.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, BETA);
  }

  /** Above the non-linear method's, whose optimum is only local. */
  @Override
  public int preference(Problem problem) {
    return 10;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    return problem.terms().stream()
        .filter(
            term ->
                !(term instanceof Cost.Quadratic
                    || (term instanceof FieldGoal goal && goal.target().prescribed())
                    || (term instanceof Limit.Rows rows && rows.bound() == 0)))
        .findFirst()
        .map(
            term ->
                "it takes only quadratic costs and exact balances, and not the "
                    + term.label()
                    + "; leave the method to \"auto\"");
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    if (settings.isWritten(ALPHA) || settings.isWritten(BETA)) {
      return direct(problem, settings, job);
    }
    if (problem.targets().stream().allMatch(target -> target.tolerance().isEmpty())) {
      throw job.design()
          .primaryTarget()
          .orElseThrow()
          .settings()
          .error(
              "give the target a tolerance, such as \"5 %\"; or choose method = \"least-squares\" and give alpha or beta");
    }
    MixedPenalty penalty = MixedPenalty.mixed(problem, job);
    ToleranceSearch.Found found = new ToleranceSearch(problem, penalty.form(), job).run();
    for (int k = 0; k < penalty.costs().size(); k++) {
      Cost.Quadratic cost = penalty.costs().get(k);
      String name =
          cost.form() == problem.basis().resistance()
              ? "beta"
              : cost.label().equals("stored energy") ? "alpha" : "";
      if (!name.isEmpty()) {
        job.report(
            Figure.of(
                "solver." + name,
                "Weight of the " + cost.label() + ", " + name,
                found.lambda() * penalty.factors().get(k) / (2 * cost.factor()),
                ""));
      }
    }
    // The penalty shrinks the field. The wires' drive makes that good, so the sheet follows suit.
    double scale =
        job.design().judgesWires() ? problem.judge().fitSheet(found.x()).drive().current() : 1;
    return Solution.of(Vectors.scaled(found.x(), scale > 0 ? scale : 1));
  }

  /** The functional is half the squared error, plus alpha times energy, plus beta times power. */
  private static Solution direct(Problem problem, Settings settings, Job job) {
    double alpha = settings.find(ALPHA).orElse(0.0);
    double beta = settings.find(BETA).orElse(0.0);
    if (alpha == 0 && beta == 0) {
      throw settings.error("alpha or beta must be more than 0, or the problem has no one solution");
    }
    QuadraticForm resistance = problem.basis().resistance();
    QuadraticForm form = alpha == 0 ? resistance : problem.basis().inductance(job.progress());
    if (alpha > 0 && beta > 0) {
      form = Sums.ofForms(List.of(form, resistance), List.of(1.0, 2 * beta / alpha), job);
    }
    return Solution.of(RidgePath.of(problem, form, 1, job).at(alpha == 0 ? 2 * beta : alpha));
  }
}

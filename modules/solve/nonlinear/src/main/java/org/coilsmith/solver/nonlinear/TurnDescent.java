package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Carries a descent on under the limits on the turns.
 *
 * <p>With N contours a turn carries I = (max ψ − min ψ) / N. The limits are |J| ≤ I / spacing on
 * each element, xᵀM x / I² ≤ inductance, and I ≤ current. At a given count, I is differentiated
 * along with the rest.
 */
record TurnDescent(SearchSpace space, Descent descent, Differentiable objective)
    implements TurnPlanner.Reshaper {
  /** The descent's solution, changed if those limits need it. */
  Solution finish() {
    return new TurnPlanner(space.whole(), space.job()).meet(expanded(), this);
  }

  @Override
  public double[] atCurrent(double current, List<TurnLimit> limits) {
    return solve(
        limits.stream()
            .flatMap(limit -> sheetLimit(limit, current).stream())
            .map(limit -> SearchSpace.bound(limit, descent.x()))
            .toList());
  }

  @Override
  public double[] atContours(int contours, List<TurnLimit> limits) {
    SparseMatrix stream = space.restriction().of(space.whole().model().streamRows());
    Differentiable current = DifferentiableTerms.range(stream).times(1.0 / contours);
    List<Inequalities> bounds = new ArrayList<>();
    for (TurnLimit limit : limits) {
      Limit perAmpere = sheetLimit(limit, 1).orElse(null);
      if (perAmpere instanceof Limit.Elementwise density) {
        bounds.add(
            LengthBounds.ofSparse(
                limit.label(), density.components(), current.times(density.bound())));
      } else if (perAmpere instanceof Limit.Quadratic energy) {
        Differentiable ratio =
            DifferentiableTerms.of(energy.factor(), energy.form()).over(current).over(current);
        bounds.add(Inequalities.Single.atMost(limit.label(), ratio, energy.bound()));
      } else {
        bounds.add(LengthBounds.ofRange(limit.label(), stream, contours * limit.bound()));
      }
    }
    return solve(bounds);
  }

  private Optional<Limit> sheetLimit(TurnLimit limit, double current) {
    return limit
        .atCurrent(current, space.whole().basis(), space.job().progress())
        .map(sheet -> (Limit) space.restriction().of(sheet));
  }

  private double[] solve(List<Inequalities> bounds) {
    descent.alsoKeep(bounds);
    descent.minimise(objective);
    return expanded();
  }

  private double[] expanded() {
    return space.restriction().expand(descent.x());
  }
}

package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.numerics.api.SparseMatrix;

/** Carries a descent on under the limits on the turns. */
record TurnDescent(Landscape landscape, Descent descent, Measure objective)
    implements TurnPlanner.Reshaper {
  /** The descent's solution, changed if those limits need it. */
  Solution finish() {
    return new TurnPlanner(landscape.whole(), landscape.job()).meet(expanded(), this);
  }

  @Override
  public double[] atCurrent(double current, List<TurnLimit> limits) {
    return solve(
        limits.stream()
            .flatMap(limit -> sheetLimit(limit, current).stream())
            .map(limit -> Landscape.bound(limit, descent.x()))
            .toList());
  }

  @Override
  public double[] atContours(int contours, List<TurnLimit> limits) {
    SparseMatrix stream = landscape.restriction().of(landscape.whole().model().streamRows());
    Measure current = Measures.range(stream).times(1.0 / contours);
    List<Inequalities> bounds = new ArrayList<>();
    for (TurnLimit limit : limits) {
      Limit perAmpere = sheetLimit(limit, 1).orElse(null);
      if (perAmpere instanceof Limit.Elementwise density) {
        bounds.add(
            Lengths.ofSparse(limit.label(), density.components(), current.times(density.bound())));
      } else if (perAmpere instanceof Limit.Quadratic energy) {
        Measure ratio = Measures.of(energy.factor(), energy.form()).over(current).over(current);
        bounds.add(Inequalities.Single.atMost(limit.label(), ratio, energy.bound()));
      } else {
        bounds.add(Lengths.ofRange(limit.label(), stream, contours * limit.bound()));
      }
    }
    return solve(bounds);
  }

  private Optional<Limit> sheetLimit(TurnLimit limit, double current) {
    return limit
        .atCurrent(current, landscape.whole().basis(), landscape.job().progress())
        .map(sheet -> (Limit) landscape.restriction().of(sheet));
  }

  private double[] solve(List<Inequalities> bounds) {
    descent.alsoKeep(bounds);
    descent.minimise(objective);
    return expanded();
  }

  private double[] expanded() {
    return landscape.restriction().expand(descent.x());
  }
}

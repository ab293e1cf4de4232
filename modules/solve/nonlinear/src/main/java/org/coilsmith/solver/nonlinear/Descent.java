package org.coilsmith.solver.nonlinear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.Lbfgs;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;

/**
 * One current on its way to a local optimum, by L-BFGS on an augmented Lagrangian. Multipliers and
 * curvature carry over from one call to the next, so a slightly changed problem is quickly solved.
 *
 * <p>Each round minimises, over the n whitened variables v, and then moves the multipliers:
 *
 * <pre>
 * log f(x) + Σ penalties(x) + (log |v|)²
 * </pre>
 *
 * <p>The logarithm makes the tolerance relative. The last term is there only while a mean gradient
 * is held: x is then scaled to that gradient before anything is evaluated, so the length of v would
 * be free. {@link AugmentedLagrangian} gives the penalties.
 */
final class Descent {
  /** Steps that L-BFGS remembers. More learn the curvature better, at two vectors each. */
  private static final int MEMORY = 40;

  /** In one round. It bounds the time; a round that ends here counts as not converged. */
  private static final int MOST_ITERATIONS = 1500;

  /** Updates of the multipliers: more than a penalty needs to reach its greatest stiffness. */
  private static final int MOST_ROUNDS = 25;

  /** Bounds that stay broken by as much for so many ever stiffer rounds are out of reach. */
  private static final int PATIENCE = 3;

  /** On the logarithm of the objective. */
  private static final double TOLERANCE = 2e-6;

  /**
   * A round is idle if the worst excess changes by less than this share. A greater share gives up
   * sooner on limits that are slow to meet.
   */
  private static final double UNCHANGED = 0.02;

  private final SearchSpace space;
  private final Lbfgs lbfgs = new Lbfgs(MEMORY);
  private final List<AugmentedLagrangian> penalties;
  private List<AugmentedLagrangian> passing = List.of();
  private Optional<Strength> strength = Optional.empty();

  /** The variables are u over this, so that they start with a length of 1. */
  private final double unit;

  private double[] variables;
  private Trial trial;
  private boolean converged;

  /** A mean gradient in T/m, which every trial is scaled to. */
  record Strength(GradientRows rows, double wanted) {}

  /** Starts from whitened variables. */
  Descent(SearchSpace space, double[] u, List<Inequalities> bounds) {
    this.space = space;
    unit = Vectors.norm(u);
    variables = Vectors.scaled(u, 1 / unit);
    penalties = bounds.stream().map(AugmentedLagrangian::new).toList();
    trial = Trial.of(space.current(u));
  }

  /** Holds the mean gradient from now on. */
  void hold(Strength held) {
    strength = Optional.of(held);
  }

  /** Replaces the bounds that are not the problem's own. */
  void alsoKeep(List<Inequalities> bounds) {
    passing = bounds.stream().map(AugmentedLagrangian::new).toList();
  }

  Trial trial() {
    return trial;
  }

  double[] x() {
    return trial.x();
  }

  boolean converged() {
    return converged;
  }

  /** The labels of the bounds that are broken, each with the share by which it is. */
  Map<String, Double> broken() {
    Map<String, Double> broken = new LinkedHashMap<>();
    all()
        .forEach(
            penalty ->
                broken.merge(penalty.inequalities().label(), penalty.worst(trial), Math::max));
    broken.values().removeIf(excess -> excess <= 0);
    return broken;
  }

  /** Makes a positive objective least. */
  void minimise(Differentiable objective) {
    Differentiable lagrangian =
        all().stream()
            .<Differentiable>map(penalty -> penalty::at)
            .reduce(objective.log(), Differentiable::plus);
    SmoothFunction function = (at, gradient) -> evaluate(lagrangian, at, gradient);
    all().forEach(AugmentedLagrangian::restart);
    converged = false;
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && !converged && idle < PATIENCE; round++) {
      Lbfgs.Minimum found =
          lbfgs.minimise(function, variables, TOLERANCE, MOST_ITERATIONS, space.progress());
      variables = found.x();
      trial = scaled(space.current(Vectors.scaled(variables, unit)));
      converged = found.converged();
      for (AugmentedLagrangian penalty : all()) {
        converged &= penalty.update(trial);
      }
      double worst = all().stream().mapToDouble(penalty -> penalty.worst(trial)).max().orElse(0);
      idle = worst > 0 && Math.abs(worst / before - 1) < UNCHANGED ? idle + 1 : 0;
      before = worst;
    }
  }

  private List<AugmentedLagrangian> all() {
    return Stream.concat(penalties.stream(), passing.stream()).toList();
  }

  private Trial scaled(double[] x) {
    if (strength.isEmpty()) {
      return Trial.of(x);
    }
    GradientRows.Means means = strength.get().rows().means(x);
    double factor = strength.get().wanted() / means.size();
    return new Trial(Vectors.scaled(x, factor), Optional.of(means.times(factor)));
  }

  private double evaluate(Differentiable lagrangian, double[] at, double[] gradient) {
    double[] raw = space.current(Vectors.scaled(at, unit));
    Trial here = scaled(raw);
    Differentiable.Reading reading = lagrangian.at(here);
    double[] slope = reading.slope();
    double gauge = 0;
    if (here.means().isPresent()) {
      // Through the scaling; the length of the variables is then free, and a gauge holds it at 1.
      GradientRows.Means means = here.means().get();
      double along = Vectors.dot(slope, here.x()) / means.size();
      slope =
          Vectors.scaled(
              Vectors.plus(slope, -along, means.sizeSlope()),
              Vectors.norm(here.x()) / Vectors.norm(raw));
      gauge = Math.log(Vectors.norm(at));
    }
    double[] whitened = Vectors.scaled(space.slope(slope), unit);
    double squared = Vectors.dot(at, at);
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = whitened[i] + 2 * gauge * at[i] / squared;
    }
    return reading.value() + gauge * gauge;
  }
}

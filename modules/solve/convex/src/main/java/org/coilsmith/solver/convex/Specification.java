package org.coilsmith.solver.convex;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.Vectors;

/**
 * One convex problem.
 *
 * @param costs each with what its physical value is multiplied by
 * @param fits goals without a tolerance, whose mean squared errors are costs
 * @param turn the row that gives the current in each turn, as a share of that at which the bounds
 *     per turn are stated; empty if there are none
 */
record Specification(
    int unknowns,
    List<Weighted<Cost>> costs,
    List<Weighted<FieldGoal>> fits,
    List<Requirement> requirements,
    Optional<double[]> turn) {
  /** A term times a factor. */
  record Weighted<T>(T term, double factor) {
    Weighted<T> times(double more) {
      return new Weighted<>(term, factor * more);
    }
  }

  Specification withCosts(List<Weighted<Cost>> others) {
    return new Specification(unknowns, others, fits, requirements, turn);
  }

  Specification withRequirements(List<Requirement> others) {
    return new Specification(unknowns, costs, fits, others, turn);
  }

  /** The same with each requirement changed. */
  Specification map(UnaryOperator<Requirement> change) {
    return withRequirements(requirements.stream().map(change).toList());
  }

  /** The same with the whole cost multiplied. */
  Specification scaled(double factor) {
    return new Specification(
        unknowns,
        costs.stream().map(cost -> cost.times(factor)).toList(),
        fits.stream().map(fit -> fit.times(factor)).toList(),
        requirements,
        turn);
  }

  /** The weighted sum of the costs, without the fits. */
  double cost(double[] x) {
    return costs.stream().mapToDouble(cost -> cost.factor * cost.term.value(x)).sum();
  }

  Stream<FieldGoal> goals() {
    return Stream.concat(
        requirements.stream()
            .map(Requirement::term)
            .filter(FieldGoal.class::isInstance)
            .map(FieldGoal.class::cast),
        fits.stream().map(Weighted::term));
  }

  /** What a requirement's bound is multiplied by for this current, before any stretch. */
  double growth(Requirement requirement, double[] x) {
    if (requirement.kind() != Requirement.Kind.PER_TURN) {
      return 1;
    }
    double share = Vectors.dot(turn.orElseThrow(), x);
    return requirement.term() instanceof Limit.Quadratic ? share * share : share;
  }
}

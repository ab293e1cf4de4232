package org.coilsmith.solver.leastsquares;

import java.util.List;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.support.Sums;

/**
 * The objectives as one quadratic form.
 *
 * <p>With forms Qₖ (n × n), weights wₖ and a reference current r:
 *
 * <pre>
 * Q = Σ fₖ Qₖ,   fₖ = (wₖ / w₀) · rᵀQ₀ r / rᵀQₖ r,   r ∝ Q₀⁻¹ Aᵀb
 * </pre>
 *
 * <p>So f₀ = 1, and the weights are plain numbers whatever the costs' units.
 *
 * @param factors what each cost's form is multiplied by in the sum
 */
record MixedPenalty(QuadraticForm form, List<Cost.Quadratic> costs, List<Double> factors) {
  /** Each cost counts by its weight over its value for a reference current. */
  static MixedPenalty mixed(Problem problem, Job job) {
    List<Cost.Quadratic> costs = problem.terms(Cost.Quadratic.class);
    QuadraticForm first = costs.get(0).form();
    if (costs.size() == 1) {
      return new MixedPenalty(first, costs, List.of(1.0));
    }
    // The cheapest current, by the first cost, whose field has a given overlap with the wanted one.
    double[] overlap = new double[first.size()];
    problem
        .terms(FieldGoal.class)
        .forEach(
            goal ->
                Vectors.addScaled(overlap, 1, goal.rows().transposeTimes(goal.target().wanted())));
    double[] reference =
        first.whitening(job.progress()).solve(Vectors.scaled(overlap, 1 / Vectors.norm(overlap)));
    double unit = first.value(reference) / costs.get(0).weight();
    List<Double> factors =
        costs.stream().map(cost -> unit * cost.weight() / cost.form().value(reference)).toList();
    return new MixedPenalty(
        Sums.ofForms(costs.stream().map(Cost.Quadratic::form).toList(), factors, job),
        costs,
        factors);
  }
}

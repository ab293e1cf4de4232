package com.example.truncatedsvd;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/**
 * Adds the modes that make the most field for their cost, strongest first, until every tolerance is
 * met. It needs no regularisation weight, and says how many modes a field takes.
 */
@ServiceProvider(service = Solver.class)
public final class TruncatedSvd implements Solver {
  private static final Parameter<Integer> MODES =
      Parameter.whole("max-modes", 1, 10_000, "The most modes to use.").withDefault(200);

  /** Modes weaker than this share of the strongest would need absurd currents. */
  private static final double WEAKEST = 1e-8;

  @Override
  public String id() {
    return "truncated-svd";
  }

  @Override
  public String description() {
    return "The fewest field modes that meet the tolerances, for one quadratic objective.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MODES);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    List<FieldGoal> goals = problem.terms(FieldGoal.class);
    if (problem.terms(Cost.Quadratic.class).size() != 1
        || problem.terms().size() != goals.size() + 1) {
      return Optional.of("it takes one quadratic objective, such as power, and no constraint");
    }
    return goals.stream()
            .allMatch(goal -> goal.target().tolerance().isPresent() && !goal.target().freeOffset())
        ? Optional.empty()
        : Optional.of("every target needs a tolerance, and none may have a free offset");
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    List<FieldGoal> goals = problem.terms(FieldGoal.class);
    Matrix rows =
        Matrix.stack(
            problem.basis().size(),
            goals.stream().map(goal -> goal.rows().scaled(weight(goal))).toList());
    double[] wanted =
        Vectors.concat(
            goals.stream()
                .map(goal -> Vectors.scaled(goal.target().wanted(), weight(goal)))
                .toList());
    // In the whitened unknowns u, the cost is |u|^2, so each mode costs the same.
    Whitening whitening =
        problem.terms(Cost.Quadratic.class).get(0).form().whitening(job.progress());
    Svd svd = Svd.truncated(whitening.whitenRows(rows), WEAKEST);
    double[] u = new double[problem.basis().size()];
    Solution best = Solution.of(u.clone());
    double least = Double.POSITIVE_INFINITY;
    for (int mode = 0; mode < Math.min(svd.rank(), settings.get(MODES)) && least > 1; mode++) {
      job.progress().checkCancelled();
      double share = Vectors.dot(svd.left().row(mode), wanted);
      // By symmetry, most modes have no part in the wanted field.
      if (Math.abs(share) > WEAKEST * Vectors.norm(wanted)) {
        Vectors.addScaled(u, share / svd.values()[mode], svd.right().row(mode));
        Solution trial = Solution.of(whitening.unwhiten(u));
        double worst = problem.judge().assess(trial).worst();
        job.progress().iteration("error / tolerance", mode + 1, worst);
        if (worst < least) {
          least = worst;
          best = trial;
          job.report(Figure.of("solver.modes", "Modes used", mode + 1, ""));
        }
      }
    }
    if (least > 1) {
      // The sheet, since the engine may still correct wires that miss.
      job.report(
          Check.atMost(
              "the sheet's error over its tolerance",
              problem.judge().assessSheet(best.x()).worst(),
              1,
              "",
              "Allow more modes, or a wider tolerance."));
    }
    return best;
  }

  /** Makes an error of 1 the most that the goal allows. */
  private static double weight(FieldGoal goal) {
    return 1 / (goal.target().tolerance().orElseThrow() * goal.target().peak());
  }
}

package org.coilsmith.constraints;

import java.util.List;
import java.util.OptionalDouble;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.Constraint;

/**
 * What the limits on spacing, current and inductance have in common.
 *
 * <p>With N contours a turn carries I = (max ψ − min ψ) / N. The sheet's spacing is then I / max
 * |J|, and its inductance xᵀM x / I².
 */
abstract class TurnConstraint implements Constraint {
  abstract TurnLimit limit(Settings settings, Job job);

  /** The limited quantity of the wires, if they have it. */
  abstract OptionalDouble ofWires(Outcome outcome, Job job);

  abstract String advice();

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    // Without contours there is no count to choose, and the finished wires are only checked.
    return problem.model().surface().isPresent() ? List.of(limit(settings, job)) : List.of();
  }

  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    TurnLimit limit = limit(settings, job);
    Problem problem = outcome.problem();
    if (job.design().judgesWires() || problem.model().surface().isEmpty()) {
      ofWires(outcome, job).ifPresent(value -> job.report(check("For the wires", limit, value)));
      return;
    }
    double[] x = outcome.solution().x();
    double current =
        Contours.step(
            problem.model().streamFunction(x), problem.judge().contours(outcome.solution()));
    double value = limit.value(x, current, problem.basis(), job.progress());
    job.report(check("For the continuous current", limit, value));
  }

  private Check check(String subject, TurnLimit limit, double value) {
    String label = subject + ", the " + limit.label();
    return limit.kind() == TurnLimit.Kind.SPACING
        ? Check.atLeast(label, value, limit.bound(), limit.kind().unit(), advice())
        : Check.atMost(label, value, limit.bound(), limit.kind().unit(), advice());
  }
}

package org.coilsmith.engine;

import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.support.Pitch;

/**
 * Checks a limit on spacing, current or inductance. With N contours a turn carries I = (max ψ − min
 * ψ) / N. The sheet's spacing is then I / max |J|, and its inductance xᵀM x / I².
 */
final class TurnChecks {
  private TurnChecks() {}

  /** On whichever the design judges; empty for the spacing of a wire that has no neighbour. */
  static Optional<Check> of(TurnLimit limit, Outcome outcome, Job job) {
    String subject = onWires(outcome, job) ? "For the wires" : "For the continuous current";
    return value(limit, outcome, job).map(value -> check(subject, limit, value));
  }

  static Optional<Double> value(TurnLimit limit, Outcome outcome, Job job) {
    if (onWires(outcome, job)) {
      return ofWires(limit, outcome, job);
    }
    Problem problem = outcome.problem();
    double[] x = outcome.solution().x();
    double current =
        Contours.step(
            problem.model().streamFunction(x), problem.judge().contours(outcome.solution()));
    return Optional.of(limit.value(x, current, problem.basis(), job.progress()));
  }

  private static boolean onWires(Outcome outcome, Job job) {
    return job.design().judgesWires() || outcome.problem().model().surface().isEmpty();
  }

  private static Optional<Double> ofWires(TurnLimit limit, Outcome outcome, Job job) {
    return switch (limit.kind()) {
      case SPACING -> {
        Winding turns = outcome.wires().winding();
        double pitch = Pitch.required(turns.wire(), outcome.problem(), job.design());
        yield WireGaps.least(turns, pitch).map(Segments.Gap::length);
      }
      case CURRENT -> Optional.of(Vectors.maxAbs(outcome.built().currents()));
      case INDUCTANCE -> Optional.of(outcome.built().inductance(job.progress()));
    };
  }

  private static Check check(String subject, TurnLimit limit, double value) {
    String label = subject + ", the " + limit.label();
    String unit = limit.kind().unit();
    return switch (limit.kind()) {
      case SPACING ->
          Check.atLeast(
              label,
              value,
              limit.bound(),
              unit,
              "Use fewer winding.contours, or allow more current.");
      case CURRENT ->
          Check.atMost(
              label, value, limit.bound(), unit, "Use more turns, or ask for less strength.");
      case INDUCTANCE ->
          Check.atMost(
              label, value, limit.bound(), unit, "Use fewer turns, which take more current.");
    };
  }
}

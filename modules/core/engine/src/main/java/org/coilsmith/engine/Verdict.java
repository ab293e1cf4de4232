package org.coilsmith.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;

/** Measures a finished design against its specification, whatever the solver believed. */
final class Verdict {
  /** How far a solver may overshoot a bound, or miss an equality, by rounding. */
  private static final double SOLVER_SLACK = 1e-4;

  private final Outcome outcome;
  private final Job job;
  private final List<Target> targets;
  private final Judge.Trial sheet;

  Verdict(Outcome outcome, Job job) {
    this.outcome = outcome;
    this.job = job;
    this.targets = outcome.problem().targets();
    this.sheet = outcome.problem().judge().assessSheet(outcome.solution().x());
  }

  /** The figures that the status rests on. */
  void reportAccuracy() {
    Accuracy ideal = new Accuracy(targets, sheet);
    ideal.strength().ifPresent(job::report);
    outcome
        .coils()
        .forEach(
            (block, coil) -> {
              Accuracy accuracy = Accuracy.of(coil, outcome.problem());
              job.report(accuracy.current(block));
              accuracy.efficiency(block).ifPresent(job::report);
              reportErrors(accuracy, block);
            });
    reportErrors(ideal, "sheet");
  }

  private void reportErrors(Accuracy accuracy, String block) {
    accuracy.errors(block).forEach(job::report);
    job.report(accuracy.offset(block));
  }

  void reportChecks() {
    boolean wires = job.design().judgesWires();
    Judge.Trial judged =
        wires ? outcome.problem().judge().assess(outcome.built().winding()) : sheet;
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      if (target.prescribed() && target.tolerance().isPresent()) {
        String label = (target.shield() ? "The leakage at " : "The field error at ") + target.key();
        job.report(
            Check.atMost(
                label,
                judged.errors().get(k),
                target.tolerance().getAsDouble(),
                "%",
                advice(k, judged)));
      }
    }
    outcome.problem().terms(Limit.class).forEach(this::recheck);
    for (Configured<Constraint> constraint : job.design().constraints()) {
      Coil coil = outcome.built();
      List<Limit> limits =
          wires
              ? constraint.extension().wireLimits(coil, coil.basis(), constraint.settings(), job)
              : List.of();
      for (Limit limit : limits) {
        job.report(
            Check.atMost(
                "For the wires, the " + limit.label(),
                limit.value(coil.currents()),
                limit.bound(),
                limit.unit(),
                (outcome.problem().model().hasFixedWires()
                        ? "Change the coil, or loosen "
                        : "More contours follow the continuous current more closely; or loosen ")
                    + constraint.settings().place().key()
                    + "."));
      }
      constraint.extension().check(outcome, constraint.settings(), job);
    }
  }

  private void recheck(Limit limit) {
    double[] x = outcome.solution().x();
    double allowed = limit.bound() * (1 + SOLVER_SLACK);
    if (limit.bound() == 0) {
      // An equality holds if it is small beside what any other current of this size would give.
      allowed =
          SOLVER_SLACK
              * limit.value(
                  Vectors.scaled(
                      new SplittableRandom(1).doubles(x.length, -1, 1).toArray(),
                      Vectors.maxAbs(x)));
    }
    double value = limit.value(x);
    if (!(value <= allowed)) {
      job.report(
          Check.atMost(
              "For the continuous current, the " + limit.label(),
              value,
              limit.bound(),
              limit.unit(),
              "Loosen this limit, or the ones that conflict with it."));
    }
  }

  private String advice(int k, Judge.Trial judged) {
    Target target = targets.get(k);
    String loosen =
        "raise "
            + target.key()
            + ".tolerance to "
            + Units.format(1.01 * judged.errors().get(k), "%");
    if (outcome.problem().model().hasFixedWires()) {
      return "Change the coil or give it more channels, make the region smaller, or "
          + loosen
          + ".";
    }
    double ideal = sheet.errors().get(k);
    if (ideal <= 1.001 * target.tolerance().orElse(0)) {
      return "The continuous current meets it, so more winding.contours would help; or "
          + loosen
          + ".";
    }
    return target.shield()
        ? "Add or enlarge a shielding surface, move the shield points further out, or "
            + loosen
            + "."
        : "Make the region smaller, or the surface larger or finer, or " + loosen + ".";
  }
}

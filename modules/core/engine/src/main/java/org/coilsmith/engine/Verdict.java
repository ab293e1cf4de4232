package org.coilsmith.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Quantity;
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
  private final Map<String, Judge.Trial> trials = new LinkedHashMap<>();

  Verdict(Outcome outcome, Job job) {
    this.outcome = outcome;
    this.job = job;
    this.targets = outcome.problem().targets();
    Judge judge = outcome.problem().judge();
    outcome.coils().forEach((block, coil) -> trials.put(block, judge.assess(coil.winding())));
    trials.put("sheet", judge.assessSheet(outcome.solution().x()));
  }

  /** The figures that the status rests on. */
  void reportAccuracy() {
    Optional<Quantity> strength = targets.get(0).strength();
    strength.ifPresent(
        value ->
            job.report(
                Figure.of("strength_" + keyOf(value), "Strength", value.value(), unitOf(value))));
    trials.forEach(
        (block, trial) -> {
          Drive drive = trial.drive();
          if (!block.equals("sheet")) {
            job.report(Figure.of(block + ".current_A", "Current", drive.current(), "A"));
            strength
                .filter(unused -> Double.isFinite(drive.efficiency()))
                .ifPresent(
                    value ->
                        job.report(
                            Figure.of(
                                    block + ".efficiency_" + keyOf(value) + "_per_A",
                                    "Efficiency",
                                    drive.efficiency(),
                                    unitOf(value) + "/A")
                                .higherIsBetter()));
          }
          greatest(trial, false)
              .ifPresent(
                  error ->
                      job.report(
                          Figure.of(block + ".max_error", "Greatest field error", error, "%")
                              .lowerIsBetter()));
          greatest(trial, true)
              .ifPresent(
                  error ->
                      job.report(
                          Figure.of(block + ".leakage", "Leakage", error, "%").lowerIsBetter()));
          job.report(Figure.of(block + ".offset_T", "Field offset", drive.offset(), "T"));
        });
  }

  void reportChecks() {
    boolean wires = job.design().judgesWires();
    Judge.Trial judged =
        Objects.requireNonNull(
            trials.get(!wires ? "sheet" : outcome.joined().isPresent() ? "winding" : "wires"));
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
    double ideal = Objects.requireNonNull(trials.get("sheet")).errors().get(k);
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

  /** The greatest error over all targets or all shields, as a share of the overall peak. */
  private OptionalDouble greatest(Judge.Trial trial, boolean shields) {
    double peak = targets.stream().mapToDouble(Target::peak).max().orElse(0);
    return IntStream.range(0, targets.size())
        .filter(k -> targets.get(k).shield() == shields && targets.get(k).prescribed())
        .mapToDouble(k -> trial.errors().get(k) * targets.get(k).peak() / peak)
        .max();
  }

  private static String unitOf(Quantity strength) {
    int order = -strength.dimension().metre();
    return order == 0 ? "T" : order == 1 ? "T/m" : "T/m^" + order;
  }

  private static String keyOf(Quantity strength) {
    return unitOf(strength).replace("/", "_per_").replace("^", "");
  }
}

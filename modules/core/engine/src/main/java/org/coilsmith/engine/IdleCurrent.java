package org.coilsmith.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;

/** Finds the coil that does no better than no current at all, whatever its tolerances allow. */
final class IdleCurrent {
  /** A current that leaves this share of the greatest error and of the RMS error does nothing. */
  private static final double LEFT = 0.99;

  /** A share of the peak that is rounding. */
  private static final double ROUNDING = 1e-9;

  private final List<Target> all;
  private final List<Target> wanted;

  IdleCurrent(List<Target> targets) {
    all = targets;
    wanted = targets.stream().filter(target -> !target.shield()).toList();
  }

  /** The miss of a coil that does nothing. */
  Optional<Check> check(Outcome outcome, Job job) {
    Coil built = outcome.built();
    Optional<Check> needless = needless();
    // Wires cut from a current of rounding errors may be driven to some effect, so both are tried.
    if (needless.isPresent() && isIdle(outcome.problem().basis(), outcome.solution().x(), job)) {
      return needless;
    }
    if (!isIdle(built.basis(), built.currents(), job)) {
      return Optional.empty();
    }
    return needless.or(
        () ->
            Optional.of(
                new Check(
                    false,
                    "The coil makes none of the wanted field: it does no better than no current",
                    "A symmetry of the coil may rule that field out. Check the target's field and component, magnet.axis, and how the coil is turned and paired.")));
  }

  /** Why no current is needed, if the design is met without any. */
  Optional<Check> needless() {
    if (!wanted.stream().allMatch(Target::prescribed)) {
      return Optional.empty();
    }
    if (wanted.stream().allMatch(target -> errorWithout(target) < ROUNDING)) {
      return because(
          "the wanted field is uniform, and free-offset gives it for nothing",
          "Take free-offset away.");
    }
    List<Target> judged = wanted.stream().filter(FieldErrors::isJudged).toList();
    if (judged.isEmpty()) {
      return all.stream().anyMatch(FieldErrors::isJudged)
          ? because(
              "only a shield has a tolerance, and without current nothing leaks",
              "Give the target a tolerance.")
          : Optional.empty();
    }
    if (judged.stream()
        .anyMatch(target -> errorWithout(target) > target.tolerance().orElseThrow() + ROUNDING)) {
      return Optional.empty();
    }
    return because(
        "without any, "
            + judged.stream().map(IdleCurrent::describe).collect(Collectors.joining(", and ")),
        judged.stream().anyMatch(Target::freeOffset)
            ? "Tighten the tolerance: it is a share of the greatest wanted field, of which free-offset gives the uniform part for nothing."
            : "Tighten the tolerance.");
  }

  private static Optional<Check> because(String cause, String advice) {
    return Optional.of(new Check(false, "No current is needed: " + cause, advice));
  }

  private static String describe(Target target) {
    return "the field error at "
        + target.key()
        + " is within its "
        + Units.format(target.tolerance().orElseThrow(), "%");
  }

  private boolean isIdle(CurrentBasis basis, double[] x, Job job) {
    return wanted.stream().allMatch(Target::prescribed)
        && wanted.stream()
            .allMatch(
                target ->
                    isIdle(target, basis.fieldOf(x, target.points(), job.progress().quiet())));
  }

  private static boolean isIdle(Target target, Points field) {
    double[] made = field.stream().mapToDouble(target.direction()::dot).toArray();
    double[] left = Vectors.plus(target.wanted(), -1, made);
    double noise = ROUNDING * target.peak();
    return greatest(target, left) + noise >= LEFT * greatest(target, target.wanted())
        && rms(target, left) + noise >= LEFT * rms(target, target.wanted());
  }

  private static double errorWithout(Target target) {
    return greatest(target, target.wanted()) / target.peak();
  }

  /** After the best offset, where one is free. */
  private static double greatest(Target target, double[] errors) {
    var range = Arrays.stream(errors).summaryStatistics();
    return target.freeOffset() ? (range.getMax() - range.getMin()) / 2 : Vectors.maxAbs(errors);
  }

  private static double rms(Target target, double[] errors) {
    double offset = target.freeOffset() ? Arrays.stream(errors).average().orElse(0) : 0;
    return Math.sqrt(
        Arrays.stream(errors)
            .map(error -> (error - offset) * (error - offset))
            .average()
            .orElse(0));
  }
}

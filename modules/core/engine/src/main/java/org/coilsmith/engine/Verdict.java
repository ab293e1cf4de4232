package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;

/** Measures a finished design against its specification, whatever the solver believed. */
final class Verdict {
  private final Brief brief;
  private final Inspection inspection;
  private final ConstraintChecks constraints;
  private final Outcome outcome;
  private final Job job;
  private final Design design;
  private final List<Target> targets;

  /** What the status rests on: the wires or the sheet, over whole regions or at their points. */
  private final Judge.Trial judged;

  private final List<FabricatedVerdict> fabricated;

  Verdict(Brief brief, Inspection inspection, WireLimits limits, RunningJob job) {
    this.fabricated =
        inspection.fabricated().stream()
            .map(one -> FabricatedVerdict.of(one, brief, inspection, limits, job))
            .toList();
    this.brief = brief;
    this.inspection = inspection;
    this.constraints = new ConstraintChecks(brief, inspection, limits, job);
    this.outcome = inspection.outcome();
    this.job = job;
    this.design = job.design();
    this.targets = brief.targets();
    if (design.checksRegions()) {
      judged = design.judgesWires() ? inspection.trial(outcome.built()) : inspection.sheet();
    } else {
      judged =
          design.judgesWires() ? inspection.trialAt(targets, outcome.built()) : sheetAtPoints();
    }
  }

  Judge.Trial judged() {
    return judged;
  }

  /** The greatest error at one target, of all that is judged. */
  double error(int target) {
    return fabricated.stream()
        .mapToDouble(one -> one.verdict().error(target))
        .reduce(judged.errors().get(target), Math::max);
  }

  List<ConstraintChecks.TurnReading> turnLimits() {
    return constraints.turnLimits();
  }

  List<ConstraintChecks.Reading> readings() {
    List<ConstraintChecks.Reading> all = new ArrayList<>(constraints.readings());
    fabricated.forEach(one -> all.addAll(one.verdict().readings()));
    return all;
  }

  /** The greatest ratio of an error or a limit on the wires to what is allowed. */
  double worst() {
    return DoubleStream.concat(
            readings().stream().mapToDouble(ConstraintChecks.Reading::ratio),
            fabricated.stream().mapToDouble(one -> one.verdict().worst()))
        .reduce(judged.worst(), Math::max);
  }

  private Judge.Trial sheetAtPoints() {
    return outcome.problem().judge().assessSheet(outcome.solution().x());
  }

  /** The figures that the status rests on. */
  void reportAccuracy() {
    Accuracy ideal = new Accuracy(targets, inspection.sheet());
    ideal.strength().ifPresent(job::report);
    inspection.reported().coils().forEach(this::reportAccuracy);
    reportErrors(ideal, this::sheetAtPoints, "sheet");
  }

  void reportAccuracy(String block, Coil coil) {
    Accuracy accuracy = Accuracy.of(coil, outcome.problem());
    job.report(accuracy.current(block));
    accuracy.efficiency(block).ifPresent(job::report);
    reportErrors(accuracy, () -> inspection.trialAt(targets, coil), block);
  }

  private void reportErrors(Accuracy accuracy, Supplier<Judge.Trial> atPoints, String block) {
    accuracy.errors(block).forEach(job::report);
    if (!design.checksRegions()) {
      for (Figure error : new Accuracy(targets, atPoints.get()).errors(block)) {
        job.report(
            Figure.of(
                    error.key() + "_at_points",
                    error.label() + " at the points",
                    error.value(),
                    "%")
                .lowerIsBetter());
      }
    }
    job.report(accuracy.offset(block));
  }

  void reportChecks() {
    for (int k : worstComponents()) {
      Target target = targets.get(k);
      job.report(
          Check.atMost(
              "The " + errorAt(target) + component(target),
              judged.errors().get(k),
              target.tolerance().orElseThrow(),
              "%",
              advice(k)));
    }
    if (noCurrentMeets(k -> targets.get(k).tolerance().orElseThrow())) {
      job.report(
          Note.warning(
              "The tolerance is so wide that no current at all meets it, so meeting it says nothing of the coil. Tighten it."));
    }
    constraints.report();
    new IdleCurrent(targets).check(outcome, job).ifPresent(job::report);
    Overload.of(outcome, design).check(outcome, job).ifPresent(job::report);
    reportWhatWasJudged();
    for (int k : judgedTargets()) {
      Target target = targets.get(k);
      if (design.checksRegions() && inspection.isTooNear(k)) {
        job.report(
            Check.caveat(
                "The region of "
                    + target.key()
                    + " is so near to the conductor that a narrow peak may have gone unseen."));
      } else if (target.continuum().isEmpty() && target.sample().continuum().isPresent()) {
        job.report(
            Check.caveat(
                "The kind of "
                    + target.key()
                    + " gives its field only at the samples, so it is not checked between them."));
      }
    }
    List<Finding> onWires = job.findings();
    fabricated.forEach(one -> one.findings(onWires).forEach(job::report));
  }

  /** The papers' ways of judging flatter a coil, so the wires' true figures stand beside them. */
  private void reportWhatWasJudged() {
    boolean sheet = !design.judgesWires() && !brief.isGiven();
    boolean points =
        !design.checksRegions()
            && (targets.stream().anyMatch(target -> target.continuum().isPresent())
                || brief.limits().stream().anyMatch(RegionLimit.class::isInstance));
    if (!sheet && !points) {
      return;
    }
    List<String> truths = new ArrayList<>();
    Judge.Trial wires = inspection.trial(outcome.built());
    for (int k : judgedTargets()) {
      truths.add(
          "the " + errorAt(targets.get(k)) + " is " + Units.format(wires.errors().get(k), "%"));
    }
    for (ConstraintChecks.Reading reading : constraints.readings()) {
      if (reading.applied().limit() instanceof RegionLimit limit) {
        truths.add("the " + limit.label() + " is " + Units.format(reading.whole(), limit.unit()));
      }
    }
    job.report(
        Check.caveat(
            (sheet ? "Only the continuous current is judged" : "The wires are judged")
                + (points ? (sheet ? ", and" : "") + " only at the sample points." : ".")
                + (truths.isEmpty()
                    ? ""
                    : " For the wires, over the whole region, "
                        + String.join(", and ", truths)
                        + ".")));
  }

  /** Whether the wanted fields, less any free offset, all lie within these tolerances of zero. */
  private boolean noCurrentMeets(IntToDoubleFunction tolerance) {
    int[] asked = IntStream.of(judgedTargets()).filter(k -> !targets.get(k).shield()).toArray();
    double lowestOffset = Double.NEGATIVE_INFINITY;
    double highestOffset = Double.POSITIVE_INFINITY;
    for (int k : asked) {
      Target target = targets.get(k);
      double allowed = tolerance.applyAsDouble(k) * target.peak();
      if (target.freeOffset()) {
        var wanted = Arrays.stream(target.wanted()).summaryStatistics();
        lowestOffset = Math.max(lowestOffset, wanted.getMax() - allowed);
        highestOffset = Math.min(highestOffset, wanted.getMin() + allowed);
      } else if (Vectors.maxAbs(target.wanted()) > allowed) {
        return false;
      }
    }
    return asked.length > 0 && lowestOffset <= highestOffset;
  }

  private int[] judgedTargets() {
    return IntStream.range(0, targets.size())
        .filter(k -> FieldErrors.isJudged(targets.get(k)))
        .toArray();
  }

  /**
   * The judged targets, with only the worst component of a vector, since all have one tolerance.
   */
  private int[] worstComponents() {
    return IntStream.of(judgedTargets())
        .filter(
            k ->
                IntStream.of(judgedTargets())
                    .noneMatch(
                        other ->
                            areComponents(targets.get(k), targets.get(other))
                                && judged.errors().get(other) > judged.errors().get(k)))
        .toArray();
  }

  private static boolean areComponents(Target one, Target other) {
    return one.key().equals(other.key())
        && !one.direction().equals(other.direction())
        && one.tolerance().equals(other.tolerance());
  }

  private String component(Target target) {
    return Stream.of(Axis.values())
        .filter(
            axis ->
                axis.unit().equals(target.direction())
                    && targets.stream().anyMatch(other -> areComponents(target, other)))
        .map(axis -> ", in its " + axis.id() + " component,")
        .collect(Collectors.joining());
  }

  private static String errorAt(Target target) {
    return (target.shield() ? "leakage at " : "field error at ") + target.key();
  }

  private String advice(int k) {
    Target target = targets.get(k);
    String loosen =
        !target.shield() && noCurrentMeets(other -> 1.01 * judged.errors().get(other))
            ? "check the wanted field, since this coil comes no nearer to it than no current at all"
            : "raise " + target.key() + ".tolerance";
    if (brief.model().hasFixedWires()) {
      return "Change the coil or give it more channels, make the region smaller, or "
          + loosen
          + ".";
    }
    double ideal = (design.checksRegions() ? inspection.sheet() : sheetAtPoints()).errors().get(k);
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

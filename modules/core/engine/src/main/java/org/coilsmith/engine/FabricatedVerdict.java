package org.coilsmith.engine;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Metric;

/** The verdict on a fabricated conductor: that on a coil of which it is the only wire. */
record FabricatedVerdict(Fabricated conductor, Verdict verdict, RunningJob job) {
  private static final String WIRES = "For the wires";
  private static final String SHEET = "For the continuous current";

  static FabricatedVerdict of(
      Fabricated conductor, Brief brief, Inspection inspection, WireLimits limits, RunningJob job) {
    RunningJob own = job.draft();
    return new FabricatedVerdict(
        conductor, new Verdict(brief, inspection.of(conductor), limits, own), own);
  }

  /**
   * Its checks, which name it, and the figures that constraints give for it.
   *
   * @param onWires what was found for the wires
   */
  List<Finding> findings(List<Finding> onWires) {
    verdict.reportChecks();
    return job.findings().stream()
        .filter(
            finding ->
                finding instanceof Check check
                    ? !onWires.contains(check) || (job.design().judgesWires() && isOnWires(check))
                    : isFigureOf(conductor, finding))
        .map(finding -> finding instanceof Check check ? named(conductor, check) : finding)
        .toList();
  }

  /**
   * Metrics measure the first conductor, so the checks that they make, such as the amplifier's, are
   * made again for each of the others.
   */
  static void measureOthers(Inspection inspection, RunningJob job) {
    for (Fabricated one : inspection.fabricated().stream().skip(1).toList()) {
      measured(one, inspection.reportedWith(one), job.findings(), job).stream()
          .filter(Check.class::isInstance)
          .forEach(job::report);
    }
  }

  /** The metrics' figures for a conductor, and those of their checks that are not known. */
  static List<Finding> measured(
      Fabricated conductor, Outcome outcome, List<Finding> known, RunningJob job) {
    RunningJob own = job.draft();
    Set<String> said =
        Stream.concat(known.stream(), job.findings().stream())
            .flatMap(
                one -> one instanceof Check check ? Stream.of(check.summary()) : Stream.empty())
            .collect(Collectors.toSet());
    Extensions.all(Metric.class).forEach(metric -> metric.measure(outcome, own));
    return own.findings().stream()
        .filter(
            one ->
                one instanceof Check check
                    ? !said.contains(check.summary())
                    : isFigureOf(conductor, one))
        .map(one -> one instanceof Check check ? named(conductor, check) : one)
        .toList();
  }

  /** The conductor may happen to do exactly as well as the wires. */
  private static boolean isOnWires(Check check) {
    return check.summary().startsWith(WIRES)
        || check.summary().matches("The (field error|leakage) at .*");
  }

  static boolean isFigureOf(Fabricated conductor, Finding finding) {
    return finding instanceof Figure figure && figure.block().equals(conductor.block());
  }

  static boolean isCheckOf(Fabricated conductor, Finding finding) {
    return finding instanceof Check check && check.summary().contains(subject(conductor));
  }

  /** A check that was written for wires, as one of this conductor. */
  static Check named(Fabricated conductor, Check check) {
    String text = check.summary();
    if (text.contains(WIRES)) {
      text = text.replace(WIRES, subject(conductor));
    } else if (!text.startsWith(SHEET)) {
      String start = text.substring(0, Math.min(1, text.length()));
      text =
          subject(conductor)
              + ", "
              + start.toLowerCase(Locale.ROOT)
              + text.substring(start.length());
    }
    return new Check(check.met(), text, check.advice());
  }

  private static String subject(Fabricated conductor) {
    return "For " + conductor.name();
  }
}

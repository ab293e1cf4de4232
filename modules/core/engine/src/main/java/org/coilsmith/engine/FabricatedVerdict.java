package org.coilsmith.engine;

import java.util.List;
import java.util.Locale;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;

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

package org.coilsmith.engine;

import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Metric;
import org.coilsmith.spi.Plugins;
import org.coilsmith.support.Pitch;

/** A build with all its figures and checks. */
record Finished(Build build, Run run) {
  /**
   * On a sheet less full than this, wires overlap only because a hopeless correction has pushed
   * them.
   */
  private static final double ROOMY = 0.7;

  static Finished of(Build build) {
    Outcome outcome = build.outcome();
    RunningJob job = build.job();
    job.progress().stage("Measuring");
    build.verdict().reportAccuracy();
    Extensions.all(Metric.class).forEach(metric -> metric.measure(outcome, job));
    build.joining().ifPresent(joiner -> joiner.report(outcome.wires().winding()));
    build.verdict().reportChecks();
    FabricatedVerdict.measureOthers(build.inspection(), job);
    Plugins.faults().forEach(fault -> job.report(Note.warning(fault)));
    job.progress().checkCancelled();
    return new Finished(
        build, FinishedRun.of(job.design(), outcome, outcome.problem().targets(), job.findings()));
  }

  int contours() {
    return build.outcome().problem().judge().contours(build.outcome().solution());
  }

  /** The pitch that the conductor needs over the least spacing of its loops; up to 1 if it fits. */
  double crowding() {
    Winding loops = run.wires().winding();
    double pitch = Pitch.of(loops.wire(), run.design());
    return WireGaps.least(loops, pitch).map(gap -> pitch / gap.length()).orElse(0.0);
  }

  /**
   * The pitch over the sheet's own least spacing, which no correction has changed; 0 for a wire
   * that is left to fit.
   */
  double fullness() {
    if (run.sheet().isEmpty()) {
      return crowding();
    }
    Sheet sheet = run.sheet().get();
    double steepest =
        IntStream.range(0, sheet.mesh().faceCount())
            .mapToDouble(face -> sheet.density(face).norm())
            .max()
            .orElse(0);
    return run.design().pitch() * steepest / Contours.step(sheet.psi(), contours());
  }

  /** Whether what is missed is of the kind that more turns mend, and there is room for them. */
  boolean wantsMoreTurns() {
    boolean tooFew =
        build.verdict().worst() > 1
            || build.verdict().turnLimits().stream()
                .anyMatch(one -> one.limit().kind() == TurnLimit.Kind.CURRENT && one.ratio() > 1);
    return tooFew && fullness() < (crowding() > Math.max(1, build.verdict().worst()) ? ROOMY : 1);
  }
}

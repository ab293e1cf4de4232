package org.coilsmith.metrics;

import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.support.Pitch;

/** Measures the spacing between paths and within each, and checks that the conductor fits. */
final class WireSpacing {
  /** The turns of a drawn helix or spiral that touch are a little nearer than its pitch. */
  private static final double DRAWN = 0.995;

  /** Up to this ratio of its sides, it hardly matters which way a conductor faces. */
  private static final double NEARLY_SQUARE = 1.5;

  private final Outcome outcome;
  private final Job job;
  private final Winding loops;
  private final double pitch;
  private final boolean fixed;

  WireSpacing(Outcome outcome, Job job) {
    this.outcome = outcome;
    this.job = job;
    loops = outcome.wires().winding();
    pitch = Pitch.of(loops.wire(), job.design());
    fixed = outcome.problem().model().hasFixedWires();
  }

  void report() {
    Optional<Segments.Gap> between = WireGaps.betweenPaths(loops);
    Optional<Segments.Gap> within =
        WireGaps.withinPaths(loops, Pitch.required(loops.wire(), outcome.problem(), job.design()));
    between.ifPresent(gap -> figure("min_spacing_m", "Least spacing", gap));
    within.ifPresent(gap -> figure("min_self_spacing_m", "Least spacing within a path", gap));
    WireSection wire = loops.wire();
    boolean laid = loops.paths().stream().allMatch(path -> path.widths().isPresent());
    // On a surface all turns lie side by side, as round wires do.
    if (!wire.round() && laid && outcome.problem().model().surface().isEmpty()) {
      StripRoom.tightest(loops, job.design().winding().get(Keys.GAP)).ifPresent(this::checkStrip);
      return;
    }
    if (!laid
        && Math.max(wire.width(), wire.height())
            > NEARLY_SQUARE * Math.min(wire.width(), wire.height())) {
      job.report(
          Note.warning(
              "Nothing says which way the strip faces, so the inductance and clearance of close turns are approximate. In a table of paths, columns wx, wy and wz give the direction of its width."));
    }
    between.ifPresent(
        gap -> mark("Least spacing", gap, check("The spacing of the wires", gap, pitch)));
    // Most loops are far wider than their spacing, and that is not worth a line in the verdict.
    within
        .filter(
            gap ->
                gap.length()
                    < Math.max(
                        pitch, between.map(Segments.Gap::length).orElse(Double.POSITIVE_INFINITY)))
        .ifPresent(
            gap ->
                mark(
                    "Least spacing within a path",
                    gap,
                    check("A wire's distance from itself", gap, fixed ? DRAWN * pitch : pitch)));
  }

  private void checkStrip(StripRoom.Fit fit) {
    mark(
        "Least room",
        fit.gap(),
        Check.atLeast(
            "The spacing of the wires near " + Units.format(fit.gap().middle()),
            fit.gap().length(),
            fixed ? DRAWN * fit.needed() : fit.needed(),
            "m",
            "Turns side by side need the conductor's width, and turns face to face its height. Use a smaller conductor, or "
                + (fixed ? "move the wires apart." : "fewer winding.contours.")));
  }

  private void figure(String key, String label, Segments.Gap gap) {
    job.report(Figure.of("wires." + key, label, gap.length(), "m").higherIsBetter());
  }

  private Check check(String subject, Segments.Gap gap, double needed) {
    return Check.atLeast(
        subject + " near " + Units.format(gap.middle()),
        gap.length(),
        needed,
        "m",
        advice(gap.length()));
  }

  private String advice(double gap) {
    if (fixed && gap < 1e-6 * pitch) {
      return "Two wires coincide or cross here; remove one that is there twice, or move them apart.";
    }
    double widest = loops.wire().width() + gap - pitch;
    return (widest > 0
            ? "Use a conductor of at most " + Units.format(widest, "m")
            : "No conductor fits here; use a thinner one and a smaller winding.gap")
        + (fixed ? ", or move the wires apart." : ", or fewer winding.contours.");
  }

  private void mark(String label, Segments.Gap gap, Check check) {
    job.report(
        new Marker(label + ", " + Units.format(gap.length(), "m"), gap.middle(), !check.met()));
    if (job.design().judgesWires()) {
      job.report(check);
    } else if (!check.met()) {
      job.report(Note.warning(check.summary() + ". " + check.advice()));
    }
  }
}

package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Run;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Fabrication;
import org.coilsmith.spi.WireCorrector;

/**
 * Builds the conductors that a design's exporters make. Each has other links and returns, and so
 * other errors, which no one set of loops could make up for. So each is corrected on its own.
 */
final class Fabricating {
  private Fabricating() {}

  /** In the order of export.formats. */
  static List<Fabricated> all(Brief brief, Outcome made, RunningJob job) {
    Design design = job.design();
    List<Fabricated> conductors = new ArrayList<>();
    for (String format : design.formats().stream().distinct().toList()) {
      Exporter exporter = Extensions.find(Exporter.class, format).orElseThrow();
      Run run = FinishedRun.of(design, made, brief.targets(), List.of());
      Optional<Fabrication> offered =
          exporter.fabrication(run, design.configure(exporter).settings(), job.progress());
      offered.ifPresent(way -> conductors.add(best(format, way, brief, made, job)));
    }
    return conductors;
  }

  /** The first layout that meets the tolerances, or else the nearest to them. */
  private static Fabricated best(
      String format, Fabrication first, Brief brief, Outcome made, RunningJob job) {
    ToDoubleFunction<Coil> error = coil -> made.problem().judge().assess(coil.winding()).worst();
    Fabricated best = corrected(format, 0, first, brief, made, job);
    // No layout makes up for loops that miss as wires.
    if (!Build.corrects(brief, job.design()) || error.applyAsDouble(made.built()) > 1) {
      return best;
    }
    Fabrication way = first;
    try {
      for (int layout = 1; error.applyAsDouble(best.coil()) > 1; layout++) {
        Optional<Fabrication> next = way.alternative();
        if (next.isEmpty()) {
          break;
        }
        way = next.get();
        Fabricated other = corrected(format, layout, way, brief, made, job);
        best = error.applyAsDouble(other.coil()) < error.applyAsDouble(best.coil()) ? other : best;
      }
    } catch (InputException unbuildable) {
      job.progress().log("There is no other layout: " + unbuildable.getMessage());
    }
    return best;
  }

  private static Fabricated corrected(
      String format, int layout, Fabrication way, Brief brief, Outcome made, RunningJob job) {
    job.progress().stage("Laying out " + way.name());
    Problem problem = made.problem();
    Winding loops = way.loops();
    if (Build.corrects(brief, job.design())) {
      // What the correctors report is about the wires.
      Job aside = job.draft();
      for (WireCorrector corrector : Extensions.all(WireCorrector.class)) {
        loops = corrector.correctAgain(loops, way::build, problem, made.solution(), aside);
      }
    }
    return new Fabricated(
        format, way.name(), layout, loops, problem.judge().coil(way.build(loops)));
  }
}

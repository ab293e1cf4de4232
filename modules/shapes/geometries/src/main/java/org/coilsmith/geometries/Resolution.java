package org.coilsmith.geometries;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Metric;
import org.coilsmith.support.Coarseness;
import org.openide.util.lookup.ServiceProvider;

/**
 * Warns of a mesh that is too coarse for its regions or for the number of contours, unless the
 * engine chose it.
 */
@ServiceProvider(service = Metric.class, position = 900)
public final class Resolution implements Metric {
  /** The size that is advised for the contours is this share of what would just do. */
  private static final double SPARE = 0.7;

  /** A face this much longer than high is a sliver. */
  private static final double SLIVER = 100;

  @Override
  public String id() {
    return "resolution";
  }

  @Override
  public String description() {
    return "Whether the mesh is fine enough for its regions and contours.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    outcome
        .problem()
        .model()
        .surface()
        .ifPresent(
            mesh -> {
              List<Points> regions =
                  outcome.problem().targets().stream()
                      .filter(target -> !target.shield())
                      .map(Target::points)
                      .toList();
              IntPredicate chosen = chosenByUser(job);
              job.cached(
                      List.of(Resolution.class, mesh, regions),
                      () -> Coarseness.nearRegions(mesh, regions))
                  .filter(worst -> chosen.test(worst.face()))
                  .ifPresent(worst -> warnOfRegion(mesh, worst, job));
              Sheet sheet =
                  new Sheet(mesh, outcome.problem().model().streamFunction(outcome.solution().x()));
              int count = outcome.problem().judge().contours(outcome.solution());
              Coarseness.forContours(
                      sheet, count, IntStream.range(0, mesh.faceCount()).filter(chosen))
                  .ifPresent(worst -> warnOfContours(mesh, worst, count, job));
              sliver(sheet, chosen, job);
            });
  }

  /** Whether a face is of a mesh file, or of a surface with a stated element size. */
  private static IntPredicate chosenByUser(Job job) {
    BitSet open = new BitSet();
    int first = 0;
    for (Configured<Geometry> surface : job.design().surfaces()) {
      int end = first + job.mesh(surface).faceCount();
      open.set(first, end, Coarseness.isOpen(surface));
      first = end;
    }
    return face -> !open.get(face);
  }

  /** A sliver stores almost no energy, so nothing keeps its current density down. */
  private static void sliver(Sheet sheet, IntPredicate chosen, Job job) {
    Mesh mesh = sheet.mesh();
    int densest =
        IntStream.range(0, mesh.faceCount())
            .reduce((a, b) -> sheet.density(b).norm() > sheet.density(a).norm() ? b : a)
            .orElseThrow();
    if (chosen.test(densest)
        && Math.pow(Coarseness.size(mesh, densest), 2) > SLIVER * 2 * mesh.area(densest)) {
      job.report(
          Note.warning(
              "The current density peaks in a sliver near "
                  + Units.format(mesh.centroid(densest))
                  + ", so the sheet's peak density and least spacing are the mesh's and not the coil's. Try element-size = \""
                  + Units.number(1e3 * Math.sqrt(2 * mesh.area() / mesh.faceCount()), 2)
                  + " mm\"."));
      job.report(new Marker("Sliver", mesh.centroid(densest), false));
    }
  }

  private static void warnOfRegion(Mesh mesh, Coarseness worst, Job job) {
    double size = Coarseness.size(mesh, worst.face());
    double distance = size / worst.measure();
    warn(
        "for its region: elements of "
            + Units.format(size, "m")
            + " lie only "
            + Units.format(distance, "m")
            + " from it",
        worst.place(),
        distance,
        job);
  }

  private static void warnOfContours(Mesh mesh, Coarseness worst, int contours, Job job) {
    warn(
        "for "
            + contours
            + " contours: "
            + Math.round(worst.measure())
            + " of them cross one triangle, which makes the wires jagged",
        worst.place(),
        SPARE * Coarseness.size(mesh, worst.face()) / worst.excess(),
        job);
  }

  private static void warn(String why, Vec3 place, double betterSize, Job job) {
    job.report(
        Note.warning(
            "Near "
                + Units.format(place)
                + " the mesh is too coarse "
                + why
                + ". Try element-size = \""
                + Units.number(betterSize * 1e3, 2)
                + " mm\"."));
    job.report(new Marker("Coarse mesh", place, false));
  }
}

package org.coilsmith.geometries;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** Warns of a mesh that is too coarse for its regions or for the number of contours. */
@ServiceProvider(service = Metric.class, position = 900)
public final class Resolution implements Metric {
  /** A sheet cannot shape the field at points nearer to it than its elements are long. */
  private static final double MOST_PER_DISTANCE = 1.5;

  /** Wires in one triangle are straight and parallel, so many of them make a jagged pattern. */
  private static final double MOST_CONTOURS_PER_FACE = 8;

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
              job.cached(List.of(Resolution.class, mesh, regions), () -> coarsest(mesh, regions))
                  .ifPresent(hit -> warnOfRegion(mesh, hit, job));
              double[] psi = outcome.problem().model().streamFunction(outcome.solution().x());
              contours(mesh, psi, outcome.problem().judge().contours(outcome.solution()), job);
              sliver(new Sheet(mesh, psi), job);
            });
  }

  /** A sliver stores almost no energy, so nothing keeps its current density down. */
  private static void sliver(Sheet sheet, Job job) {
    Mesh mesh = sheet.mesh();
    int densest =
        IntStream.range(0, mesh.faceCount())
            .reduce((a, b) -> sheet.density(b).norm() > sheet.density(a).norm() ? b : a)
            .orElseThrow();
    if (Math.pow(size(mesh, densest), 2) > SLIVER * 2 * mesh.area(densest)) {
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

  /** Where the elements are largest beside their distance from a region, if they are too large. */
  private static Optional<SurfaceLocator.Hit> coarsest(Mesh mesh, List<Points> regions) {
    double largest =
        IntStream.range(0, mesh.faceCount()).mapToDouble(face -> size(mesh, face)).max().orElse(0);
    return regions.stream()
        .flatMap(Points::stream)
        .flatMap(point -> mesh.locator().within(point, largest / MOST_PER_DISTANCE).stream())
        .filter(hit -> size(mesh, hit.face()) > MOST_PER_DISTANCE * hit.distance())
        .max(Comparator.comparingDouble(hit -> size(mesh, hit.face()) / hit.distance()));
  }

  private static void warnOfRegion(Mesh mesh, SurfaceLocator.Hit hit, Job job) {
    warn(
        "for its region: elements of "
            + Units.format(size(mesh, hit.face()), "m")
            + " lie only "
            + Units.format(hit.distance(), "m")
            + " from it",
        hit.point(),
        hit.distance(),
        job);
  }

  private static void contours(Mesh mesh, double[] psi, int contours, Job job) {
    var range = Arrays.stream(psi).summaryStatistics();
    IntToDoubleFunction crossing =
        face -> {
          double a = psi[mesh.corner(face, 0)];
          double b = psi[mesh.corner(face, 1)];
          double c = psi[mesh.corner(face, 2)];
          return contours
              * (Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c)))
              / (range.getMax() - range.getMin());
        };
    int worst =
        IntStream.range(0, mesh.faceCount())
            .reduce((a, b) -> crossing.applyAsDouble(b) > crossing.applyAsDouble(a) ? b : a)
            .orElseThrow();
    double most = crossing.applyAsDouble(worst);
    if (most > MOST_CONTOURS_PER_FACE + 0.5) {
      warn(
          "for "
              + contours
              + " contours: "
              + Math.round(most)
              + " of them cross one triangle, which makes the wires jagged",
          mesh.centroid(worst),
          size(mesh, worst) * 0.75 * MOST_CONTOURS_PER_FACE / most,
          job);
    }
  }

  /**
   * The middle side, which is the element size of square, equilateral and long thin faces alike.
   */
  private static double size(Mesh mesh, int face) {
    double a = mesh.point(face, 0).distance(mesh.point(face, 1));
    double b = mesh.point(face, 1).distance(mesh.point(face, 2));
    double c = mesh.point(face, 2).distance(mesh.point(face, 0));
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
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

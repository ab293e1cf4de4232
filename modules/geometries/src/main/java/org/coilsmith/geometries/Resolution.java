package org.coilsmith.geometries;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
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
              regions(mesh, outcome.problem().targets(), job);
              contours(
                  mesh,
                  outcome.problem().model().streamFunction(outcome.solution().x()),
                  outcome.problem().judge().contours(outcome.solution()),
                  job);
            });
  }

  private static void regions(Mesh mesh, List<Target> targets, Job job) {
    targets.stream()
        .filter(target -> !target.shield())
        .flatMap(target -> target.points().stream())
        .map(mesh.locator()::nearest)
        .filter(hit -> size(mesh, hit.face()) > MOST_PER_DISTANCE * hit.distance())
        .max(Comparator.comparingDouble(hit -> size(mesh, hit.face()) / hit.distance()))
        .ifPresent(
            hit ->
                warn(
                    "for its region: elements of "
                        + Units.format(size(mesh, hit.face()), "m")
                        + " lie only "
                        + Units.format(hit.distance(), "m")
                        + " from it",
                    hit.point(),
                    hit.distance(),
                    job));
  }

  private static void contours(Mesh mesh, double[] psi, int contours, Job job) {
    var range = Arrays.stream(psi).summaryStatistics();
    IntToDoubleFunction crossing =
        face -> {
          var corners =
              IntStream.range(0, 3).mapToDouble(k -> psi[mesh.corner(face, k)]).summaryStatistics();
          return contours
              * (corners.getMax() - corners.getMin())
              / (range.getMax() - range.getMin());
        };
    int worst =
        IntStream.range(0, mesh.faceCount())
            .boxed()
            .max(Comparator.comparingDouble(crossing::applyAsDouble))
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
    return IntStream.range(0, 3)
        .mapToDouble(k -> mesh.point(face, k).distance(mesh.point(face, (k + 1) % 3)))
        .sorted()
        .toArray()[1];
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

package org.coilsmith.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.spi.Geometry;

/**
 * The face of a mesh that is largest for what is asked of it.
 *
 * @param measure its size over its distance from a region, or the contours that cross it
 * @param allowed the most that the measure should be
 */
public record Coarseness(int face, Vec3 place, double measure, double allowed) {
  /** A sheet cannot shape the field at points nearer to it than its elements are long. */
  private static final double MOST_PER_DISTANCE = 1.5;

  /** Wires in one triangle are straight and parallel, so many of them make a jagged pattern. */
  private static final double MOST_CONTOURS_PER_FACE = 8.5;

  private static final Parameter<Double> SIZE = Parameter.length("element-size", "A side.");

  /** How many times too large the face is. */
  public double excess() {
    return measure / allowed;
  }

  /** Empty if the mesh is fine enough for these points. */
  public static Optional<Coarseness> nearRegions(Mesh mesh, List<Points> regions) {
    double largest =
        IntStream.range(0, mesh.faceCount()).mapToDouble(face -> size(mesh, face)).max().orElse(0);
    return worst(
        regions.stream()
            .flatMap(Points::stream)
            .flatMap(point -> mesh.locator().within(point, largest / MOST_PER_DISTANCE).stream())
            .map(
                hit ->
                    new Coarseness(
                        hit.face(),
                        hit.point(),
                        size(mesh, hit.face()) / hit.distance(),
                        MOST_PER_DISTANCE)));
  }

  /** Empty if these faces are fine enough for so many contours of the whole sheet. */
  public static Optional<Coarseness> forContours(Sheet sheet, int contours, IntStream faces) {
    Mesh mesh = sheet.mesh();
    DoubleSummaryStatistics range = Arrays.stream(sheet.psi()).summaryStatistics();
    double step = (range.getMax() - range.getMin()) / contours;
    return worst(
        faces.mapToObj(
            face -> {
              double a = sheet.psi()[mesh.corner(face, 0)];
              double b = sheet.psi()[mesh.corner(face, 1)];
              double c = sheet.psi()[mesh.corner(face, 2)];
              double rise = Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c));
              return new Coarseness(face, mesh.centroid(face), rise / step, MOST_CONTOURS_PER_FACE);
            }));
  }

  /**
   * The middle side, which is the element size of square, equilateral and long thin faces alike.
   */
  public static double size(Mesh mesh, int face) {
    double a = mesh.point(face, 0).distance(mesh.point(face, 1));
    double b = mesh.point(face, 1).distance(mesh.point(face, 2));
    double c = mesh.point(face, 2).distance(mesh.point(face, 0));
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** Whether a surface meshes itself, and its design leaves the element size open. */
  public static boolean isOpen(Configured<Geometry> surface) {
    return !surface.settings().isWritten(SIZE)
        && surface.extension().parameters().stream().anyMatch(own -> own.key().equals(SIZE.key()));
  }

  /** An open surface with elements so many times smaller than those of a mesh of it. */
  public static Configured<Geometry> refined(
      Configured<Geometry> surface, Mesh mesh, double factor) {
    double size = Math.sqrt(2 * mesh.area() / mesh.faceCount()) / factor;
    // Two digits let a slightly changed design find its operators in the cache.
    double rounded =
        BigDecimal.valueOf(size).round(new MathContext(2, RoundingMode.CEILING)).doubleValue();
    return new Configured<>(surface.extension(), surface.settings().with(SIZE, rounded));
  }

  private static Optional<Coarseness> worst(Stream<Coarseness> faces) {
    return faces
        .filter(face -> face.excess() > 1)
        .max(Comparator.comparingDouble(Coarseness::excess));
  }
}

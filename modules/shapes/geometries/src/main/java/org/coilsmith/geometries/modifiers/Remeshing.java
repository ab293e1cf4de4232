package org.coilsmith.geometries.modifiers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.geometries.editing.Remesher;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.openide.util.lookup.ServiceProvider;

/** Gives the key element-size to every shape that does not mesh itself. */
@ServiceProvider(service = SurfaceModifier.class, position = 200)
public final class Remeshing implements SurfaceModifier {
  /** The area of an equilateral triangle with sides of 1. */
  private static final double UNIT_FACE = Math.sqrt(3) / 4;

  /** A departure from the original above this share of the element size earns a warning. */
  private static final double FAITHFUL = 0.3;

  /** Far more than can be solved on, and few enough to be made within a minute. */
  private static final int MOST_FACES = 500_000;

  private static final int MOST_PROBES = 10_000;

  @Override
  public String id() {
    return "remeshing";
  }

  @Override
  public String description() {
    return "Remeshes a surface to an element size, keeping its boundaries and sharp edges.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ElementSize.KEY);
  }

  @Override
  public Mesh apply(Mesh mesh, Configured<Geometry> surface, Job job) {
    Optional<Double> wanted = surface.settings().find(ElementSize.KEY);
    if (wanted.isEmpty()
        || surface.extension().parameters().stream()
            .anyMatch(own -> own.key().equals(ElementSize.KEY.key()))) {
      return mesh;
    }
    double size = wanted.get();
    double diagonal = mesh.vertices().bounds().diagonal();
    if (size > diagonal / 3) {
      throw surface
          .settings()
          .error(
              ElementSize.KEY,
              "elements of "
                  + Units.format(size, "m")
                  + " are too large for a surface that is "
                  + Units.format(diagonal, "m")
                  + " across; give a smaller size, and check the units");
    }
    Limits.check(
        surface.settings().place(ElementSize.KEY),
        Math.max(mesh.area() / (UNIT_FACE * size * size), 4 * diagonal / size),
        MOST_FACES,
        "faces",
        "give a larger element-size, and check the units");
    ElementSize.checkFaces(surface.settings(), mesh.area() / (UNIT_FACE * size * size));
    job.progress().stage("Remeshing");
    Mesh even = Remesher.remesh(mesh, size, job.progress());
    SurfaceLocator.Hit farthest =
        Stream.concat(probes(mesh, even), probes(even, mesh))
            .max(Comparator.comparingDouble(SurfaceLocator.Hit::distance))
            .orElseThrow();
    String text =
        "Remeshed "
            + mesh.faceCount()
            + " faces to "
            + even.faceCount()
            + ", which depart from the original by up to "
            + Units.format(farthest.distance() < 1e-9 * size ? 0 : farthest.distance(), "m");
    if (farthest.distance() > FAITHFUL * size) {
      job.report(
          Note.warning(
              text
                  + ", at "
                  + Units.format(farthest.point())
                  + "; a smaller element-size would keep that detail"));
      job.report(new Marker("Detail lost in remeshing", farthest.point(), false));
    } else {
      job.report(Note.info(text));
    }
    return even;
  }

  /** The nearest points of one mesh to the corners and middles of some faces of another. */
  private static Stream<SurfaceLocator.Hit> probes(Mesh from, Mesh to) {
    int stride = 1 + from.faceCount() / MOST_PROBES;
    return IntStream.iterate(0, face -> face < from.faceCount(), face -> face + stride)
        .boxed()
        .flatMap(
            face ->
                Stream.of(
                    from.centroid(face),
                    from.point(face, 0),
                    from.point(face, 1),
                    from.point(face, 2)))
        .map(to.locator()::nearest);
  }
}

package org.coilsmith.argyris;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The key solver.elements, and the smooth current that it asks for. */
@ServiceProviders({
  @ServiceProvider(service = CurrentKind.class, position = 900),
  @ServiceProvider(service = DesignKeys.class, position = 750)
})
public final class ArgyrisKind implements CurrentKind, DesignKeys {
  private static final Parameter<String> ELEMENTS =
      Parameter.choice(
              "elements",
              List.of("linear", "argyris"),
              "The stream function on each triangle. Argyris elements, for flat surfaces, give smooth wires from a coarse mesh.")
          .withDefault("linear");

  /** How far a face's normal may be from its part's, in radians. */
  private static final double FLAT = 1e-3;

  /** Each makes at least 25 fine faces, whose inductance matrix is dense. */
  private static final int MOST_FACES = 4000;

  /**
   * A boundary that turns by less, about 35°, is taken for a curve. An octagon still has corners.
   */
  private static final double LEAST_CORNER = 0.6;

  @Override
  public String id() {
    return "argyris";
  }

  @Override
  public String description() {
    return "A quintic stream function with a continuous slope, on flat surfaces.";
  }

  @Override
  public String section() {
    return "solver";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ELEMENTS);
  }

  @Override
  public boolean isAskedFor(Design design) {
    return design.solver().settings().get(ELEMENTS).equals(id())
        || design.currentKind().filter(this::equals).isPresent();
  }

  @Override
  public Optional<CurrentModel> model(Job job) {
    Design design = job.design();
    if (design.surfaces().isEmpty() || !isAskedFor(design)) {
      return Optional.empty();
    }
    design.surfaces().forEach(surface -> checkFlat(job.mesh(surface), surface.settings()));
    Mesh mesh = Mesh.concat(design.surfaces().stream().map(job::mesh).toList());
    Limits.check(
        design.surfaces().get(0).settings().place(),
        mesh.faceCount(),
        MOST_FACES,
        "Argyris triangles",
        "raise element-size, since a few dozen usually do");
    return Optional.of(
        job.cached(
            List.of(ArgyrisKind.class, mesh, design.sheetResistance()),
            () -> {
              if (hasCurvedEdge(mesh)) {
                job.report(
                    Note.warning(
                        "An edge of the surface is curved. Argyris elements take it as a polygon, with no current at its corners, so linear elements may find a better coil."));
              }
              return new Model(new ArgyrisBasis(mesh, design.sheetResistance()));
            }));
  }

  private static void checkFlat(Mesh mesh, Settings table) {
    List<Plane> planes = Plane.of(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (!(mesh.normal(face)
              .distance(planes.get(mesh.topology().componentOf(mesh.corner(face, 0))).normal())
          < FLAT)) {
        throw new InputException(
            table.place(),
            "Argyris elements need a flat surface, and this one is curved near "
                + Units.format(mesh.centroid(face))
                + "; set solver.elements = \"linear\"",
            Points.of(mesh.centroid(face)),
            mesh);
      }
    }
  }

  /** Whether a boundary turns by less than a real corner would. */
  private static boolean hasCurvedEdge(Mesh mesh) {
    return mesh.topology().boundaryLoops().stream()
        .map(mesh.vertices()::select)
        .anyMatch(
            loop ->
                IntStream.range(0, loop.size())
                    .anyMatch(
                        k -> {
                          Vec3 middle = loop.get((k + 1) % loop.size());
                          double turn =
                              middle
                                  .minus(loop.get(k))
                                  .unit()
                                  .distance(loop.get((k + 2) % loop.size()).minus(middle).unit());
                          return turn > FLAT && turn < LEAST_CORNER;
                        }));
  }

  private record Model(ArgyrisBasis basis) implements CurrentModel {
    @Override
    public Optional<Mesh> surface() {
      return Optional.of(basis.surface());
    }

    @Override
    public double[] streamFunction(double[] x) {
      return basis.streamFunction(x);
    }

    @Override
    public Winding wind(double[] x, int contours, WireSection wire) {
      // A loop narrower than its wire cannot be made.
      return Winding.inSeries(
          Contours.of(
              new Sheet(basis.surface(), streamFunction(x)), contours, Math.PI * wire.width()),
          wire);
    }
  }
}

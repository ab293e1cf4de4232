package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.units.Units;
import org.coilsmith.magnet.Layout;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Surroundings;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/**
 * The tables [[subject]] and [stimulation]. A subject is drawn, but leaves the magnetic field as it
 * is.
 */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 710),
  @ServiceProvider(service = Surroundings.class, position = 140)
})
public final class Subjects implements DesignKeys, Surroundings {
  /** The dense solve takes about half a minute and a gigabyte for this many. */
  private static final int MOST_VERTICES = 6000;

  private static final int MOST_POSITIONS = 20;

  /** Nearer than this share of the subject's size counts as touching. */
  private static final double TOUCHING = 1e-3;

  /** Edges that are up to so many times too long still give the field to about 2 %. */
  private static final double TOO_COARSE = 2;

  private static final Parameter<List<Vec3>> POSITIONS =
      Parameter.list(
          "positions",
          new ValueType.Triple(new ValueType.Physical("mm", Range.between(-1e3, 1e3))),
          "Further shifts along x, y and z, at each of which the subject may also lie.");

  @Override
  public String id() {
    return "subject";
  }

  @Override
  public String description() {
    return "Uniform conducting bodies in which switching the coil induces an electric field.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(key(), Nerves.KEY);
  }

  @Override
  public Optional<UnaryOperator<CurrentBasis>> response(Job job) {
    return Optional.empty();
  }

  @Override
  public List<Body> bodies(Job job) {
    Nerves.check(job.design().root());
    return of(job).stream().map(subject -> Body.of(subject.label(), subject.mesh())).toList();
  }

  /** Every subject of a design, in each of its positions. Cached. */
  static List<Subject> of(Job job) {
    List<Configured<Geometry>> tables = tables(job.design().root());
    if (tables.isEmpty()) {
      return List.of();
    }
    List<Mesh> sheets = job.design().surfaces().stream().map(job::mesh).toList();
    double height = job.design().wire().map(WireSection::height).orElse(0.0);
    return of(tables, sheets, Layout.current(job), height / 2, job);
  }

  /**
   * The subjects of some tables beside a coil.
   *
   * @param sheets the surfaces that its current flows on, if there are any
   * @param current points all over the coil
   * @param clearance how far its conductor stands off those, in metres
   */
  static List<Subject> of(
      List<Configured<Geometry>> tables,
      List<Mesh> sheets,
      Points current,
      double clearance,
      Job job) {
    List<Subject> all = new ArrayList<>();
    for (Configured<Geometry> table : tables) {
      String label = tables.size() == 1 ? "Subject" : "Subject " + (tables.indexOf(table) + 1);
      all.addAll(
          job.cached(
              List.of(Subjects.class, table, label, sheets, current, clearance),
              () -> placed(table, label, sheets, current, clearance, job)));
    }
    return all;
  }

  /** The subjects, for a constraint or a target that has no meaning without one. */
  static List<Subject> required(Settings asking, Job job) {
    List<Subject> subjects = of(job);
    if (subjects.isEmpty()) {
      throw asking.error("there is no body for an electric field to be in; add a [[subject]]");
    }
    return subjects;
  }

  /** Settings are found by their key alone, so a design without the table costs no schema. */
  static List<Configured<Geometry>> tables(Settings root) {
    return root.find(
            Parameter.list(
                "subject",
                new ValueType.Choosing<>(Geometry.class, "shape", Optional.empty(), List.of()),
                ""))
        .orElse(List.of());
  }

  static Parameter<List<Configured<Geometry>>> key() {
    return Parameter.list(
        "subject",
        Schema.surfaceType(List.of(POSITIONS)),
        "A uniform conducting body, for the electric field: any closed shape.");
  }

  private static List<Subject> placed(
      Configured<Geometry> table,
      String label,
      List<Mesh> sheets,
      Points current,
      double clearance,
      Job job) {
    Settings settings = table.settings();
    Mesh given = closed(job.mesh(table), settings.place());
    List<Vec3> shifts =
        Stream.concat(Stream.of(Vec3.ZERO), settings.get(POSITIONS).stream()).distinct().toList();
    Limits.check(
        settings.place(POSITIONS),
        shifts.size(),
        MOST_POSITIONS,
        "positions",
        "give only the extreme ones");
    double margin = Math.max(clearance, TOUCHING * given.vertices().bounds().diagonal());
    for (Vec3 shift : shifts) {
      Mesh moved = given.map(point -> point.plus(shift));
      boolean own = shift.equals(Vec3.ZERO);
      Layout.refuse(
          Points.concat(
              Stream.concat(
                      sheets.stream().map(sheet -> Contact.withSheet(sheet, moved, margin)),
                      Stream.of(Contact.of(current, moved, margin)))
                  .toList()),
          own ? settings.place() : settings.place(POSITIONS),
          "the subject"
              + (own ? "" : ", shifted by " + Units.format(shift) + ",")
              + " touches or encloses the coil",
          "move it or make it smaller, and check the units");
    }
    ToDoubleFunction<Vec3> toCoil =
        sheets.isEmpty()
            ? Layout.distanceTo(current)
            : point ->
                sheets.stream()
                    .mapToDouble(sheet -> sheet.locator().nearest(point).distance())
                    .min()
                    .orElseThrow();
    SkinMesh fine =
        SkinMesh.of(
            given,
            point ->
                shifts.stream()
                    .mapToDouble(shift -> toCoil.applyAsDouble(point.plus(shift)))
                    .min()
                    .orElseThrow(),
            job.progress());
    Optional<Check> doubt =
        Optional.of(
                Check.caveat(
                    "The mesh of "
                        + settings.place().key()
                        + " is too coarse for its bends or its nearness to the coil, so its electric field may be several per cent off. A larger element-size leaves more room to refine it where that counts."))
            .filter(unused -> fine.coarseness() > TOO_COARSE);
    Skin skin = job.cached(List.of(Skin.class, fine.mesh()), () -> new Skin(fine.mesh()));
    return shifts.stream()
        .map(
            shift ->
                new Subject(
                    shifts.size() == 1
                        ? label
                        : label + ", position " + (shifts.indexOf(shift) + 1),
                    skin,
                    shift,
                    fine.mesh().map(point -> point.plus(shift)),
                    doubt))
        .toList();
  }

  /** The mesh with its normals pointing out, if it is one closed body. */
  private static Mesh closed(Mesh mesh, Place place) {
    MeshTopology topology = mesh.topology();
    Layout.refuse(
        mesh.vertices()
            .select(topology.boundaryLoops().stream().flatMapToInt(IntStream::of).toArray()),
        place,
        "the subject is not closed: it has an open edge",
        "give a closed shape, or export the mesh watertight");
    Layout.refuse(
        mesh.vertices()
            .select(
                IntStream.range(0, mesh.vertexCount())
                    .filter(v -> topology.componentOf(v) > 0)
                    .toArray()),
        place,
        "the subject is in " + topology.componentCount() + " pieces, with a second one",
        "keep only the outer skin, and give each body a [[subject]] of its own");
    Limits.check(
        place,
        mesh.vertexCount(),
        MOST_VERTICES,
        "vertices of a subject",
        "give a larger element-size");
    double volume =
        IntStream.range(0, mesh.faceCount())
            .mapToDouble(face -> mesh.area(face) * mesh.normal(face).dot(mesh.centroid(face)))
            .sum();
    return volume < 0 ? mesh.flipped() : mesh;
  }
}

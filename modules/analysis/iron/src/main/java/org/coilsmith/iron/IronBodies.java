package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.magnet.FaceMeans;
import org.coilsmith.magnet.Layout;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Surroundings;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The tables [[iron]]: bodies of any shape, by equivalent magnetic charges. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 610),
  @ServiceProvider(service = Surroundings.class, position = 110)
})
public final class IronBodies implements DesignKeys, Surroundings {
  /** The dense system of this many takes 0.8 GB, and it is held several times over. */
  private static final int MOST_FACES = 10_000;

  static final Parameter<Double> PERMEABILITY =
      Parameter.real(
              "permeability",
              Range.above(1, 1e9),
              "The iron's relative permeability for small changes about the main field.")
          .withExample(380);
  private static final Parameter<Double> WALL =
      Parameter.length(
              "wall-thickness",
              "Makes the surface a thin sheet, such as a mu-metal shield, which may be open. Without it the surface bounds a solid.")
          .optional();

  @Override
  public String id() {
    return "iron";
  }

  @Override
  public String description() {
    return "Linear iron of any shape, by equivalent magnetic charges.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(key());
  }

  @Override
  public Optional<UnaryOperator<CurrentBasis>> response(Job job) {
    List<IronPart> parts =
        tables(job).stream().flatMap(table -> parts(table, job).stream()).toList();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    MagneticCharges charges =
        job.cached(List.of(MagneticCharges.class, parts), () -> charges(parts, job));
    Points current = Layout.current(job);
    return Optional.of(
        job.cached(List.of(IronBodies.class, charges, current), () -> response(charges, current)));
  }

  @Override
  public List<Body> bodies(Job job) {
    List<Configured<Geometry>> tables = tables(job);
    if (tables.isEmpty()) {
      return List.of();
    }
    Limits.check(
        tables.get(0).settings().place(),
        tables.stream().mapToInt(table -> job.mesh(table).faceCount()).sum(),
        MOST_FACES,
        "faces of iron",
        "give a larger element-size");
    checkApart(tables, job);
    requireClear(Layout.current(job), "the coil", job);
    Stream.concat(Layout.targets(job).stream(), Layout.shields(job).stream())
        .forEach(target -> requireClear(target.points(), "the region of " + target.key(), job));
    return IntStream.range(0, tables.size())
        .mapToObj(
            k -> Body.of(tables.size() == 1 ? "Iron" : "Iron " + (k + 1), job.mesh(tables.get(k))))
        .toList();
  }

  /**
   * Refuses points that lie in any iron of the design, flat poles too.
   *
   * @param what names them in the message, such as "the coil"
   */
  public static void requireInAir(Points points, String what, Job job) {
    requireClear(points, what, job);
    FlatPoles.mirrors(job)
        .ifPresent(
            mirrors ->
                Layout.refuse(
                    Layout.where(points, point -> !mirrors.inGap(point)),
                    job.design().magnet().place(FlatPoles.POLES),
                    what + " reaches into a pole",
                    "keep it in the gap"));
  }

  static List<Configured<Geometry>> tables(Job job) {
    return job.design().root().get(key());
  }

  /** Sheets are sampled by their own mesh, and all other currents by the design's. */
  static UnaryOperator<CurrentBasis> response(MagneticCharges charges, Points current) {
    Lazy<FaceMeans> usual =
        Lazy.of(() -> new FaceMeans(charges.mesh(), Layout.distanceTo(current)));
    return free ->
        new MagnetisedBasis(
            free,
            charges,
            free instanceof SheetBasis sheet
                ? Lazy.of(
                    () ->
                        new FaceMeans(
                            charges.mesh(), p -> sheet.mesh().locator().nearest(p).distance()))
                : usual);
  }

  private static Parameter<List<Configured<Geometry>>> key() {
    return Parameter.list(
        "iron",
        Schema.surfaceType(List.of(PERMEABILITY, WALL)),
        "Iron near the coil: poles, a yoke, or a mu-metal shield.");
  }

  private static List<IronPart> parts(Configured<Geometry> table, Job job) {
    Settings settings = table.settings();
    Mesh mesh = job.mesh(table);
    if (settings.find(WALL).isPresent()) {
      return List.of(new IronPart(mesh, settings.get(PERMEABILITY), settings.find(WALL)));
    }
    Layout.refuse(
        Points.concat(
            mesh.topology().boundaryLoops().stream().map(mesh.vertices()::select).toList()),
        settings.place(),
        "solid iron needs a closed surface, and this one is open",
        "close it, or give a wall-thickness if it is a thin sheet");
    return job.cached(
        List.of(IronPart.class, table), () -> IronPart.solids(mesh, settings.get(PERMEABILITY)));
  }

  private static MagneticCharges charges(List<IronPart> parts, Job job) {
    try {
      return new MagneticCharges(parts, job.progress());
    } catch (NumericalException e) {
      InputException error =
          tables(job)
              .get(0)
              .settings()
              .error(
                  "the iron's equations cannot be solved, as when two of its surfaces are much closer than its faces are large; give a smaller element-size, or make thin iron one surface with a wall-thickness");
      error.initCause(e);
      throw error;
    }
  }

  private static void checkApart(List<Configured<Geometry>> tables, Job job) {
    List<IronPart> earlier = new ArrayList<>();
    for (Configured<Geometry> table : tables) {
      for (IronPart part : parts(table, job)) {
        for (IronPart other : earlier) {
          Layout.refuse(
              Points.concat(
                  List.of(
                      contacts(part, other.mesh().vertices(), job),
                      contacts(other, part.mesh().vertices(), job))),
              table.settings().place(),
              "two pieces of iron touch or overlap",
              "make them one closed surface, or leave a gap");
        }
        earlier.add(part);
      }
    }
  }

  private static void requireClear(Points points, String what, Job job) {
    for (Configured<Geometry> table : tables(job)) {
      for (IronPart part : parts(table, job)) {
        boolean cavity = part.wall().isEmpty() && part.inside(points).length == points.size();
        Layout.refuse(
            contacts(part, points, job),
            table.settings().place(),
            what + " reaches into the iron",
            cavity
                ? "if this is a shield around it, give the iron a wall-thickness"
                : "move one of them, and check the units; if they only come near, give the iron a smaller element-size");
      }
    }
  }

  private static Points contacts(IronPart part, Points points, Job job) {
    return job.cached(List.of(IronBodies.class, part, points), () -> part.contacts(points));
  }
}

package org.coilsmith.eddy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Note;
import org.coilsmith.iron.IronBodies;
import org.coilsmith.magnet.Layout;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Surroundings;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The tables [[eddy]]. They are drawn, but leave the coil's steady field as it is. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 620),
  @ServiceProvider(service = Surroundings.class, position = 120)
})
public final class Conductors implements DesignKeys, Surroundings {
  /** All modes are found, which takes about a minute for this many. */
  private static final int MOST_VERTICES = 5000;

  /**
   * Points within this share of the diagonal touch a wall. It forgives the digits that a file
   * drops.
   */
  private static final double TOUCHING = 1e-4;

  private static final Parameter<Double> CONDUCTIVITY =
      Parameter.physical("conductivity", "S/m", Range.POSITIVE, "The conductivity of the wall.")
          .withExample("3.5e7 S/m");
  private static final Parameter<Double> WALL =
      Parameter.length(
              "wall-thickness",
              "The thickness that carries current: the wall's own, or the skin depth if that is less.")
          .withExample("3 mm");

  @Override
  public String id() {
    return "eddy";
  }

  @Override
  public String description() {
    return "Thin conducting surfaces in which switching the coil induces eddy currents.";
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
    return Optional.empty();
  }

  @Override
  public List<Body> bodies(Job job) {
    List<Configured<Geometry>> tables = tables(job);
    if (tables.isEmpty()) {
      return List.of();
    }
    Limits.check(
        tables.get(0).settings().place(),
        tables.stream().mapToInt(table -> job.mesh(table).vertexCount()).sum(),
        MOST_VERTICES,
        "vertices of conducting surfaces",
        "give a larger element-size");
    List<Body> bodies = new ArrayList<>();
    for (Configured<Geometry> table : tables) {
      check(table, bodies, job);
      bodies.add(
          Body.of(
              tables.size() == 1 ? "Conductor" : "Conductor " + (bodies.size() + 1),
              job.mesh(table)));
    }
    return bodies;
  }

  /** The modes of all conducting surfaces together, if there are any. Cached. */
  static Optional<EddyModes> modes(Job job) {
    List<EddyModes.Wall> walls =
        tables(job).stream()
            .map(
                table ->
                    new EddyModes.Wall(
                        job.mesh(table),
                        1 / (table.settings().get(CONDUCTIVITY) * table.settings().get(WALL))))
            .toList();
    if (walls.isEmpty()) {
      return Optional.empty();
    }
    List<UnaryOperator<CurrentBasis>> responses =
        Extensions.all(Surroundings.class).stream()
            .flatMap(surroundings -> surroundings.response(job).stream())
            .toList();
    UnaryOperator<CurrentBasis> surround =
        free -> {
          CurrentBasis basis = free;
          for (UnaryOperator<CurrentBasis> response : responses) {
            basis = response.apply(basis);
          }
          return basis;
        };
    Points coil = Layout.current(job);
    return Optional.of(
        job.cached(
            List.of(EddyModes.class, walls, responses, coil),
            () -> new EddyModes(walls, surround, coil, job.progress())));
  }

  /** The modes, for a constraint that has no meaning without them. */
  static EddyModes required(Settings constraint, Job job) {
    return modes(job)
        .orElseThrow(
            () ->
                constraint.error(
                    "there is nothing for eddy currents to flow in; add an [[eddy]] surface"));
  }

  static boolean areIn(Design design) {
    return !design.root().get(key()).isEmpty();
  }

  private static List<Configured<Geometry>> tables(Job job) {
    return job.design().root().get(key());
  }

  private static Parameter<List<Configured<Geometry>>> key() {
    return Parameter.list(
        "eddy",
        Schema.surfaceType(List.of(CONDUCTIVITY, WALL)),
        "A thin conductor that carries eddy currents: a pole ring, a cryostat or an RF shield.");
  }

  private static void check(Configured<Geometry> table, List<Body> earlier, Job job) {
    Mesh mesh = job.mesh(table);
    Place place = table.settings().place();
    if (new SheetBasis(mesh, 1).size() == 0) {
      throw new InputException(
          place,
          "the surface has no inner vertex, so it can carry no current; give it a smaller element-size");
    }
    double margin = TOUCHING * mesh.vertices().bounds().diagonal();
    Predicate<Vec3> touches = point -> mesh.locator().within(point, margin).isPresent();
    String remedy = "move one of them, and check the units";
    Layout.refuse(
        Layout.where(Layout.current(job), touches),
        place,
        "the conductor touches the coil",
        remedy);
    for (Target target : Layout.targets(job)) {
      Layout.refuse(
          Points.concat(
              List.of(
                  Layout.where(target.points(), touches),
                  Layout.where(mesh.vertices(), target.sample().contains()))),
          place,
          "the conductor reaches into the region of " + target.key(),
          remedy);
    }
    for (Body other : earlier) {
      Layout.refuse(
          Layout.where(Layout.centroids(other.mesh()), touches),
          place,
          "two conductors overlap",
          remedy);
    }
    IronBodies.requireInAir(mesh.vertices(), "the conductor " + place.key(), job);
    if (mesh.topology().genus() > 0) {
      job.report(
          Note.warning(
              "The conductor "
                  + place.key()
                  + " has a handle, as a torus does, and no net eddy current is let flow around it. Leave out the side that faces away from the coil, as shape = \"pole-ring\" does."));
    }
  }
}

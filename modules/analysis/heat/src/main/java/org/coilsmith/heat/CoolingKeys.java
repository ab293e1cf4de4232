package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Surroundings;
import org.coilsmith.waveforms.api.Waveforms;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** Adds [cooling] to a design. A former of its own is drawn, but leaves the field as it is. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 700),
  @ServiceProvider(service = Surroundings.class, position = 130)
})
public final class CoolingKeys implements DesignKeys, Surroundings {
  @Override
  public String id() {
    return "cooling";
  }

  @Override
  public String description() {
    return "The wall that carries the conductor's heat away.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(key());
  }

  static Parameter<Settings> key() {
    List<Parameter<?>> keys = new ArrayList<>(Cooling.WALL);
    keys.addAll(List.of(Cooling.DUTY_CYCLE, Cooling.MAX_RISE, formerKey()));
    return Parameter.table("cooling", keys, "How the conductor is cooled, for its temperature.")
        .optional();
  }

  @Override
  public Optional<UnaryOperator<CurrentBasis>> response(Job job) {
    return Optional.empty();
  }

  /** This comes before the solve, so it is where a faulty table is refused. */
  @Override
  public List<Body> bodies(Job job) {
    Optional<Settings> table = table(job.design());
    if (table.isEmpty()) {
      return List.of();
    }
    Cooling.of(table.get());
    Optional<Configured<Geometry>> former = table.get().find(formerKey());
    if (former.isEmpty() && job.design().surfaces().isEmpty()) {
      throw table
          .get()
          .error(
              formerKey(),
              "this coil has no [[surface]], so say what it is wound on, such as former = { shape = \"cylinder\", diameter = \"400 mm\", length = \"800 mm\" }");
    }
    return former.stream().map(shape -> Body.of("Former", job.mesh(shape))).toList();
  }

  /** Settings are found by their key alone, so a design without the table costs no schema. */
  static Optional<Settings> table(Design design) {
    return table(design.root());
  }

  static Optional<Settings> table(Settings root) {
    return root.find(Parameter.table("cooling", List.of(), ""));
  }

  /** The table, for a constraint or an objective that has no meaning without it. */
  static Settings required(Settings asking, Design design) {
    return table(design)
        .orElseThrow(
            () ->
                asking.error(
                    "a temperature depends on how the coil is cooled; add the table [cooling]"));
  }

  /** The wall of a design. Cached. */
  static Wall wall(Settings table, Job job) {
    List<Configured<Geometry>> surfaces = job.design().surfaces();
    Mesh former =
        table
            .find(formerKey())
            .map(job::mesh)
            .orElseGet(() -> Mesh.concat(surfaces.stream().map(job::mesh).toList()));
    Cooling cooling = Cooling.of(table);
    return job.cached(
        List.of(Wall.class, former, cooling), () -> new Wall(former, cooling, job.progress()));
  }

  /** The share of the time at the requested strength, or for which a waveform plays. */
  static double dutyCycle(Settings table, Design design) {
    return table
        .find(Cooling.DUTY_CYCLE)
        .or(
            () ->
                design
                    .root()
                    .find(Parameter.table("amplifier", List.of(), ""))
                    .filter(unused -> !design.root().isWritten(Waveforms.key()))
                    .flatMap(amplifier -> amplifier.find(Cooling.DUTY_CYCLE)))
        .orElse(1.0);
  }

  static Parameter<Configured<Geometry>> formerKey() {
    return Parameter.of(
            "former",
            Schema.surfaceType(List.of()),
            "What the coil is wound on, if it has no [[surface]] or the former reaches beyond that.")
        .optional();
  }
}

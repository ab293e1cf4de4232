package org.coilsmith.joining;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;

/** The keys of [winding] that say how the wire is joined. */
@ServiceProvider(service = DesignKeys.class, position = 200)
public final class JoinKeys implements DesignKeys {
  static final Parameter<Double> BEND_RADIUS =
      Parameter.length(
              "bend-radius",
              "Least radius of the joined wire's centre line; by default twice the conductor's size.")
          .optional();
  static final Parameter<Vec3> LEAD_POSITION =
      Parameter.position(
              "lead-position",
              "Where the two leads of the joined wire end; by default beyond the edge that is easiest to reach.")
          .optional();
  static final Parameter<Double> LEAD_LENGTH =
      Parameter.length(
              "lead-length",
              "How far the leads reach beyond the surface if they have no position; by default fifteen times the conductor's size.")
          .optional();
  static final Parameter<String> CROSSOVER_SIDE =
      Parameter.choice(
              "crossover-side",
              List.of("outside", "inside"),
              "The side on which wires cross over and a former is grooved; inside faces the target.")
          .withDefault("outside");
  static final Parameter<Double> DENSITY =
      Parameter.physical(
              "density",
              "kg/m^3",
              Range.POSITIVE,
              "Of the conductor, for its mass; copper by default.")
          .withDefault("8960 kg/m^3");

  @Override
  public String id() {
    return "joining";
  }

  @Override
  public String description() {
    return "Bends, leads and crossovers of the joined wire.";
  }

  @Override
  public String section() {
    return "winding";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BEND_RADIUS, LEAD_POSITION, LEAD_LENGTH, CROSSOVER_SIDE, DENSITY);
  }
}

package org.coilsmith.heat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;

/**
 * The table [cooling], in SI units.
 *
 * @param conductance along the wall, κt in W/K
 * @param transfer from both faces together, h in W/m²/K
 * @param capacity of the wall, ρct in J/m²/K
 * @param coefficient the share by which the resistance rises for each kelvin
 */
record Cooling(
    double thickness, double conductance, double transfer, double capacity, double coefficient) {
  /** Near the low end of the usual ranges, which docs/heat.md gives. */
  private static final Map<String, Double> PRESETS =
      Map.of("still-air", 10.0, "forced-air", 50.0, "water", 500.0);

  private static final Parameter<String> PRESET =
      Parameter.choice(
              "preset",
              List.of("still-air", "forced-air", "water"),
              "In place of heat-transfer: 10, 50 or 500 W/m^2/K.")
          .optional();
  private static final Parameter<Double> TRANSFER =
      Parameter.physical(
              "heat-transfer",
              "W/m^2/K",
              Range.between(1e-3, 1e7),
              "The heat that both faces together lose for each kelvin.")
          .optional()
          .withExample("20 W/m^2/K");
  private static final Parameter<Double> THICKNESS =
      Parameter.length("wall-thickness", "Of the former and its potting, which spread the heat.")
          .withExample("10 mm");
  private static final Parameter<Double> CONDUCTIVITY =
      Parameter.physical(
              "thermal-conductivity", "W/m/K", Range.between(1e-3, 1e4), "Of the wall, along it.")
          .withExample("1 W/m/K");
  private static final Parameter<Double> CAPACITY =
      Parameter.physical(
              "heat-capacity",
              "J/cm^3/K",
              Range.between(1e3, 1e8),
              "Of the wall, for each volume. It sets how quickly it warms.")
          .withDefault("1.8 J/cm^3/K");
  private static final Parameter<Boolean> WARM =
      Parameter.flag("warm-resistance", true, "Let the resistance rise with the temperature.");
  private static final Parameter<Double> COEFFICIENT =
      Parameter.physical(
              "temperature-coefficient",
              "%/K",
              Range.between(0, 0.02),
              "How it rises; copper's by default.")
          .withDefault("0.393 %/K");
  static final Parameter<Double> DUTY_CYCLE =
      Parameter.physical(
              "duty-cycle",
              "%",
              Range.above(0, 1),
              "The share of the time spent at the requested strength; by default the amplifier's, or all of it. With a waveform, the share for which that plays.")
          .optional();
  static final Parameter<Double> MAX_RISE =
      Parameter.physical(
              "max-rise",
              "K",
              Range.above(0, 500),
              "The rise that the time to the limit and the continuous strength refer to; by default a temperature constraint's, or 50 K. An assembly above it is missed.")
          .optional();

  /** The keys that say what the wall is and how it is cooled. */
  static final List<Parameter<?>> WALL =
      List.of(PRESET, TRANSFER, THICKNESS, CONDUCTIVITY, CAPACITY, WARM, COEFFICIENT);

  static Cooling of(Settings table) {
    if (table.isWritten(PRESET) == table.isWritten(TRANSFER)) {
      throw table.error(
          TRANSFER,
          "give either heat-transfer, such as \"20 W/m^2/K\", or a preset, such as \"forced-air\""
              + (table.isWritten(PRESET) ? ", not both" : ""));
    }
    double thickness = table.get(THICKNESS);
    return new Cooling(
        thickness,
        thickness * table.get(CONDUCTIVITY),
        table
            .find(TRANSFER)
            .orElseGet(() -> Objects.requireNonNull(PRESETS.get(table.get(PRESET)))),
        thickness * table.get(CAPACITY),
        table.get(WARM) ? table.get(COEFFICIENT) : 0);
  }

  /** The distance over which the wall spreads heat, λ in metres. */
  double spread() {
    return Math.sqrt(conductance / transfer);
  }
}

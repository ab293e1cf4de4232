package org.coilsmith.amplifier;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;

/**
 * The table [amplifier], in SI units.
 *
 * @param riseTime the longest ramp to the requested strength; infinite if none is asked for
 */
record Amplifier(double voltage, double current, double dutyCycle, double leads, double riseTime) {
  private static final Parameter<Double> VOLTAGE =
      Parameter.physical("voltage", "V", Range.POSITIVE, "The greatest output voltage.")
          .withExample("150 V");
  private static final Parameter<Double> CURRENT =
      Parameter.physical("current", "A", Range.POSITIVE, "The greatest output current.")
          .withExample("150 A");
  private static final Parameter<Double> DUTY_CYCLE =
      Parameter.physical(
              "duty-cycle",
              "%",
              Range.above(0, 1),
              "The share of the time spent at the requested strength.")
          .withDefault("100 %");
  private static final Parameter<Double> LEADS =
      Parameter.physical(
              "lead-resistance",
              "mohm",
              Range.NOT_NEGATIVE,
              "Of the cables and filters in series with the coil.")
          .withDefault("0 mohm");
  private static final Parameter<Double> SLEW_RATE =
      Parameter.physical(
              "slew-rate",
              "T/m/s",
              Range.POSITIVE,
              "The least slew rate of a gradient. With contours = \"auto\" it decides the number of turns.")
          .optional();
  private static final Parameter<Double> RISE_TIME =
      Parameter.physical(
              "rise-time",
              "us",
              Range.POSITIVE,
              "The longest ramp to the requested strength, for any field, in place of a slew rate.")
          .optional();
  static final Parameter<Settings> KEY =
      Parameter.table(
              "amplifier",
              List.of(VOLTAGE, CURRENT, SLEW_RATE, RISE_TIME, DUTY_CYCLE, LEADS),
              "The amplifier that drives the coil, and how quickly it must switch.")
          .optional();

  /** The design's amplifier, if it has one. A slew rate is that of the first target. */
  static Optional<Amplifier> of(Design design, Target first) {
    return design
        .root()
        .find(KEY)
        .map(
            table ->
                new Amplifier(
                    table.get(VOLTAGE),
                    table.get(CURRENT),
                    table.get(DUTY_CYCLE),
                    table.get(LEADS),
                    riseTime(table, first)));
  }

  boolean asksForSpeed() {
    return Double.isFinite(riseTime);
  }

  private static double riseTime(Settings table, Target first) {
    if (!table.isWritten(SLEW_RATE)) {
      return table.find(RISE_TIME).orElse(Double.POSITIVE_INFINITY);
    }
    if (table.isWritten(RISE_TIME)) {
      throw table.error(RISE_TIME, "give either slew-rate or rise-time, not both");
    }
    Quantity gradient =
        first
            .strength()
            .filter(strength -> strength.dimension().equals(Dimension.GRADIENT))
            .orElseThrow(
                () ->
                    table.error(
                        SLEW_RATE,
                        "the first target is not a gradient, so give a rise-time instead"));
    return Math.abs(gradient.value()) / table.get(SLEW_RATE);
  }
}

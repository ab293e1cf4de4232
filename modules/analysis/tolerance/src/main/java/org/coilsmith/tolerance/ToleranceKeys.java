package org.coilsmith.tolerance;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;

/** The [build-tolerance] section of a design. */
@ServiceProvider(service = DesignKeys.class, position = 800)
public final class ToleranceKeys implements DesignKeys {
  static final Parameter<Double> WIRE =
      Parameter.physical(
              "wire-displacement",
              "mm",
              Range.between(0, 0.1),
              "Standard deviation of a wire's position along each axis.")
          .withDefault("0 mm")
          .withExample("0.2 mm");
  static final Parameter<Double> CORRELATION =
      Parameter.physical(
              "correlation-length",
              "mm",
              Range.atLeast(1e-4),
              "The length of wire after which its displacement is independent.")
          .withDefault("50 mm");
  static final Parameter<Double> SHIFT =
      Parameter.physical(
              "layer-shift",
              "mm",
              Range.between(0, 0.1),
              "Standard deviation of each layer's position along each axis. A layer is a connected surface.")
          .withDefault("0 mm");
  static final Parameter<Double> TILT =
      Parameter.physical(
              "layer-tilt",
              "deg",
              Range.between(0, Math.PI / 6),
              "Standard deviation of each layer's rotation about each axis through its centre.")
          .withDefault("0 deg");
  static final Parameter<Integer> SAMPLES =
      Parameter.whole("samples", 2, 100_000, "The number of coils to simulate.").withDefault(200);
  static final Parameter<Integer> SEED =
      Parameter.whole("seed", 0, Integer.MAX_VALUE, "The same seed gives the same coils.")
          .withDefault(1);
  static final Parameter<Double> MAX_ERROR =
      Parameter.physical(
              "max-error",
              "%",
              Range.POSITIVE,
              "The field error that a built coil may have; by default each target's tolerance.")
          .optional();
  static final Parameter<Double> MAX_LEAKAGE =
      Parameter.physical(
              "max-leakage",
              "%",
              Range.POSITIVE,
              "The leakage that a built coil may have; by default each shield's tolerance.")
          .optional();
  static final Parameter<Double> MAX_TORQUE =
      Parameter.physical(
              "max-torque",
              "N m",
              Range.POSITIVE,
              "The net torque that a built coil may have at the requested strength; by default any.")
          .optional();
  static final Parameter<Double> MIN_YIELD =
      Parameter.physical(
              "min-yield",
              "%",
              Range.above(0, 1),
              "The design is missed if a smaller share of built coils would pass.")
          .optional();
  static final Parameter<Settings> SECTION =
      Parameter.table(
              "build-tolerance",
              List.of(
                  WIRE,
                  CORRELATION,
                  SHIFT,
                  TILT,
                  SAMPLES,
                  SEED,
                  MAX_ERROR,
                  MAX_LEAKAGE,
                  MAX_TORQUE,
                  MIN_YIELD),
              "Simulates many imperfectly built coils, for the spread of their figures and the yield.")
          .optional();

  @Override
  public String id() {
    return SECTION.key();
  }

  @Override
  public String description() {
    return SECTION.help();
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SECTION);
  }
}

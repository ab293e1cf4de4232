package org.coilsmith.measurements;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;

/** The [[measurement]] tables of a design, and the keys that every kind has. */
@ServiceProvider(service = DesignKeys.class, position = 900)
public final class MeasurementKeys implements DesignKeys {
  static final Parameter<Vec3> ORIGIN =
      Parameter.position("origin", "About where the coil's origin was, in the map's coordinates.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));
  public static final Parameter<String> AXES =
      Parameter.text(
              "axes", "The map's axes that run along the coil's x, y and z, such as \"-x -y z\".")
          .withDefault("x y z");
  static final Parameter<String> COMPONENT =
      Parameter.axis(
              "component",
              "The measured component, by the coil's axes; by default the designed one.")
          .optional();
  static final Parameter<Integer> CHANNEL =
      Parameter.whole(
              "channel",
              1,
              10_000,
              "Of a coil with several channels, the only one that was driven.")
          .optional();
  static final Parameter<Double> SIZE =
      Parameter.physical(
              "size",
              "%",
              Range.between(0.01, 100),
              "The size of the built coil: 50 % for a half-scale prototype.")
          .withDefault("100 %");
  static final Parameter<Boolean> FIT_SHIFT =
      Parameter.flag("fit-shift", true, "Fit the coil's position.");
  static final Parameter<Boolean> FIT_ROTATION =
      Parameter.flag("fit-rotation", false, "Fit the coil's rotation.");
  static final Parameter<String> FIT_OFFSET =
      Parameter.choice(
              "fit-offset",
              List.of("auto", "yes", "no"),
              "Fit a uniform field; \"auto\" does unless a background or reference is given.")
          .withDefault("auto");
  static final Parameter<Double> TOLERANCE =
      Parameter.physical(
              "tolerance",
              "%",
              Range.POSITIVE,
              "The greatest residual that passes, as a share of the greatest field.")
          .optional();

  /** One measurement. */
  public static final ValueType.Choosing<MeasurementKind> TYPE =
      new ValueType.Choosing<>(
          MeasurementKind.class,
          "kind",
          Optional.of("probe"),
          List.of(
              ORIGIN,
              AXES,
              COMPONENT,
              CHANNEL,
              SIZE,
              FIT_SHIFT,
              FIT_ROTATION,
              FIT_OFFSET,
              TOLERANCE));

  static final Parameter<List<Configured<MeasurementKind>>> SECTION =
      Parameter.list(
          "measurement", TYPE, "A field map of the built coil, to compare with the design.");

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

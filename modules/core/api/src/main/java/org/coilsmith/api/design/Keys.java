package org.coilsmith.api.design;

import java.util.List;
import java.util.Optional;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Provisional;

/** The keys that every design file has. Plug-ins add theirs through {@link DesignKeys}. */
public final class Keys {
  /** The newest format of design files. */
  public static final int NEWEST_FORMAT = 1;

  public static final Parameter<Integer> FORMAT =
      Parameter.whole("format", 1, NEWEST_FORMAT, "The version of the file format.").withDefault(1);
  public static final Parameter<String> NAME =
      Parameter.text("name", "The design's title; by default the file's name.").optional();

  // [magnet]
  public static final Parameter<Double> B0 =
      Parameter.physical(
              "b0", "T", Range.POSITIVE, "Strength of the main field, for forces and torques.")
          .withDefault("1 T");
  public static final Parameter<String> AXIS =
      Parameter.axis("axis", "Direction of B0, and so the field component that is designed.")
          .withDefault("z");

  // [conductor]
  public static final Parameter<Double> THICKNESS =
      Parameter.length("thickness", "Thickness of the current sheet, for its power.")
          .withDefault("3 mm");
  public static final Parameter<Double> CONDUCTIVITY =
      Parameter.physical(
              "conductivity",
              "S/m",
              Range.POSITIVE,
              "Of the sheet and the wire; copper by default.")
          .withDefault("5.998e7 S/m");

  // [winding]
  public static final Parameter<Optional<Integer>> CONTOURS =
      Parameter.of(
              "contours",
              new ValueType.OrAuto<>(
                  new ValueType.Whole(Range.between(1, 1000)), List.of("auto", "fewest")),
              "Number of contour levels over the range of the stream function. \"auto\" takes the greatest that meets everything, and \"fewest\" the least.")
          .withDefault(20);
  public static final Parameter<Optional<Double>> WIRE_DIAMETER =
      Parameter.of(
              "wire-diameter",
              new ValueType.OrAuto<>(new ValueType.Physical("mm", Range.POSITIVE)),
              "Diameter of round wire; \"auto\" takes one that fits between the turns.")
          .withDefault("auto");
  public static final Parameter<Double> WIRE_WIDTH =
      Parameter.length(
              "wire-width",
              "Width of a rectangular conductor along the surface, in place of a diameter.")
          .optional();
  public static final Parameter<Double> WIRE_HEIGHT =
      Parameter.length(
              "wire-height", "Height of a rectangular conductor; by default the sheet's thickness.")
          .optional();

  @Provisional
  public static final Parameter<Double> WIRE_BORE =
      Parameter.length("wire-bore", "Diameter of the round channel in a hollow conductor.")
          .optional();

  public static final Parameter<Double> GAP =
      Parameter.physical(
              "gap", "mm", Range.NOT_NEGATIVE, "Least clear space between neighbouring conductors.")
          .withDefault("0 mm");
  public static final Parameter<Boolean> CORRECT =
      Parameter.flag(
          "correct",
          true,
          "Move the wires on the surface where they would otherwise miss the specification.");
  public static final Parameter<Boolean> JOIN =
      Parameter.flag("join", false, "Also make one continuous path.");

  // [solver]
  public static final Parameter<String> JUDGE =
      Parameter.choice(
              "judge",
              List.of("wires", "sheet"),
              "What the tolerances and the status apply to: the wires, or the continuous current as in the papers.")
          .withDefault("wires");

  @Provisional
  public static final Parameter<String> CHECK =
      Parameter.choice(
              "check",
              List.of("region", "points"),
              "Where the limits must hold: all over each region, or only at its sample points as in the papers.")
          .withDefault("region");

  @Provisional
  public static final Parameter<Boolean> SYMMETRY =
      Parameter.flag(
          "symmetry",
          true,
          "Find the design's mirror planes, and keep them in the sheet and the wires.");

  @Provisional
  public static final Parameter<Boolean> REDUCE =
      Parameter.flag(
          "reduce",
          true,
          "For least energy on more than 8,000 vertices, solve for a few thousand smooth functions in place of every vertex.");

  private Keys() {}
}

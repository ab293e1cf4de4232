package org.coilsmith.export.solids;

import java.util.List;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Exporter;

/**
 * The former's section, in metres. Heights are above the surface, on which the wire's centre lies.
 *
 * @param halfWidth of the groove
 * @param floor the height of the groove's floor, under a wire that lies on the surface
 * @param land the height of the face between the grooves
 * @param back the height of the plain face
 * @param tolerance how far the groove's sides may be from their place
 */
record Wall(double halfWidth, double floor, double land, double back, double tolerance) {
  static final Parameter<Double> THICKNESS =
      Parameter.length(
              "thickness",
              "Of the whole wall; by default it leaves 3 mm, or the groove's depth if that is more, under the deepest groove.")
          .optional();
  static final Parameter<Double> GROOVE_DEPTH =
      Parameter.length("groove-depth", "By default the conductor's height, so that it lies flush.")
          .optional();
  static final Parameter<Double> CLEARANCE =
      Parameter.physical(
              "clearance",
              "mm",
              Range.NOT_NEGATIVE,
              "Play on each side of the conductor; by default a tenth of its width.")
          .optional();

  static Wall of(WireSection wire, Settings settings) {
    double depth = settings.find(GROOVE_DEPTH).orElse(wire.height());
    double thickness = settings.find(THICKNESS).orElse(depth + Math.max(3e-3, depth));
    if (thickness < 1.05 * depth) {
      throw settings.error(
          THICKNESS,
          "the former must be thicker than its groove is deep, which is "
              + Units.format(depth, "m"));
    }
    double clearance = settings.find(CLEARANCE).orElse(0.1 * wire.width());
    double half = wire.width() / 2 + clearance;
    double floor = -wire.height() / 2;
    return new Wall(
        half,
        floor,
        floor + depth,
        floor + depth - thickness,
        Math.max(0.02 * half, Math.min(0.1 * half, clearance / 2)));
  }

  /** The parameters' values, for {@link Exporter#preview}. A solid part has only the clearance. */
  List<Figure> options(WireSection wire, boolean shell) {
    Figure clearance =
        Figure.of("option." + CLEARANCE.key(), "Clearance", halfWidth - wire.width() / 2, "m");
    return !shell
        ? List.of(clearance)
        : List.of(
            clearance,
            Figure.of("option." + THICKNESS.key(), "Thickness", thickness(), "m"),
            Figure.of("option." + GROOVE_DEPTH.key(), "Groove depth", land - floor, "m"));
  }

  Wall thickened(double by) {
    return new Wall(halfWidth, floor, land, back - by, tolerance);
  }

  double thickness() {
    return land - back;
  }

  /** The floor under a wire that has sunk this far; it never breaks through. */
  double floorUnder(double sunk) {
    return Math.max(floor - sunk, back + 0.2 * (floor - back));
  }

  /** Whether a wire with its centre at this height is in the wall. */
  boolean holds(double height) {
    return height + floor < land && height - floor > back;
  }
}

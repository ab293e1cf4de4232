package org.coilsmith.geometries.shapes;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;

/** The pair of keys that give a section as either a circle or an ellipse. */
record Diameter(Parameter<Double> round, Parameter<List<Double>> elliptic) {
  /** The keys "diameter" and "diameters", each after a prefix. */
  static Diameter named(String prefix, String help) {
    return new Diameter(
        ElementSize.length(prefix + "diameter", help).optional(),
        Parameter.of(
                prefix + "diameters",
                new ValueType.ListOf<>(ElementSize.LENGTH),
                "In place of "
                    + prefix
                    + "diameter, the two of an ellipse, along the axes across the shape's in the order x, y, z.")
            .optional());
  }

  /** As above, with a diameter for a form to start from. */
  static Diameter named(String prefix, String help, String example) {
    Diameter keys = named(prefix, help);
    return new Diameter(keys.round.withExample(example), keys.elliptic);
  }

  boolean isGiven(Settings settings) {
    return settings.isWritten(round) || settings.isWritten(elliptic);
  }

  /** The section at a height, as a point of a {@link Profile}. */
  Vec3 section(Settings settings, double height) {
    Optional<List<Double>> pair = settings.find(elliptic);
    if (pair.isEmpty()) {
      double diameter =
          settings
              .find(round)
              .orElseThrow(
                  () ->
                      settings.error(
                          round, "the key \"" + round.key() + "\" is missing. " + round.help()));
      return new Vec3(diameter / 2, diameter / 2, height);
    }
    if (settings.isWritten(round)) {
      throw settings.error(
          elliptic, "give either " + round.key() + " or " + elliptic.key() + ", not both");
    }
    if (pair.get().size() != 2) {
      throw settings.error(elliptic, "expected two lengths, such as [\"265 mm\", \"310 mm\"]");
    }
    return new Vec3(pair.get().get(0) / 2, pair.get().get(1) / 2, height);
  }
}

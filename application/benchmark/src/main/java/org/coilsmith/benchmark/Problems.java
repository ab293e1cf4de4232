package org.coilsmith.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.coilsmith.api.design.Design;
import org.coilsmith.engine.api.Designs;

/** The designs that are measured. */
final class Problems {
  /** The design at the top of docs/design-file.md. */
  static final String SHIELDED =
      """
      magnet = { b0 = "3 T" }
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm" }, { shape = "cylinder", diameter = "520 mm", length = "900 mm" }]
      target = [{ region = { shape = "sphere", diameter = "200 mm" }, field = "x", strength = "10 mT/m", tolerance = "5 %" }]
      shield = [{ region = { shape = "cylinder", diameter = "640 mm", length = "1000 mm" }, tolerance = "3 %" }]
      constraint = [{ kind = "torque" }]
      winding = { contours = 24, wire-diameter = "3 mm" }
      """;

  /** A short coil whose field must be gone 50 mm outside its shield. */
  static final String CLOSE_SHIELD =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "624 mm" }, { shape = "cylinder", diameter = "520 mm", length = "717.6 mm" }]
      target = [{ region = { shape = "sphere", diameter = "174 mm" }, field = "y", strength = "10 mT/m", tolerance = "3 %" }]
      shield = [{ region = { shape = "cylinder", diameter = "620 mm", length = "811 mm" }, tolerance = "3 %" }]
      winding = { contours = "auto", wire-diameter = "3.08 mm" }
      """;

  private Problems() {}

  /** A transverse gradient on a whole-body cylinder, 1 m by 1.5 m, with about so many vertices. */
  static String cylinder(int vertices, int points, String objective, String tolerance) {
    return String.format(
        Locale.ROOT,
        """
        surface = [{ shape = "cylinder", diameter = "1 m", length = "1.5 m", element-size = "%f m" }]
        target = [{ region = { shape = "sphere", diameter = "300 mm", points = %d }, field = "y", strength = "10 mT/m", tolerance = "%s" }]
        objective = [{ kind = "%s" }]
        winding = { contours = 20, wire-diameter = "2 mm" }
        """,
        Math.sqrt(1.5 * Math.PI / vertices),
        points,
        tolerance,
        objective);
  }

  static Design parse(String text, Map<String, String> overrides) {
    return Designs.parse(text, Path.of("benchmark.toml"), overrides);
  }
}

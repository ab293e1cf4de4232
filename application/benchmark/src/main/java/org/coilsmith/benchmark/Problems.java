package org.coilsmith.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.coilsmith.api.design.Design;
import org.coilsmith.engine.api.Designs;

/** The designs that are measured: a transverse gradient on a whole-body cylinder, 1 m by 1.5 m. */
final class Problems {
  private Problems() {}

  /** A design on about so many vertices. */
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

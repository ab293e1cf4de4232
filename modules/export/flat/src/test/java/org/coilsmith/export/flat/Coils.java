package org.coilsmith.export.flat;

import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;

/** Small gradient coils, exported into a folder. */
final class Coils {
  static final Map<String, String> SURFACES =
      Map.of(
          "tube", "shape = 'cylinder'\ndiameter = '120 mm'\nlength = '160 mm'\n",
          "cone",
              "shape = 'cone'\ndiameter = '140 mm'\ntop-diameter = '90 mm'\nlength = '160 mm'\n",
          "tilted",
              "shape = 'cylinder'\ndiameter = '120 mm'\nlength = '160 mm'\nrotate = ['20 deg', '10 deg', '0 deg']\n",
          "plates", "shape = 'biplanar'\ngap = '80 mm'\nwidth = '160 mm'\n",
          "dome", "shape = 'dome'\ndiameter = '130 mm'\nskirt = '60 mm'\n");

  private static final Engine ENGINE = new Engine();

  private Coils() {}

  /** The rest follows the keys of [winding]. */
  static Run export(String surface, String field, String rest, Path folder) {
    String text =
        "[[surface]]\nelement-size = '12 mm'\n"
            + SURFACES.get(surface)
            + "[[target]]\nregion = { shape = 'sphere', diameter = '40 mm', points = 40 }\nfield = '"
            + field
            + "'\nstrength = '10 mT/m'\ntolerance = '8 %'\n"
            + "[solver]\nmethod = 'least-squares'\n[winding]\ncorrect = false\ncontours = 8\nwire-diameter = '1 mm'\n"
            + rest;
    return Runs.write(
        ENGINE.solve(Designs.parse(text, folder.resolve("coil.toml"), Map.of()), Progress.NONE),
        folder,
        Progress.NONE);
  }
}

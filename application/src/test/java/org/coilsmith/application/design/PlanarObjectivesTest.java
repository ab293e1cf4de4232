package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.coilsmith.api.design.Design;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The objectives of Sanchez Lopez et al. in air, against a recomputation with another solver. */
class PlanarObjectivesTest {
  private static final Engine ENGINE = new Engine();

  /**
   * The recomputed integrals are for 1 T/m, and the example makes 40 mT/m in 16.8 uOhm a square.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "{ kind = 'length', norm = 'manhattan' }; sheet.manhattan_length_A_m; 190.6e3; 0.04",
        "{ kind = 'length' }; sheet.length_A_m; 159.6e3; 0.04",
        "{ kind = 'power' }; sheet.power_W; 7.288e10; 2.688e-8"
      })
  void optimumIsTheRecomputedOne(String objective, String key, double integral, double scale) {
    Design design =
        Designs.read(
            Cli.ROOT.resolve("docs/examples/planar-air.toml"),
            Map.of("objective.1", objective, "winding.contours", "4"));

    assertThat(ENGINE.solve(design, Progress.NONE).value(key) / scale)
        .isCloseTo(integral, withinPercentage(1));
  }
}

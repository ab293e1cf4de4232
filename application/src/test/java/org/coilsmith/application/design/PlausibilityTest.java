package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A coil that needs no current, or one that no conductor survives, is not met. */
class PlausibilityTest {
  private static final Engine ENGINE = new Engine();
  private static final String TUBE = "diameter = '400 mm'\nlength = '800 mm'\n";
  private static final String WIRE = "[winding]\nwire-diameter = '2 mm'\n";
  private static final String ROW = "[[coil]]\nkind = 'loop-row'\n";
  private static final Map<String, String> COILS =
      Map.of(
          "surface",
              "[[surface]]\nshape = 'cylinder'\nelement-size = '110 mm'\n"
                  + TUBE
                  + WIRE
                  + "contours = 6\n",
          "loops", "[[loops]]\ncount = 20\npairs = 'none'\n" + TUBE + WIRE + "contours = 8\n",
          "channels", ROW + "count = 6\npairs = 'none'\n" + TUBE + WIRE,
          "even channels",
              ROW
                  + "count = 6\npairs = 'helmholtz'\n"
                  + TUBE
                  + WIRE
                  + "[solver]\nmethod = 'least-squares'\nalpha = 1e-3\n",
          "imported", "[[coil]]\nfile = 'imported-golay.csv'\n" + WIRE);

  /** A ball whose centre is so far along z, all in mm, and then the target's other keys. */
  private static String target(
      double diameter, double z, String field, String strength, String rest) {
    return "[[target]]\nregion = { shape = 'sphere', points = 40, diameter = '"
        + diameter
        + " mm', centre = ['0 mm', '0 mm', '"
        + z
        + " mm'] }\nfield = '"
        + field
        + "'\nstrength = '"
        + strength
        + "'\n"
        + rest
        + "\n";
  }

  private static Run solve(String text) {
    return ENGINE.solve(
        Designs.parse(text, Cli.ROOT.resolve("docs/examples/invented.toml"), Map.of()),
        Progress.NONE);
  }

  private static List<String> misses(String text) {
    return solve(text).findings(Check.class).stream()
        .filter(check -> !check.met())
        .map(check -> check.summary() + ". " + check.advice())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"surface", "loops", "channels", "imported"})
  void aFreeOffsetThatMeetsTheDesignIsNamed(String coil) {
    String rest = "tolerance = '20 %'\nfree-offset = true";
    assertThat(misses(COILS.get(coil) + target(60, 0, "1", "1 mT", rest)))
        .anyMatch(miss -> miss.startsWith("No current is needed: the wanted field is uniform"));
    // The field runs from 90 to 110 parts, so an offset of 100 leaves 9 % of its peak.
    assertThat(misses(COILS.get(coil) + target(20, 100, "z", "10 mT/m", rest)))
        .anyMatch(miss -> miss.startsWith("No current is needed") && miss.contains("free-offset"));
  }

  @Test
  void aToleranceThatNoCurrentMeetsIsNamed() {
    String loose = target(60, 0, "z", "10 mT/m", "tolerance = '100 %'");
    assertThat(misses(COILS.get("channels") + loose))
        .singleElement()
        .asString()
        .contains("No current is needed", "within its 100 %");
    assertThatThrownBy(() -> solve(COILS.get("loops") + loose))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No current is needed");
  }

  @Test
  void aShieldThatHoldsForWantOfCurrentIsNamed() {
    String shield =
        "[[shield]]\nregion = { shape = 'sphere', diameter = '60 mm', points = 20, centre = ['0 mm', '0 mm', '1 m'] }\ntolerance = '5 %'\n";
    assertThat(misses(COILS.get("even channels") + target(60, 0, "z", "10 mT/m", "") + shield))
        .singleElement()
        .asString()
        .contains("only a shield has a tolerance");
  }

  @ParameterizedTest
  @CsvSource({"imported, y", "even channels, z"})
  void aFieldThatSymmetryRulesOutIsMissedEvenWithNoTolerance(String coil, String field) {
    assertThat(misses(COILS.get(coil) + target(60, 0, field, "10 mT/m", "")))
        .singleElement()
        .asString()
        .contains("none of the wanted field", "symmetry");
  }

  @ParameterizedTest
  @CsvSource({"surface, x", "loops, z", "channels, z", "imported, x"})
  void aStrengthInTheWrongUnitIsMissed(String coil, String field) {
    assertThat(misses(COILS.get(coil) + target(60, 0, field, "10 kT/m", "tolerance = '20 %'")))
        .anyMatch(miss -> miss.contains("no conductor survives") && miss.contains("units"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wires", "sheet"})
  void aRegionOutOfReachIsMissed(String judge) {
    assertThat(
            misses(
                COILS.get("surface")
                    + target(60, 8000, "x", "10 mT/m", "tolerance = '10 %'")
                    + "[solver]\njudge = '"
                    + judge
                    + "'"))
        .anyMatch(miss -> miss.contains("no conductor survives") && miss.contains("next to none"));
  }

  @Test
  void aComponentMadeOnlyByASlightTiltIsMissed() {
    String tilted =
        ROW
            + "count = 2\npairs = 'helmholtz'\nrotate = ['0 deg', '1e-5 deg', '0 deg']\n"
            + TUBE
            + WIRE;
    String onTheAxis =
        "[[target]]\nregion = { shape = 'grid', size = ['0 mm', '0 mm', '0 mm'], count = [1, 1, 1] }\nfield = '1'\nstrength = '1 mT'\ntolerance = '5 %'\ncomponent = 'x'";
    assertThat(misses(tilted + onTheAxis))
        .singleElement()
        .asString()
        .contains("no conductor survives", "component");
  }

  /** A microcoil, a pulsed magnet and a superconducting one, each a pair of bundles. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.02, 20 mT, 5.998e7, true",
    "30, 2, 10 T, 5.998e7, true",
    "100, 1, 3 T, 1e14, false"
  })
  void extremeCoilsThatCanBeBuiltAreMet(
      double size, double wire, String strength, double conductivity, boolean warms) {
    Run run =
        solve(
            ROW
                + "count = 2\npairs = 'helmholtz'\nturns = [2, 2]\ndiameter = '"
                + size
                + " mm'\nlength = '"
                + size
                + " mm'\n[winding]\nwire-diameter = '"
                + wire
                + " mm'\n[conductor]\nconductivity = '"
                + conductivity
                + " S/m'\n"
                + target(size / 20, 0, "1", strength, "tolerance = '5 %'"));
    assertThat(run.findings(Check.class)).allMatch(Check::met);
    assertThat(run.value("wires.current_A") / (Math.PI / 4 * wire * wire))
        .as("A/mm²")
        .isGreaterThan(4000);
    assertThat(run.caveats().stream().anyMatch(caveat -> caveat.contains("warms by")))
        .isEqualTo(warms);
  }
}

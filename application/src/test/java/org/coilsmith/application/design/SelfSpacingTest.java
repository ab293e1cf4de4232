package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A wire may not pass through itself. */
class SelfSpacingTest {
  /** Its innermost contours pass through a saddle. */
  private static final String PINCHED =
      """
      magnet = { axis = "x" }
      surface = [{ shape = "cylinder", diameter = "60 mm", length = "110 mm", element-size = "5 mm" }]
      target = [{ region = { shape = "sphere", diameter = "30 mm", points = 128 }, field = "x", strength = "20 mT/m", tolerance = "5 %" }]
      winding = { contours = 12, wire-diameter = "2 mm" }
      constraint = [{ kind = "spacing", min = "2.2 mm" }]
      solver = { check = "points" }
      """;

  @TempDir Path folder;

  private Run solve(String design, Map<String, String> changes) {
    return new Engine()
        .solve(Designs.parse(design, folder.resolve("a.toml"), changes), Progress.NONE);
  }

  /** An imported helix of radius 20 mm, in 1 mm wire. */
  private Run helix(int turns, double pitch, Map<String, String> changes) throws IOException {
    StringBuilder table = new StringBuilder("x,y,z\n");
    for (int k = 0; k <= 36 * turns; k++) {
      double angle = 2 * Math.PI * k / 36;
      table.append(20 * Math.cos(angle) + "," + 20 * Math.sin(angle) + "," + pitch * k / 36 + "\n");
    }
    Files.writeString(folder.resolve("helix.csv"), table);
    return solve(
        """
        coil = [{ file = "helix.csv", units = "mm" }]
        winding = { wire-diameter = "1 mm" }
        """,
        changes);
  }

  @Test
  void aPinchedLoopIsMissedAsCutAndMetOnceCorrected() {
    Run plain = solve(PINCHED, Map.of("winding.correct", "false"));
    assertThat(plain.value("wires.min_spacing_m")).isGreaterThan(2.2e-3);
    assertThat(plain.value("wires.min_self_spacing_m")).isLessThan(1e-3);
    assertThat(plain.findings(Check.class))
        .anyMatch(check -> !check.met() && check.summary().contains("from itself near"));

    Run run = solve(PINCHED, Map.of());
    assertThat(run.met()).isTrue();
    assertThat(run.value("wires.min_self_spacing_m")).isGreaterThan(2.2e-3);
    assertThat(run.value("wires.loops")).isEqualTo(plain.value("wires.loops") + 2);
    assertThat(run.value("wires.figure_of_merit"))
        .isCloseTo(plain.value("wires.figure_of_merit"), withinPercentage(2));
  }

  @Test
  void anImportedHelixNeedsRoomForItsWireAndKeepsALimitOnSpacing() throws IOException {
    Run overlapping = helix(5, 0.6, Map.of());
    assertThat(overlapping.value("wires.min_self_spacing_m"))
        .isCloseTo(0.6e-3, withinPercentage(0.1));
    assertThat(overlapping.met()).isFalse();
    assertThat(helix(5, 1, Map.of()).met()).as("turns that touch").isTrue();
    Map<String, String> spaced = Map.of("constraint.1.kind", "spacing", "constraint.1.min", "2 mm");
    assertThat(helix(5, 1.5, spaced).met()).isFalse();
    assertThat(helix(5, 2.1, spaced).met()).isTrue();
  }

  @Test
  void aLongOpenPathGetsItsWarning() throws IOException {
    assertThat(helix(40, 1.1, Map.of()).findings(Note.class).toString()).contains("are open");
  }
}

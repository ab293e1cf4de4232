package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A strip that stands on its edge round a tube. */
class DesignedStripTest {
  private static final String DESIGN =
      """
      surface = [{ shape = "cylinder", diameter = "200 mm", length = "400 mm", element-size = "40 mm" }]
      target = [{ region = { shape = "sphere", diameter = "60 mm", points = 40 }, field = "z", strength = "10 mT/m", tolerance = "10 %" }]
      winding = { contours = 6, wire-width = "0.5 mm", wire-height = "4 mm", correct = false }
      """;

  @TempDir Path folder;

  private Run solve(String design, Map<String, String> changes) {
    return new Engine()
        .solve(Designs.parse(design, folder.resolve("a.toml"), changes), Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsItsWayWhenStoredAndExported(boolean join) {
    Run run = solve(DESIGN, Map.of("winding.join", String.valueOf(join)));
    Runs.write(run, folder.resolve("out"), Progress.NONE);
    assertThat(Runs.read(folder.resolve("out")).built().winding()).isEqualTo(run.built().winding());

    Run read = solve("coil = [{ file = 'out/coil.inp' }]", Map.of());
    assertThat(read.built().inductance(Progress.NONE))
        .isCloseTo(run.built().inductance(Progress.NONE), withinPercentage(1));
    assertThat(axialShare(run.built().winding())).isGreaterThan(join ? 0.7 : 0.99);
    assertThat(axialShare(read.built().winding()))
        .isCloseTo(axialShare(run.built().winding()), withinPercentage(1));
  }

  /** The mean, by length, of the width's part along the axis. */
  private static double axialShare(Winding winding) {
    double sum = 0;
    for (var path : winding.paths()) {
      for (int i = 0; i < path.points().size() - 1; i++) {
        sum +=
            Math.abs(path.widths().orElseThrow().get(i).z())
                * path.points().get(i).distance(path.points().get(i + 1));
      }
    }
    return sum / winding.length();
  }
}

package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRunTest {
  private static final String DESIGN =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "60 mm" }]
      shield = [{ region = { shape = "points", file = "far points.csv", units = "m" } }]
      target = [{ region = { shape = "sphere", diameter = "160 mm" }, field = "z", strength = "10 mT/m", tolerance = "5 %" }]
      """;

  @TempDir Path folder;

  private Run solve() throws IOException {
    Files.writeString(folder.resolve("far points.csv"), "x,y,z\n0.6,0,0.1\n0,0.6,-0.2\n");
    Path file = Files.writeString(folder.resolve("coil.toml"), DESIGN);
    return Runs.write(
        new Engine().solve(Designs.read(file, Map.of("winding.contours", "8")), Progress.NONE),
        folder.resolve("run"),
        Progress.NONE);
  }

  @Test
  void reopensWholeWithoutItsOriginalInputs() throws IOException {
    Run solved = solve();
    Files.delete(folder.resolve("far points.csv"));
    Run stored = Runs.read(Files.move(folder.resolve("run"), folder.resolve("moved")));
    assertThat(stored.findings()).isEqualTo(solved.findings());
    assertThat(stored.inputs()).isEqualTo(solved.inputs()).containsEntry("winding.contours", "8");
    assertThat(stored.wires().winding()).isEqualTo(solved.wires().winding());
    assertThat(stored.sheet().orElseThrow().psi()).isEqualTo(solved.sheet().orElseThrow().psi());
    Points probe = Points.of(new Vec3(0.01, 0.02, 0.03));
    assertThat(stored.wires().fieldPerAmpere(probe, Progress.NONE))
        .isEqualTo(solved.wires().fieldPerAmpere(probe, Progress.NONE));
    assertThat(stored.targets().get(0).field().orElseThrow().applyAsDouble(probe.get(0)))
        .isCloseTo(3e-4, within(1e-15));
    assertThat(new Engine().solve(stored.design(), Progress.NONE).value("wires.inductance_H"))
        .isCloseTo(solved.value("wires.inductance_H"), withinPercentage(1e-4));
  }

  @Test
  void isStaleOnceAFileItNamesChanges() throws IOException {
    Run solved = solve();
    Files.writeString(folder.resolve("far points.csv"), "x,y,z\n0.7,0,0\n");
    assertThat(
            Designs.inputs(Designs.read(folder.resolve("coil.toml"), solved.design().overrides())))
        .isNotEqualTo(solved.inputs());
  }

  @Test
  void damageIsNamed() throws IOException {
    solve();
    Path file = folder.resolve("run/run.json");
    Files.writeString(file, Files.readString(file).substring(0, 3000));
    assertThatThrownBy(() -> Runs.read(folder.resolve("run")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("run.json", "damaged");
  }
}

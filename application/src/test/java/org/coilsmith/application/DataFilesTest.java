package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, arrays and images serve wherever a table does. */
class DataFilesTest {
  static final Path SAMPLES =
      Invoked.ROOT.resolve("modules/core/table-formats/src/test/resources/written-by-others");
  private static final String PAIR =
      "winding = {wire-diameter = '1 mm'}\n[[coil]]\nunits = 'mm'\nfile = ";

  @TempDir Path folder;

  private static Run solve(String design) {
    return new Engine()
        .solve(Designs.parse(design, SAMPLES.resolve("design.toml"), Map.of()), Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.mat", "gaps.npy"})
  void wires(String name) {
    Run run = solve(PAIR + "'" + name + "'");
    assertThat(run.value("wires.loops")).isEqualTo(2);
    // Two squares of half-side a, at d from the centre.
    double a = 0.05;
    double d = 0.02;
    assertThat(run.value("centre.field_T_per_A"))
        .isCloseTo(
            16e-7 * a * a / ((a * a + d * d) * Math.sqrt(2 * a * a + d * d)),
            withinPercentage(1e-6));
  }

  @Test
  void anImageInHertzIsATargetAndItsMaskIsStoredWithTheRun() throws IOException {
    Run run =
        solve(
            PAIR
                + "'cells.mat'\n[[target]]\nkind = 'map'\nfile = 'plain.nii'\nfield-units = 'Hz'\n"
                + "tolerance = '90 %'\nread = {mask = 'mask.nii.gz'}");
    Target map = run.targets().get(0);
    assertThat(map.points().size()).isEqualTo(6);
    for (int i = 0; i < 6; i++) {
      assertThat(map.wanted()[i] * 42.577478e6)
          .isCloseTo(1000 + map.points().get(i).dot(new Vec3(1e3, 1e4, 1e5)), within(1e-6));
    }
    Runs.write(run, folder, Progress.NONE);
    try (var files = Files.walk(folder)) {
      assertThat(files).anyMatch(file -> file.toString().endsWith("mask.nii.gz"));
    }
  }

  @Test
  void aRegionAndAProbeMapWithItsKeysAsAFlag() {
    Run run =
        solve(
            PAIR
                + "'gaps.npy'\n[[target]]\nfield = '1'\nstrength = '1 uT'\ntolerance = '9 %'\n"
                + "region = {shape = 'points', file = 'book.xlsx'}");
    assertThat(run.targets().get(0).points().size()).isEqualTo(24);
    Runs.write(run, folder.resolve("run"), Progress.NONE);
    Invoked measured =
        Invoked.coilsmith(
            "measure",
            folder.resolve("run"),
            "--file=" + SAMPLES.resolve("sheets.xlsx"),
            "--read=sheet='Map'",
            "--current=1 A",
            "--fit-shift=false",
            "--out=" + folder.resolve("check"));
    assertThat(measured.exit()).as(measured.err()).isZero();
    assertThat(folder.resolve("check/measurement.csv")).content().hasLineCount(25);
  }
}

package org.coilsmith.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoredTextTest {
  private static final String POINTS = "x,y,z\n40,0,0\n-40,0,0\n0,40,0\n0,0,40\n";

  @Test
  void aRunComesBackWithItsCommentsItsOverridesAndItsOwnFiles(@TempDir Path folder)
      throws IOException {
    String text =
        Files.readString(
                Path.of(
                    System.getProperty("coilsmith.root"),
                    "modules/core/fixtures/data/coarse-gradient.toml"))
            .replaceFirst(
                "region = .*",
                "region = { shape = \"points\", file = \"roi.csv\", units = \"mm\" }");
    Path points = Files.writeString(folder.resolve("roi.csv"), POINTS);
    Path design = Files.writeString(folder.resolve("coil.toml"), text);
    Runs.write(
        new Engine().solve(Designs.read(design, Map.of("winding.contours", "6")), Progress.NONE),
        folder.resolve("run"),
        Progress.NONE);
    Run run = Runs.read(folder.resolve("run"));
    String wanted = text.replace("contours = 8", "contours = 6");
    assertThat(RestoredText.of(run, design)).isEqualTo(wanted);
    assertThat(folder.resolve("data")).doesNotExist();

    Files.writeString(points, POINTS + "0,0,-40\n");
    assertThat(RestoredText.of(run, design)).isEqualTo(wanted.replace("roi.csv", "data/roi.csv"));
    assertThat(folder.resolve("data/roi.csv")).hasContent(POINTS);
    assertThat(points).content().endsWith("0,0,-40\n");
  }
}

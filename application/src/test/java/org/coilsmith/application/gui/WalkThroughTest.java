package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
public abstract class WalkThroughTest {
  @Test
  void aFirstCoilSurvivesARestartAndAKill(@TempDir Path work) throws Exception {

    try (IdeProcess ide = new IdeProcess(work, FirstSession.class)) {
      ide.awaitSuccess();
      ide.awaitExit();
    }
    Path design = work.resolve(FirstSession.DESIGN);
    Path runs = design.resolveSibling("runs/my coil");
    byte[] stored = Files.readAllBytes(runs.resolve("002/run.json"));

    try (IdeProcess ide =
        new IdeProcess(work, SecondSession.class, "--laf", "com.formdev.flatlaf.FlatDarkLaf")) {
      ide.awaitSuccess();
      watchSaves(design, 8);
    }
    assertThat(Designs.read(design).name()).startsWith("save ");
    assertThat(runs.resolve("002/run.json")).hasBinaryContent(stored);
    assertThat(Runs.read(runs.resolve("001")).met()).isTrue();
  }

  /** A kill leaves the file as it is at that instant, so it must be whole at every instant. */
  private static void watchSaves(Path design, int count) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    Set<String> versions = new HashSet<>();
    while (versions.size() < count && System.nanoTime() < deadline) {
      String text = Files.readString(design);
      assertThat(text).startsWith("# A transverse").endsWith("wire-diameter = \"2 mm\"\n");
      versions.add(text);
    }
    assertThat(versions).hasSize(count);
  }
}

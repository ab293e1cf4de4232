package org.coilsmith.application.gui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
public abstract class ProjectFilesTest {
  @Test
  void aLooseDesignOpensWithItsFolderAsAProject(@TempDir Path work) throws Exception {
    Path design = Files.createDirectory(work.resolve("loose")).resolve("foreign.toml");
    Files.writeString(design, ProjectSession.FOREIGN);
    try (IdeProcess ide =
        new IdeProcess(
            work,
            ProjectSession.class,
            design.toString(),
            "-J-Dcoilsmith.nogl=true",
            // The optimising compiler would take longer than the work that it speeds up.
            "-J-XX:TieredStopAtLevel=1",
            "-J-Dcoilsmith.vector=false",
            "--laf",
            "com.formdev.flatlaf.FlatDarkLaf")) {
      ide.awaitSuccess();
    }
  }
}

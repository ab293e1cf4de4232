package org.coilsmith.application.gui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.coilsmith.application.Shell;
import org.coilsmith.application.release.Release;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
public abstract class OldProjectTest {
  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void theIdeOpensItsProjectAndLoadsItsPlugIn(Release release, @TempDir Path work)
      throws Exception {
    release.copyTo(work);
    Path design =
        Files.copy(work.resolve("plugin/example.toml"), work.resolve("project/cool.toml"));
    Shell.in(work)
        .run(
            0,
            Shell.ASSEMBLED.resolve("bin/coilsmith"),
            "plugins",
            "install",
            "plugin/cool-ends-1.0.nbm");
    try (IdeProcess ide =
        new IdeProcess(
            work,
            OldProjectSession.class,
            design.toString(),
            "-J-Dcoilsmith.nogl=true",
            "-J-XX:TieredStopAtLevel=1",
            "-J-Dcoilsmith.vector=false")) {
      ide.awaitSuccess();
    }
  }
}

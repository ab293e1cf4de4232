package org.coilsmith.application.gui;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
public abstract class AssemblyEditorTest {
  @Test
  @Tag("slow")
  void anAssemblyIsMadeSolvedAndCompared(@TempDir Path work) throws Exception {
    try (IdeProcess ide =
        new IdeProcess(
            work, Assembling.class, "-J-XX:TieredStopAtLevel=1", "-J-Dcoilsmith.vector=false")) {
      ide.awaitSuccess();
    }
  }
}

package org.coilsmith.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GmshTest {
  private static final LauncherSettings NONE = LauncherSettings.parse("#gmsh=\"/commented/out\"");

  @TempDir Path folder;

  private Path program(String within) throws IOException {
    Path file =
        Files.createFile(
            Files.createDirectory(folder.resolve(within))
                .resolve(Programs.WINDOWS ? "gmsh.exe" : "gmsh"));
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @Test
  void theVariableComesBeforeTheSettingAndThatBeforeThePath() throws IOException {
    Path onPath = program("bin");
    Path set = program("my tools");
    Path named = program("other");
    String path = onPath.getParent().toString();
    LauncherSettings settings = LauncherSettings.parse("gmsh=\"" + set + "\"\n");
    assertThat(Gmsh.find(Map.of("PATH", path)::get, NONE)).isEqualTo(onPath);
    assertThat(Gmsh.find(Map.of("PATH", path)::get, settings)).isEqualTo(set);
    assertThat(
            Gmsh.find(
                Map.of("PATH", path, "COILSMITH_GMSH", named.getParent().toString())::get,
                settings))
        .isEqualTo(named);
  }

  @Test
  void aMissingProgramIsExplained() {
    assertThatThrownBy(() -> Gmsh.find(Map.of("PATH", folder.toString())::get, NONE))
        .hasMessageContainingAll("not on the PATH", "COILSMITH_GMSH");
    assertThatThrownBy(() -> Gmsh.find(Map.of("COILSMITH_GMSH", "nowhere")::get, NONE))
        .hasMessage("COILSMITH_GMSH is nowhere, and no program is there");
  }
}

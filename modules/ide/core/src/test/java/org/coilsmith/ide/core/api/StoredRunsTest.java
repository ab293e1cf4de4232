package org.coilsmith.ide.core.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredRunsTest {
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"runs", "runs/coil"})
  void runsAreNotStoredThroughALink(String name, @TempDir Path folder) throws IOException {
    Path design = folder.resolve("project/coil.toml");
    Path link = design.resolveSibling(name);
    Files.createDirectories(link.getParent());
    StoredRuns.checkFolder(design);
    Files.createSymbolicLink(link, folder);
    assertThatThrownBy(() -> StoredRuns.checkFolder(design))
        .hasMessageStartingWith(link + ": this is a link");
  }
}

package org.coilsmith.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A later release may add to the names that users write and read, but may not remove one. */
class NamesTest {
  @Test
  void everyReleaseHasItsFolder() throws IOException {
    assertThat(Release.all())
        .isNotEmpty()
        .hasSameSizeAs(Inventory.lines(Release.ROOT.resolve(".ci/releases")));
  }

  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void commandsFlagsKeysAndExtensionsRemain(Release release) throws Exception {
    Inventory offered = release.list("inputs.txt");
    assertThat(offered.entries()).contains("coilsmith design: --set", "Solver: convex");
    assertThat(offered.missingFrom(Inputs.list(Exports.find()))).as("no longer taken").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void filesFigureKeysAndColumnsRemain(Release release, @TempDir Path work) throws IOException {
    Inventory written = release.list("outputs.txt");
    assertThat(written.entries())
        .contains("joined/wires.csv: path", "joined/result.json wires: inductance_H");
    assertThat(written.missingFrom(Outputs.list(release.copyTo(work))))
        .as("no longer written")
        .isEmpty();
  }
}

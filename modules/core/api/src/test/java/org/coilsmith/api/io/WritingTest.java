package org.coilsmith.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("kept.txt");
    AtomicFiles.writeText(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
  }

  @Test
  void csvKeepsTextAsText() throws IOException {
    StringBuilder out = new StringBuilder();
    new CsvWriter(out, List.of("a", "b")).row("=1+1", "x,\"y\"", -1.5, Double.NaN, "-5 mm", "-2+3");
    assertThat(out).hasToString("a,b\n'=1+1,\"x,\"\"y\"\"\",-1.5,,-5 mm,'-2+3\n");
  }
}

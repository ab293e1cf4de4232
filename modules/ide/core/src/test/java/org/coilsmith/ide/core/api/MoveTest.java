package org.coilsmith.ide.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MoveTest {
  private static final Path TOP = Path.of("project").toAbsolutePath();

  @Test
  void onlyTheNamesOfTheMovedDesignChange() {
    Move move = new Move(TOP.resolve("a.toml"), TOP.resolve("b $1.toml"));
    assertThat(
            move.applyTo(
                "design = '../a.toml' # a.toml\nvalues = [\"a.toml\", \"./../a.toml\", \"../aa.toml\"]",
                TOP.resolve("studies/s.study")))
        .isEqualTo(
            "design = \"../b $1.toml\" # a.toml\nvalues = [\"a.toml\", \"../b $1.toml\", \"../aa.toml\"]");
  }

  @Test
  void aFolderTakesWhatIsInIt() {
    Move move = new Move(TOP.resolve("runs/a"), TOP.resolve("runs/b"));
    assertThat(move.applyTo(TOP.resolve("runs/a/001"))).isEqualTo(TOP.resolve("runs/b/001"));
    assertThat(move.applyTo(TOP.resolve("runs/aa/001"))).isEqualTo(TOP.resolve("runs/aa/001"));
  }
}

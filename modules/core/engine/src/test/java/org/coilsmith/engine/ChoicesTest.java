package org.coilsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

/** With the extensions of {@code com.example.rings.RingsPlugin}. */
class ChoicesTest {
  private static final String RING = "ring-radius = \"100 mm\"\n";

  private static Run solve(String text) {
    return new Engine().solve(Designs.parse(text), Progress.NONE);
  }

  private static double radius(String text) {
    return solve(text).wires().winding().paths().get(0).points().get(0).norm();
  }

  private static List<String> notes(String text) {
    return solve(text).findings(Note.class).stream().map(Note::text).toList();
  }

  @Test
  void aKindWithNoPositionServesTheDesignThatWritesItsKey() {
    assertThat(radius("")).isEqualTo(1);
    assertThat(radius(RING)).isEqualTo(0.1);
  }

  @Test
  void aNamedKindServesOrSaysWhyNot() {
    assertThat(radius(RING + "solver.current-kind = \"usual\"")).isEqualTo(1);
    assertThatThrownBy(() -> solve("solver.current-kind = \"ring\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("describes no such current");
    assertThatThrownBy(() -> solve("solver.current-kind = \"rong\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean \"ring\"");
  }

  @Test
  void aJoinerIsChosenByItsNameOrItsKeys() {
    assertThat(notes("winding = { join = true }")).contains("Joined by keep");
    assertThat(notes("winding = { join = true, joiner = \"other\" }")).contains("Joined by other");
    assertThat(notes("winding = { join = true, reverse = true }")).contains("Joined by other");
    assertThat(notes("winding = { join = true, reverse = true, joiner = \"keep\" }"))
        .contains("Joined by keep")
        .doesNotContain("Joined by other");
  }

  @Test
  void onlyAKeyThatIsReallyWrittenMakesAFailureFatal() {
    assertThat(notes("name = \"break, reverse = true\"\n# " + RING))
        .anyMatch(note -> note.contains("\"brittle\" was passed over"));
    assertThatThrownBy(() -> solve("name = \"break\"\n" + RING)).hasMessage("broken");
  }
}

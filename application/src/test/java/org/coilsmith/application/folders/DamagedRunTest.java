package org.coilsmith.application.folders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.io.InputException;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run.json that is not as it was written is refused in plain words. */
class DamagedRunTest {
  private static final String DAMAGED = "the stored run is damaged";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static Map<String, String> stored;

  private Desk desk;

  @BeforeAll
  static void solve(@TempDir Path folder) {
    Desk first = new Desk(folder).with("d.toml", Desk.COIL);
    first.succeeds("design ./d.toml --out ./out");
    stored = first.files();
  }

  @BeforeEach
  void copy(@TempDir Path folder) {
    desk = new Desk(folder).with(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /wires/current           | "abc"       | "current" is not a number
          /wires/current           | null        | "current" is not a number
          /wires/paths             | []          | "paths" is empty
          /wires/paths/0/points    | [0, 0, 0]   | too few for a wire
          /wires/paths/0/points/4  | "NaN"       | not a list of points
          /wires/paths/0/channel   | 1           | "channel" is not one of
          /wires/width             | 0           | not a positive number
          /wires/round             | "yes"       | not true or false
          /targets/0/wanted        | []          | "wanted" has 0 numbers
          /targets/0/weights       | [1]         | "weights" has 1 numbers
          /targets/0/direction     | [0, 1]      | "direction" has 2 numbers
          /sheet/psi               | [1, 2]      | "psi" has 2 numbers
          /sheet/corners/0         | 100000      | not a list of its vertices
          /findings                | {}          | "findings" is not a list
          /findings/0/better       | "BEST"      | "better" cannot be BEST
          /format                  | "one"       | not a whole number
          """)
  void aWrongValueIsNamed(String pointer, String value, String cause) throws IOException {
    JsonNode root = JSON.readTree(desk.at("out/run.json").toFile());
    JsonPointer place = JsonPointer.compile(pointer);
    if (root.at(place.head()) instanceof ArrayNode list) {
      list.set(place.last().getMatchingIndex(), JSON.readTree(value));
    } else {
      ((ObjectNode) root.at(place.head()))
          .set(place.last().getMatchingProperty(), JSON.readTree(value));
    }
    JSON.writeValue(desk.at("out/run.json").toFile(), root);
    desk.refuses("map ./out --points 3 --out ./m.csv", "out/run.json", DAMAGED);
    desk.refuses("report ./out --no-maps", "out/run.json", cause);
  }

  @Test
  void aFileThatIsCutOrRunsOnIsRefusedAndItsDesignSolvesAgain() {
    String text = stored.get("out/run.json");
    for (String damaged : new String[] {"", text.substring(0, text.length() / 2), text + text}) {
      desk.with("out/run.json", damaged);
      assertThatThrownBy(() -> Runs.read(desk.at("out")))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("run.json", DAMAGED)
          .hasMessageNotContaining("jackson");
      desk.succeeds("design ./d.toml --out ./out");
      assertThat(desk.files()).isEqualTo(stored);
    }
    desk.with("out/run.json", text.substring(0, text.length() / 2)).with("out/coil.inp", "edited");
    desk.refuses("design ./d.toml --out ./out", "out/coil.inp", "has been changed");
  }
}

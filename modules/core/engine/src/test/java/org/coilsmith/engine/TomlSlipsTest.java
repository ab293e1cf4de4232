package org.coilsmith.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.coilsmith.engine.api.Designs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TomlSlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "diameter = “400 mm” | diameter = \"400 mm\"",
        "region = { shape = „sphere“, points = 24 } | region = { shape = \"sphere\", points = 24 }",
        "correct = False # True is slower | correct = false # True is slower",
        "file = \"data\\points.csv\" | file = \"data/points.csv\"",
        "file = \"C:\\Users\\me\\a.stl\" | file = \"C:/Users/me/a.stl\"",
        "file = data\\points.csv | file = \"data/points.csv\"",
        "strength = 1e1 mT/m | strength = \"1e1 mT/m\"",
        "centre = [0 mm, 0mm, \"5 mm\"] | centre = [\"0 mm\", \"0mm\", \"5 mm\"]",
        "length = 2,5 mm | length = \"2.5 mm\"",
        "weight = 1,5 | weight = 1.5",
        "weight = .5 | weight = 0.5",
        "weight = −2. | weight = -2",
        "contours = 08 | contours = 8",
        "shape = cylinder # open | shape = \"cylinder\" # open",
        "shape: \"cylinder\" | shape = \"cylinder\"",
        "contours = 4; | contours = 4",
        "contours = 4 // even | contours = 4 # even",
        "contours\u00a0= 4 | contours = 4",
        "shape = \"cylinder | shape = \"cylinder\""
      })
  void aLineThatIsNotTomlIsAnsweredWithOneThatIs(String typed, String right) {
    assertThatThrownBy(() -> Designs.written("a = 1\n" + typed + "\nb = 2\n", Path.of("d.toml")))
        .hasMessageStartingWith("d.toml:2: ")
        .hasMessageEndingWith("; write " + right);
  }
}

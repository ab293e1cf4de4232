package org.coilsmith.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class TomlLiteralsTest {
  @Test
  void awkwardKeysAndTextsReadBack() {
    String text = "C:\\'it's' \"µ\"\t\n\u007f\u2028";
    TomlParseResult read =
        Toml.parse(
            TomlLiterals.lines(
                Map.of(
                    "a.b c",
                    Map.of("text", text, "none", Map.of()),
                    "all",
                    List.of(1, 2e-9, true))));

    assertThat(read.errors()).isEmpty();
    assertThat(read.getString(List.of("a.b c", "text"))).isEqualTo(text);
    assertThat(read.getArray("all").toList()).containsExactly(1L, 2e-9, true);
  }
}

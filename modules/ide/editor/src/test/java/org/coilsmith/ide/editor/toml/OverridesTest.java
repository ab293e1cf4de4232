package org.coilsmith.ide.editor.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.engine.api.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  private static final Path FILE = Path.of("design.toml");
  private static final String DESIGN =
      """
      [[surface]]  # the former
      shape = "cylinder"
      diameter = "300 mm"
      length = "600 mm"
      move = ["0 mm", "0 mm", "1 mm"]

      [[target]]
      region = { shape = "sphere", diameter = "160 mm" }
      field = "x"
      strength = "10 mT/m"
      """;

  /** The reader's own overrides are the reference. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "target.1.tolerance=7.5 %",
        "target.1.region.diameter=\"120 mm\";winding.contours=31;winding.join=true",
        "surface.1.move.3=5 mm",
        "surface.2.shape=disc;surface.2.diameter=1 m",
        "surface.2={ shape = \"disc\", diameter = \"1 m\" }",
        "surface.1={ shape = \"disc\", diameter = \"1 m\" }",
        "surface.1.cut.1.shape=sphere;surface.1.cut.1.diameter=1 cm",
        "constraint.1.kind=torque",
        "surface=[{ shape = \"disc\", diameter = \"1 m\" }]"
      })
  void theTextReadsAsTheOverridesDo(String pairs) {
    Map<String, String> overrides = new LinkedHashMap<>();
    Stream.of(pairs.split(";"))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> overrides.put(pair[0], pair[1]));
    String written = Overrides.apply(new TomlText(DESIGN), overrides).text();
    assertThat(Designs.inputs(Designs.parse(written, FILE, Map.of())))
        .isEqualTo(Designs.inputs(Designs.parse(DESIGN, FILE, overrides)));
  }

  @Test
  void aTableThatHasOnlyInnerHeadersKeepsThem() {
    String before = "[export.pcb]\ngap = \"1 mm\"  # the board house's\n";
    String after =
        Overrides.apply(new TomlText(before), Map.of("export.report.maps", "false")).text();
    assertThat(after).startsWith(before);
    assertThat(Designs.written(after, FILE).get("export"))
        .isEqualTo(Map.of("pcb", Map.of("gap", "1 mm"), "report", Map.of("maps", false)));
  }
}

package org.coilsmith.ide.editor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.junit.jupiter.api.Test;

class FormLayoutTest {
  private static final String DESIGN =
      """
      [[surface]]
      shape = "cylinder"   # the former
      diameter = "300 mm"
      length = "600 mm"

      [[target]]
      region = { shape = "sphere", diameter = "160 mm" }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      """;

  private static List<String> paths(FormLayout layout, String text, Row.Kind kind) {
    return layout.rows(new TomlText(text)).stream()
        .filter(row -> row.kind() == kind)
        .map(row -> row.path().toString())
        .toList();
  }

  private static ValueType<?> typeAt(String path, TomlText toml) {
    return Shapes.at(Schema.parameters(), KeyPath.of(path), toml).orElseThrow().type();
  }

  @Test
  void showsWrittenKeysAndFoldsTheOthers() {
    FormLayout layout = new FormLayout(Schema.parameters(), true);
    assertThat(paths(layout, DESIGN, Row.Kind.FIELD))
        .contains("surface.1.diameter", "target.1.region.diameter")
        .doesNotContain("surface.1.axis");
    layout.toggle(KeyPath.of("surface.1"));
    assertThat(paths(layout, DESIGN, Row.Kind.FIELD)).contains("surface.1.axis");
  }

  @Test
  void theKeysOfAMissingPlugInAreShownAndSurviveOtherEdits() {
    String foreign =
        "\n[[objective]]\nkind = \"acoustic\"\nband = [1, 2]  # kHz\n\n[cooling]\nflow = \"3 l/min\"\n";
    assertThat(paths(new FormLayout(Schema.parameters(), true), DESIGN + foreign, Row.Kind.UNKNOWN))
        .containsExactly("objective.1.band", "cooling.flow");
    assertThat(new TomlText(DESIGN + foreign).set(KeyPath.of("target.1.field"), "\"y\"").text())
        .endsWith(foreign);
  }

  @Test
  void addedItemsStartFromValuesThatAreValid() {
    TomlText toml = new TomlText("");
    for (String array : List.of("surface", "target", "shield", "objective", "constraint")) {
      ValueType<?> type = typeAt(array, toml);
      Optional<Extension> kind =
          array.equals("surface")
              ? Extensions.find(Geometry.class, "cylinder").map(found -> found)
              : Optional.empty();
      toml = Edits.add(toml, KeyPath.of(array), type, kind);
    }
    assertThat(Designs.parse(toml.text(), Path.of("new.toml"), Map.of()).shields()).hasSize(1);
  }

  @Test
  void anotherShapeDropsOnlyTheKeysItLacks() {
    TomlText toml = new TomlText(DESIGN);
    Extension disc = Extensions.find(Geometry.class, "disc").orElseThrow();
    TomlText changed =
        Edits.choose(
            toml, KeyPath.of("surface.1"), (ValueType.Choosing<?>) typeAt("surface.1", toml), disc);
    assertThat(changed.text())
        .isEqualTo(DESIGN.replace("cylinder", "disc").replace("length = \"600 mm\"\n", ""));
  }

  @Test
  void aBareNumberKeepsTheUnitThatWasThere() {
    ValueType<?> length = new ValueType.Physical("mm", Range.ANY);
    assertThat(Typing.literal(length, "2", Typing.unit(length, "1.5 m"))).isEqualTo("\"2 m\"");
    assertThat(Typing.literal(length, "2", Typing.unit(length, ""))).isEqualTo("\"2 mm\"");
    assertThat(Typing.literal(new ValueType.ListOf<>(length), "2, 3 cm", "mm"))
        .isEqualTo("[\"2 mm\", \"3 cm\"]");
    assertThat(Typing.literal(new ValueType.Real(Range.ANY), ".5", "")).isEqualTo("0.5");
  }

  /** The caret stands at the bar. */
  private static List<String> completed(String text) {
    String plain = text.replace("|", "");
    return Completions.at(Schema.parameters(), plain, text.indexOf('|')).stream()
        .map(
            offer ->
                plain.substring(0, offer.start()) + offer.text() + plain.substring(offer.end()))
        .toList();
  }

  @Test
  void completesHeadersKeysAndKinds() {
    assertThat(completed("[targ|")).containsExactly("[[target]]");
    assertThat(completed("[winding]\nconto|")).containsExactly("[winding]\ncontours = ");
    assertThat(completed("[[constraint]]\nkind = \"tor|\" # why"))
        .contains("[[constraint]]\nkind = \"torque\" # why");
    assertThat(completed("[[target]]\nregion = { shape = \"sphere\", diam| }"))
        .containsExactly("[[target]]\nregion = { shape = \"sphere\", diameter =  }");
    assertThat(completed("[winding]\ncontours = 3\nconto|")).isEmpty();
    assertThat(completed("[winding]\n# conto|")).isEmpty();
  }
}

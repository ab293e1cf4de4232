package org.coilsmith.ide.editor.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.coilsmith.algorithms.TomlLiterals;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

class TomlTextTest {
  private static final String DESIGN =
      """
      # A head coil
      format = 1

      [[target]]  # the brain
      region = { shape = "sphere", diameter = "160 mm" }
      tolerance = "5 %"   # agreed with physics

      [[target]]
      field = "y"
      [target.region]
      shape = "box"

      # Turns
      [winding]
      contours = 20
      lead.side = 'left'
      """;
  private final TomlText design = new TomlText(DESIGN);

  private static KeyPath at(String path) {
    return KeyPath.of(path);
  }

  @Test
  void readsEveryWayOfWritingATable() {
    assertThat(design.value(at("target.1.region.diameter"))).isEqualTo("160 mm");
    assertThat(design.value(at("target.2.region.shape"))).isEqualTo("box");
    assertThat(design.value(at("winding.lead.side"))).isEqualTo("left");
    assertThat(design.keys(at("target"))).containsExactly("1", "2");
  }

  @Test
  void changingAValueTouchesNothingElse() {
    assertThat(design.set(at("target.1.tolerance"), "\"2 %\"").text())
        .isEqualTo(DESIGN.replace("5 %", "2 %"));
  }

  @Test
  void newKeysJoinTheirTable() {
    assertThat(design.set(at("target.1.region.points"), "9").text())
        .isEqualTo(DESIGN.replace("\"160 mm\"", "\"160 mm\", points = 9"));
    assertThat(design.set(at("target.2.weight"), "2").text())
        .isEqualTo(DESIGN.replace("\"y\"\n", "\"y\"\nweight = 2\n"));
    assertThat(design.set(at("winding.lead.gap"), "1").text()).isEqualTo(DESIGN + "lead.gap = 1\n");
    assertThat(design.set(at("magnet.pole.gap"), "1").text())
        .isEqualTo(DESIGN + "\n[magnet]\npole = { gap = 1 }\n");
  }

  @Test
  void removingAKeyKeepsItsComment() {
    assertThat(design.remove(at("target.1.tolerance")).text())
        .isEqualTo(DESIGN.replace("tolerance = \"5 %\"   ", ""));
    assertThat(design.remove(at("target.1.region.diameter")).text())
        .contains("region = { shape = \"sphere\" }");
  }

  @Test
  void removingAnItemTakesItsSubtablesAndLeavesTheOthers() {
    TomlText rest = design.remove(at("target.2"));
    assertThat(rest.text()).doesNotContain("box", "\"y\"").contains("# the brain", "# Turns");
    assertThat(design.remove(at("target.1")).value(at("target.1.region.shape"))).isEqualTo("box");
  }

  @Test
  void appendedItemsFollowTheirKindAndCanBeRemovedAgain() {
    for (String array : List.of("target", "shield", "winding.cut", "target.1.region.hole")) {
      TomlText longer =
          design.append(at(array), Map.of("n", "1")).append(at(array), Map.of("n", "2"));
      int count = longer.keys(at(array)).size();
      assertThat(Toml.parse(longer.text()).errors()).isEmpty();
      assertThat(longer.value(at(array).item(count).child("n"))).isEqualTo("2");
      assertThat(longer.remove(at(array).item(count)).text())
          .isEqualTo(design.append(at(array), Map.of("n", "1")).text());
    }
  }

  @Property(seed = "1", tries = 100)
  void anyTextSurvivesAsAValue(
      @ForAll @Chars({'a', '"', '\\', '\n', '#', '\'', '}', 'µ', '\t'}) @StringLength(max = 12)
          String name) {
    TomlText edited = design.set(at("name"), TomlLiterals.quote(name));
    assertThat(Toml.parse(edited.text()).getString("name")).isEqualTo(name);
    assertThat(edited.value(at("name"))).isEqualTo(name);
  }

  @Property(seed = "1", tries = 300)
  void brokenTextIsScannedWithinItsBounds(
      @ForAll
          @Chars({'a', '"', '\\', '\n', '#', '[', ']', '{', '}', '=', ',', '.', ' '})
          @StringLength(max = 40)
          String text) {
    assertThat(new TomlText(text).entries())
        .allMatch(entry -> entry.start() <= entry.end() && entry.end() <= text.length());
  }
}

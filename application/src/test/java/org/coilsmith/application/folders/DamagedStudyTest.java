package org.coilsmith.application.folders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.io.InputException;
import org.coilsmith.application.design.Cli;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study's damaged file is never misread, and running the study again mends it. */
class DamagedStudyTest {
  private static final String SWEEP =
      "sweep ./w.toml --vary winding.wire-diameter=3mm --vary name=A --out ./out";
  private static Map<String, String> stored;

  @TempDir Path folder;

  @BeforeAll
  static void solve(@TempDir Path folder) {
    Desk first = new Desk(folder).with("w.toml", Desk.WIRES).with("wires.csv", Desk.SQUARE);
    first.succeeds(SWEEP);
    stored = first.files();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          point.json | "format" : 1      | "format" : 2
          point.json | "reason" : ""     | "reason" : null
          point.json | "status" : "met"  | "status" : "waiting"
          """)
  void whatIsDamagedCountsAsNotDone(String file, String text, String damage) {
    String name = stored.keySet().stream().filter(each -> each.endsWith(file)).findAny().get();
    Desk desk = new Desk(folder).with(stored).with(name, stored.get(name).replace(text, damage));
    assertThat(Study.stored(desk.at("out")).filter(table -> table.count(StudyRow.Status.MET) > 0))
        .isEmpty();
    desk.succeeds(SWEEP);
    assertThat(desk.files()).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "name" : "A"      | "name" : null
          "name" : "A"      | "other" : "A"
          "search" : false  | "search" : 7
          "points" : [      | "points" : [[
          """)
  void aDamagedListOfPointsIsNamed(String text, String damage) {
    String name = "out/study.json";
    Desk desk = new Desk(folder).with(stored).with(name, stored.get(name).replace(text, damage));
    assertThatThrownBy(() -> Study.stored(desk.at("out")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("study.json", "damaged");
    Cli again = desk.run(SWEEP);
    assertThat(again.out() + again.err()).contains("cannot be read, and is written anew");
    assertThat(desk.files()).isEqualTo(stored);
    assertThat(desk.run(SWEEP).toString()).doesNotContain("cannot be read");
  }

  @Test
  void valuesKeepToTheirColumnsWhenAToolSortsTheKeys() {
    String outline = stored.get("out/study.json");
    String sorted =
        outline.replaceFirst(
            "(\"winding.wire-diameter\" : \"3mm\"),\\s*(\"name\" : \"A\")", "$2,$1");
    assertThat(sorted).isNotEqualTo(outline);
    Desk desk = new Desk(folder).with(stored).with("out/study.json", sorted);
    assertThat(Study.stored(desk.at("out")).orElseThrow().rows().get(0).values().values())
        .containsExactly("3mm", "A");
  }
}

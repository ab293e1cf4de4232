package org.coilsmith.ide.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferencesTest {
  private static final Run FIRST = solve(Map.of());
  private static final Run THICK = solve(Map.of("winding.wire-diameter", "6 mm", "name", "thick"));

  private static Run solve(Map<String, String> changes) {
    Path design =
        Path.of(
            System.getProperty("coilsmith.root"),
            "modules/core/fixtures/data/coarse-gradient.toml");
    return new Engine().solve(Designs.read(design, changes), Progress.NONE);
  }

  private static List<TextGrid.Cell> row(String label) {
    return Differences.figures(List.of(FIRST, THICK)).stream()
        .filter(cells -> cells.get(0).text().startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void twiceTheDiameterIsBestByThreeQuartersOfTheResistance() {
    List<TextGrid.Cell> resistance = row("Resistance");
    assertThat(resistance.get(1))
        .isEqualTo(TextGrid.Cell.plain(FIRST.figure("wires.resistance_ohm").orElseThrow().text()));
    assertThat(resistance.get(2).text()).startsWith("★").endsWith("(−75 %)");
    assertThat(resistance.get(2).tone()).isEqualTo(TextGrid.Tone.GOOD);
  }

  @Test
  void equalFiguresHaveNoBestAndNoChange() {
    assertThat(row("Efficiency"))
        .extracting(TextGrid.Cell::text)
        .noneMatch(text -> text.contains("★") || text.contains("%"));
  }

  @Test
  void whatIsLeftOfAZeroHasNoBest() {
    Run longer = solve(Map.of("surface.1.length", "880 mm"));
    Run offCentre = solve(Map.of("surface.1.move", "[\"0 mm\", \"0 mm\", \"250 mm\"]"));
    Function<Run, String> torques =
        other ->
            Differences.figures(List.of(FIRST, other)).stream()
                .filter(cells -> cells.get(0).text().contains("orque"))
                .flatMap(List::stream)
                .map(TextGrid.Cell::text)
                .collect(Collectors.joining());
    assertThat(longer.value("wires.torque_Nm_per_A_per_T"))
        .isNotEqualTo(FIRST.value("wires.torque_Nm_per_A_per_T"));
    assertThat(torques.apply(longer)).isNotEmpty().doesNotContain("★", "%");
    assertThat(torques.apply(offCentre)).contains("★");
  }

  @Test
  void aLongNameKeepsItsRunsNumber(@TempDir Path folder) {
    Path run = folder.resolve("runs/the shielded head gradient for the new magnet/012");
    Runs.write(FIRST, run, Progress.NONE);
    assertThat(
            Lineup.read(List.of(run), Map.of(), Optional.empty(), Progress.NONE)
                .runs()
                .get(0)
                .label())
        .isEqualTo("the shielde…new magnet #12");
  }

  @Test
  void onlyTheInputsThatDifferAreListed() {
    assertThat(Differences.inputs(List.of(FIRST, THICK)))
        .extracting(
            cells -> cells.stream().map(TextGrid.Cell::text).collect(Collectors.joining(" | ")))
        .containsExactlyInAnyOrder(
            "winding.wire-diameter | 3 mm | 6 mm", "name | not given | thick");
  }

  @Test
  void aLostRunIsNamedAndNamesakesAreToldApart(@TempDir Path folder) {
    List<Path> folders =
        Stream.of("a/runs/coil/001", "b/runs/coil/001", "a/runs/coil/002")
            .map(folder::resolve)
            .toList();
    Runs.write(FIRST, folders.get(0), Progress.NONE);
    Runs.write(THICK, folders.get(1), Progress.NONE);
    Lineup lineup = Lineup.read(folders, Map.of(), Optional.empty(), Progress.NONE);
    assertThat(lineup.runs()).extracting(OpenRun::label).containsExactly("coil #1", "coil #1 (2)");
    assertThat(lineup.failures())
        .singleElement()
        .matches(note -> note.text().startsWith("coil #2 is left out"));
  }

  @Test
  void theStatusHasItsCaveatsAndEachBlockItsConductor() {
    assertThat(row("Specification").get(1).text()).isEqualTo("met, with caveats");
    assertThat(
            Differences.caveats(
                List.of(new OpenRun("one", Optional.empty(), Optional.empty(), FIRST))))
        .singleElement()
        .matches(
            check ->
                check.isCaveat() && check.summary().startsWith("one: Only the continuous current"));
    assertThat(row("Conductor").get(2).text()).endsWith("loops of 6 mm round wire");
  }
}

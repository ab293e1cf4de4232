package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.pictures.api.FigureGroup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures in one row can be compared, and a status comes with its caveats. */
class SideBySideTest {
  @TempDir static Path folder;
  private static Cli printed;
  private static Run run;

  /** The sheet uses up its wide tolerance, so it falls well short of the requested strength. */
  @BeforeAll
  static void solve() {
    printed =
        Cli.run(
            "design",
            Cli.ROOT.resolve("modules/core/fixtures/data/coarse-gradient.toml"),
            "--out",
            folder,
            "--set",
            "solver.method=convex",
            "--set",
            "target.1.tolerance=10 %",
            "--set",
            "conductor.thickness=2 mm");
    run = Runs.read(folder);
  }

  private static List<Figure> row(String label) {
    return FigureGroup.of(run.findings(Figure.class)).get(0).rows().stream()
        .filter(row -> row.label().equals(label))
        .flatMap(row -> row.figures().stream())
        .flatMap(Optional::stream)
        .toList();
  }

  @Test
  void theMeritsInOneRowAreAsFarApartAsIsSaid() {
    List<Figure> merits = row("Figure of merit, η²/L");
    assertThat(1 - merits.get(1).value() / merits.get(0).value())
        .isCloseTo(run.value("wires.merit_below_sheet"), within(1e-9));
    assertThat(printed.out().lines())
        .anyMatch(line -> merits.stream().map(Figure::text).allMatch(line::contains));
    for (int column = 0; column < 2; column++) {
      assertThat(row("Efficiency").get(column).value() * row("Current").get(column).value())
          .isCloseTo(row("Fitted strength").get(column).value(), withinPercentage(1e-6));
      assertThat(
              Math.pow(row("Efficiency").get(column).value(), 2)
                  / row("Inductance").get(column).value())
          .isCloseTo(merits.get(column).value(), withinPercentage(1e-6));
    }
  }

  @Test
  void aBoardStandsBesideTheWires() {
    List<Figure> figures = new ArrayList<>(run.findings(Figure.class));
    figures.add(Figure.of("pcb.power_W", "Power", 30, "W"));
    figures.add(Figure.of("pcb.wire_diameter_m", "Round wire of equal inductance", 1e-3, "m"));

    List<FigureGroup> groups = FigureGroup.of(figures);

    assertThat(groups.get(0).columns()).containsExactly("Sheet", "Wires", "PCB");
    assertThat(groups).extracting(FigureGroup::title).doesNotContain("PCB");
  }

  @Test
  void thePapersMeritKeepsItsKey() {
    assertThat(run.value("sheet.figure_of_merit"))
        .isCloseTo(0.01 * 0.01 / (2 * run.value("sheet.energy_J")), withinPercentage(1e-6))
        .isGreaterThan(1.1 * run.value("sheet.fitted_figure_of_merit"));
  }

  @Test
  void theTableAndTheReportNameConductorsAndCaveats(@TempDir Path out) throws IOException {
    Path report = out.resolve("report.html");
    Cli reported = Cli.run("report", folder, "--out", report);
    assertThat(reported.code()).as(reported.err()).isZero();
    assertThat(List.of(printed.out(), Files.readString(report)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "a solid sheet, 2 mm thick",
                        "loops of 3 mm round wire",
                        "But: Only the continuous current")
                    .doesNotContain("Met: Only"));
  }
}

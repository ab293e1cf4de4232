package org.coilsmith.ide.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.result.Figure;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.junit.jupiter.api.Test;

class StudyPlotTest {
  private static StudyRow row(String length, double error, double merit, StudyRow.Status status) {
    return new StudyRow(
        Map.of("length", length, "tolerance", error + " %"),
        status,
        "",
        status == StudyRow.Status.WAITING ? Optional.empty() : Optional.of(Path.of("run")),
        Map.of(
            "e",
            Figure.of("e", "Error", error, "%").lowerIsBetter(),
            "m",
            Figure.of("m", "Merit", merit, "").higherIsBetter()));
  }

  @Test
  void everyDrawnPointLeadsBackToItsRow() {
    List<StudyRow> rows =
        List.of(
            row("short", 1, 1, StudyRow.Status.MISSED),
            row("short", 2, 2, StudyRow.Status.MET),
            row("long", 1, 1.5, StudyRow.Status.MET),
            row("long", 2, 3, StudyRow.Status.MET),
            row("long", 3, 9, StudyRow.Status.WAITING));
    StudyTable table =
        new StudyTable(
            "",
            List.of(List.of("length"), List.of("tolerance")),
            rows,
            List.of(),
            false,
            Optional.empty());
    StudyPlot plot =
        StudyPlot.of(table, new org.coilsmith.studies.api.Chart("e", "m", false, false));
    assertThat(plot.chart().series())
        .extracting(series -> series.name())
        .containsExactly("short", "long", "Pareto front", "Missed");
    assertThat(plot.rows())
        .containsExactly(
            rows.subList(0, 2), rows.subList(2, 4), rows.subList(2, 4), rows.subList(0, 1));
    assertThat(plot.chart().series().get(2).y()).containsExactly(1.5, 3);
  }

  @Test
  void aNewStudyVariesTheToleranceAroundItsValue() {
    String text =
        StudyDrafting.study(
                "it's \"a\".toml", Map.of("target.1.tolerance", "5 %", "winding.contours", "20"))
            + StudyDrafting.vary("winding.join", "true");
    Map<String, Object> written = Designs.written(text, Path.of("a.study"));
    assertThat(written)
        .containsEntry("design", "it's \"a\".toml")
        .containsEntry(
            "vary",
            List.of(
                Map.of("key", "target.1.tolerance", "from", "4 %", "to", "6 %", "count", 5L),
                Map.of("key", "winding.join", "values", List.of("true", "false"))));
  }
}

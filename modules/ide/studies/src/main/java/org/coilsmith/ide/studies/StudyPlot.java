package org.coilsmith.ide.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.coilsmith.api.result.Figure;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/**
 * A study's chart, ready to draw.
 *
 * @param rows for each series, the row of each of its points
 */
record StudyPlot(Chart chart, List<List<StudyRow>> rows) {
  private static final int GREY = 8;
  private static final int RED = 7;

  /** For axes that are among the table's columns. */
  static StudyPlot of(StudyTable table, org.coilsmith.studies.api.Chart axes) {
    Figure x = Objects.requireNonNull(table.columns().get(axes.x()));
    Figure y = Objects.requireNonNull(table.columns().get(axes.y()));
    List<Chart.Series> series = new ArrayList<>();
    List<List<StudyRow>> rows = new ArrayList<>();
    BiConsumer<Look, List<StudyRow>> add =
        (look, points) -> {
          if (!points.isEmpty()) {
            series.add(
                new Chart.Series(
                    look.name(),
                    new Measure(label(y), y.unit()),
                    look.style(),
                    look.colour(),
                    points.stream()
                        .mapToDouble(
                            row ->
                                axes.logX() ? Math.log10(row.value(axes.x())) : row.value(axes.x()))
                        .toArray(),
                    points.stream().mapToDouble(row -> row.value(axes.y())).toArray()));
            rows.add(points);
          }
        };
    Map<String, List<StudyRow>> curves = table.curves(axes);
    // The last two colours are kept for the front and for missed points.
    curves.forEach(
        (name, points) ->
            add.accept(
                new Look(
                    name,
                    table.search() ? Chart.Style.POINTS : Chart.Style.MARKED_LINE,
                    series.size() % RED),
                points));
    List<StudyRow> front = table.front(axes);
    add.accept(
        new Look("Pareto front", Chart.Style.DASHED, GREY), front.size() > 1 ? front : List.of());
    List<StudyRow> shown = curves.values().stream().flatMap(List::stream).toList();
    add.accept(
        new Look("Missed", Chart.Style.POINTS, RED),
        shown.stream().filter(row -> row.status() == StudyRow.Status.MISSED).toList());
    add.accept(
        new Look("Best", Chart.Style.POINTS, 2),
        table.best().stream().filter(shown::contains).toList());
    Measure across =
        axes.logX()
            ? new Measure("log₁₀ of " + label(x) + (x.unit().isEmpty() ? "" : " in SI units"), "")
            : new Measure(label(x), x.unit());
    return new StudyPlot(new Chart("", across, series, axes.logY()), rows);
  }

  /**
   * Figures of the sheet and of the joined wire have the labels of the wires', so they are told
   * apart.
   */
  static String label(Figure figure) {
    boolean varied = figure.label().equals(figure.key());
    return figure.label()
        + (varied
            ? ""
            : figure.block().equals("sheet")
                ? ", sheet"
                : figure.block().equals("winding") ? ", joined" : "");
  }

  private record Look(String name, Chart.Style style, int colour) {}
}

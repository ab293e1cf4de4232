package org.coilsmith.studies.store;

import static org.coilsmith.studies.store.StudyJson.FORMAT;
import static org.coilsmith.studies.store.StudyJson.object;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/** The content of study.json: which points a study has, and what is drawn of them. */
final class Outline {
  private Outline() {}

  static Map<String, Object> of(StudyTable table, List<Entry> entries, List<String> formulas) {
    List<Map<String, Object>> points =
        entries.stream()
            .map(
                entry ->
                    object(
                        "values",
                        entry.values(),
                        entry.id().isPresent() ? "id" : "fault",
                        entry.id().or(entry::fault).orElse("")))
            .toList();
    List<Map<String, Object>> charts =
        table.charts().stream()
            .map(
                chart ->
                    object(
                        "x",
                        chart.x(),
                        "y",
                        chart.y(),
                        "log-x",
                        chart.logX(),
                        "log-y",
                        chart.logY()))
            .toList();
    return object(
        "format",
        FORMAT,
        "name",
        table.name(),
        "dimensions",
        table.dimensions(),
        "formulas",
        formulas,
        "charts",
        charts,
        "search",
        table.search(),
        "best",
        table.best().map(table.rows()::indexOf).orElse(-1),
        "points",
        points);
  }

  /**
   * Empty if the file is missing or damaged.
   *
   * @param row makes a point's row, given the formulas
   */
  static Optional<StudyTable> read(Path file, BiFunction<Entry, List<String>, StudyRow> row) {
    return StudyJson.read(
            file,
            json -> {
              List<List<String>> dimensions =
                  json.get("dimensions").items(keys -> keys.items(StudyJson::text));
              List<String> formulas = json.get("formulas").items(StudyJson::text);
              List<StudyRow> rows =
                  json.get("points")
                      .items(
                          point ->
                              row.apply(
                                  new Entry(
                                      values(point, dimensions),
                                      point.find("id").map(StudyJson::text),
                                      point.find("fault").map(StudyJson::text)),
                                  formulas));
              int best = json.whole("best");
              return new StudyTable(
                  json.text("name"),
                  dimensions,
                  rows,
                  json.get("charts")
                      .items(
                          chart ->
                              new Chart(
                                  chart.text("x"),
                                  chart.text("y"),
                                  chart.flag("log-x"),
                                  chart.flag("log-y"))),
                  json.flag("search"),
                  best >= 0 && best < rows.size() ? Optional.of(rows.get(best)) : Optional.empty());
            })
        .filter(table -> !table.dimensions().isEmpty() && !table.dimensions().contains(List.of()));
  }

  /** In the order of the table's columns, whatever the file's. */
  private static Map<String, String> values(StudyJson point, List<List<String>> dimensions) {
    Map<String, String> values = new LinkedHashMap<>();
    dimensions.forEach(keys -> keys.forEach(key -> values.put(key, point.get("values").text(key))));
    return Collections.unmodifiableMap(values);
  }
}

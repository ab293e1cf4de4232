package org.coilsmith.studies.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.result.Figure;

/**
 * The points of a study as they stand. Immutable.
 *
 * @param dimensions the varied keys; those in one list step together
 * @param rows in the order of the grid, or of the search's trials
 * @param charts those that the study asks for
 * @param best of a search, the best row so far that meets the design and the limits
 */
public record StudyTable(
    String name,
    List<List<String>> dimensions,
    List<StudyRow> rows,
    List<Chart> charts,
    boolean search,
    Optional<StudyRow> best) {

  /** The varied keys. */
  public List<String> keys() {
    return dimensions.stream().flatMap(List::stream).toList();
  }

  /** The number of rows in one state. */
  public int count(StudyRow.Status status) {
    return (int) rows.stream().filter(row -> row.status() == status).count();
  }

  /** The first figure of each key, for its label and unit: all that can be charted. */
  public Map<String, Figure> columns() {
    Map<String, Figure> columns = new LinkedHashMap<>();
    rows.forEach(row -> row.figures().forEach(columns::putIfAbsent));
    return columns;
  }

  /** The charts asked for whose columns exist; or else one of merit against field error. */
  public List<Chart> chartsToDraw() {
    Set<String> known = columns().keySet();
    List<Chart> asked =
        charts.stream()
            .filter(chart -> known.contains(chart.x()) && known.contains(chart.y()))
            .toList();
    Optional<String> x =
        Stream.concat(Stream.of("wires.max_error"), keys().stream())
            .filter(known::contains)
            .findFirst();
    Optional<String> y =
        Stream.of("wires.figure_of_merit", "wires.inductance_H")
            .filter(known::contains)
            .findFirst();
    return !asked.isEmpty() || x.isEmpty() || y.isEmpty()
        ? asked
        : List.of(new Chart(x.get(), y.get(), false, false));
  }

  /**
   * The solved rows that a chart can show, as curves by name. Along a curve only one dimension
   * changes: that of the chart's x, or else the last. A search is one unnamed set of points.
   */
  public Map<String, List<StudyRow>> curves(Chart chart) {
    List<String> along =
        dimensions.stream()
            .filter(keys -> keys.contains(chart.x()))
            .findFirst()
            .orElse(dimensions.get(dimensions.size() - 1));
    List<String> naming =
        search
            ? List.of()
            : dimensions.stream()
                .filter(keys -> !keys.equals(along))
                .map(keys -> keys.get(0))
                .toList();
    return shown(chart)
        .collect(
            Collectors.groupingBy(
                row -> naming.stream().map(row.values()::get).collect(Collectors.joining(", ")),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /**
   * The Pareto front, from the best x to the worst: the rows that meet their design and that no
   * other such row beats in both columns. Empty unless both columns have a better direction.
   */
  public List<StudyRow> front(Chart chart) {
    List<StudyRow> met = shown(chart).filter(row -> row.status() == StudyRow.Status.MET).toList();
    if (met.isEmpty() || sense(met.get(0), chart.x()) * sense(met.get(0), chart.y()) == 0) {
      return List.of();
    }
    ToDoubleFunction<StudyRow> x = row -> sense(row, chart.x()) * row.value(chart.x());
    ToDoubleFunction<StudyRow> y = row -> sense(row, chart.y()) * row.value(chart.y());
    List<StudyRow> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (StudyRow row :
        met.stream().sorted(Comparator.comparingDouble(x).thenComparingDouble(y)).toList()) {
      if (y.applyAsDouble(row) < least) {
        least = y.applyAsDouble(row);
        front.add(row);
      }
    }
    return front;
  }

  private Stream<StudyRow> shown(Chart chart) {
    return rows.stream()
        .filter(
            row ->
                row.folder().isPresent()
                    && fits(row.value(chart.x()), chart.logX())
                    && fits(row.value(chart.y()), chart.logY()));
  }

  private static boolean fits(double value, boolean logarithmic) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  private static int sense(StudyRow row, String key) {
    return switch (Objects.requireNonNull(row.figures().get(key)).better()) {
      case LOWER -> 1;
      case HIGHER -> -1;
      case NEITHER -> 0;
    };
  }
}

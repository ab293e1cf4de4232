package org.coilsmith.ide.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.TextTable;

/**
 * A table that a plug-in reported, from each run that has it.
 *
 * @param drawn whether it is a chart or a map, rather than numbers
 */
public record TablePlot(String id, String title, boolean drawn) implements Plot {
  /** One for each table of any of the runs. */
  public static List<Plot> of(List<OpenRun> runs) {
    Map<String, Plot> plots = new LinkedHashMap<>();
    runs.stream()
        .flatMap(run -> run.run().findings(DataTable.class).stream())
        .filter(table -> !table.columns().isEmpty())
        .forEach(
            table ->
                plots.putIfAbsent(
                    table.id(), new TablePlot(table.id(), table.title(), drawable(table))));
    return List.copyOf(plots.values());
  }

  public TablePlot asNumbers() {
    return new TablePlot(id, title, false);
  }

  @Override
  public Function<Progress, Plotted> prepare(List<OpenRun> runs) {
    return progress -> {
      Map<Integer, DataTable> tables = new LinkedHashMap<>();
      for (int i = 0; i < runs.size(); i++) {
        int index = i;
        runs.get(i).run().findings(DataTable.class).stream()
            .filter(table -> table.id().equals(id) && !table.columns().isEmpty())
            .findFirst()
            .ifPresent(table -> tables.put(index, table));
      }
      if (!drawn || !tables.values().stream().allMatch(TablePlot::drawable)) {
        return numbers(runs, tables);
      }

      DataTable first = tables.values().iterator().next();
      if (first.style() == DataTable.Style.MAP || isMatrix(first)) {
        List<Picture> pictures = new ArrayList<>();
        tables.forEach(
            (index, table) ->
                (isMatrix(table) ? List.of(heatMap(table)) : Picture.of(table))
                    .forEach(
                        picture ->
                            pictures.add(
                                runs.size() == 1
                                    ? picture
                                    : picture.withTitle(runs.get(index).label()))));
        return new Plotted.Maps(Picture.onOneScale(pictures));
      }
      return new Plotted.Curves(runs.size() == 1 ? Chart.of(first) : overlaid(runs, tables));
    };
  }

  /** A column of numbers from 1, and then as many columns of one unit as there are rows. */
  private static boolean isMatrix(DataTable table) {
    List<DataTable.Column> columns = table.columns();
    return table.style() == DataTable.Style.TABLE
        && columns.size() > 2
        && columns.size() == table.rowCount() + 1
        && IntStream.range(0, table.rowCount()).allMatch(k -> columns.get(0).values()[k] == k + 1)
        && columns.stream().skip(1).map(DataTable.Column::unit).distinct().count() == 1;
  }

  /** The diagonal would pale all the couplings, so the colours span those alone. */
  static Picture heatMap(DataTable matrix) {
    int n = matrix.rowCount();
    DataTable map = asMap(matrix);
    Picture whole = Picture.of(map).get(0);
    double[] values = map.columns().get(2).values();
    double most =
        IntStream.range(0, n * n)
            .filter(k -> k % (n + 1) != 0)
            .mapToDouble(k -> Math.abs(values[k]))
            .max()
            .orElse(0);
    return most == 0 || most == Vectors.maxAbs(values)
        ? whole
        : new Picture(
            whole.title() + "; the diagonal is beyond the scale",
            whole.x(),
            whole.y(),
            whole.extent(),
            whole.aspect(),
            whole.scale().map(scale -> new ColourScale(scale.measure(), -most, most)),
            whole.marks());
  }

  private static DataTable asMap(DataTable matrix) {
    int n = matrix.rowCount();
    List<DataTable.Column> columns = matrix.columns();
    Function<IntToDoubleFunction, double[]> cells =
        value -> IntStream.range(0, n * n).mapToDouble(value).toArray();
    String index = columns.get(0).label();
    return new DataTable(
        matrix.id(),
        matrix.title(),
        DataTable.Style.MAP,
        List.of(
            new DataTable.Column(index, "", cells.apply(k -> Math.floorDiv(k, n) + 1)),
            new DataTable.Column(index, "", cells.apply(k -> k % n + 1)),
            new DataTable.Column(
                matrix.title().replaceFirst(" matrix$", ""),
                columns.get(1).unit(),
                cells.apply(k -> columns.get(1 + k / n).values()[k % n]))));
  }

  private static boolean drawable(DataTable table) {
    if (isMatrix(table)) {
      return true;
    }
    return table.style() != DataTable.Style.TABLE
        && table.rowCount() > 0
        && table.columns().size() >= (table.style() == DataTable.Style.MAP ? 3 : 2);
  }

  /**
   * Colour tells the runs apart; where a plot has several columns, all but the first are dashed.
   */
  private Chart overlaid(List<OpenRun> runs, Map<Integer, DataTable> tables) {
    List<Chart.Series> series = new ArrayList<>();
    tables.forEach(
        (index, table) -> {
          List<Chart.Series> own = Chart.of(table).series();
          for (Chart.Series one : own) {
            List<Chart.Series> alike =
                own.stream()
                    .filter(other -> other.measure().unit().equals(one.measure().unit()))
                    .toList();
            boolean dashed = alike.get(0) != one && one.style() == Chart.Style.LINE;
            String name = runs.get(index).label() + (alike.size() > 1 ? ": " + one.name() : "");
            series.add(
                new Chart.Series(
                    name,
                    one.measure(),
                    dashed ? Chart.Style.DASHED : one.style(),
                    index,
                    one.x(),
                    one.y()));
          }
        });
    return new Chart(title, Measure.of(tables.values().iterator().next().columns().get(0)), series);
  }

  /** Several runs' tables follow one another, each under its own headings. */
  private static Plotted numbers(List<OpenRun> runs, Map<Integer, DataTable> tables) {
    if (runs.size() == 1) {
      return new Plotted.Numbers(TextTable.of(tables.values().iterator().next()), 0);
    }
    int width =
        1 + tables.values().stream().mapToInt(table -> table.columns().size()).max().orElse(0);
    List<List<String>> rows = new ArrayList<>();
    List<String> headings = List.of();
    for (Map.Entry<Integer, DataTable> entry : tables.entrySet()) {
      TextTable text = TextTable.of(entry.getValue());
      if (!text.headings().equals(headings)) {
        headings = text.headings();
        rows.add(padded("Run", headings, width));
      }
      text.rows().forEach(row -> rows.add(padded(runs.get(entry.getKey()).label(), row, width)));
    }
    return new Plotted.Numbers(new TextTable(rows.get(0), rows.subList(1, rows.size())), 1);
  }

  private static List<String> padded(String first, List<String> rest, int width) {
    return Stream.of(Stream.of(first), rest.stream(), Stream.generate(() -> "").limit(width))
        .flatMap(part -> part)
        .limit(width)
        .toList();
  }

  @Override
  public String toString() {
    return title;
  }
}

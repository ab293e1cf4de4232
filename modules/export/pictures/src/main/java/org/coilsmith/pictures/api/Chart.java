package org.coilsmith.pictures.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.result.DataTable;

/**
 * Series against one horizontal axis, in SI units. Series whose measures have the same unit share a
 * plot, and the plots are stacked.
 *
 * @param logarithmic whether the upright axes are
 */
public record Chart(String title, Measure x, List<Series> series, boolean logarithmic) {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /** Points joined by a line. */
    MARKED_LINE,
    BARS
  }

  /**
   * One curve. A NaN leaves a gap.
   *
   * @param name in the legend, where equal names appear once; "" for none
   * @param colour an index for {@link Palette#series}
   */
  public record Series(
      String name, Measure measure, Style style, int colour, double[] x, double[] y) {}

  public Chart {
    series = List.copyOf(series);
  }

  /** A chart with linear axes. */
  public Chart(String title, Measure x, List<Series> series) {
    this(title, x, series, false);
  }

  /** A table's other columns against its first. */
  public static Chart of(DataTable table) {
    Style style =
        switch (table.style()) {
          case POINTS -> Style.POINTS;
          case BARS -> Style.BARS;
          default -> Style.LINE;
        };
    DataTable.Column first = table.columns().get(0);
    List<Series> series = new ArrayList<>();
    for (DataTable.Column column : table.columns().subList(1, table.columns().size())) {
      series.add(
          new Series(
              column.label(),
              Measure.of(column),
              style,
              series.size(),
              first.values(),
              column.values()));
    }
    return new Chart(table.title(), Measure.of(first), series);
  }

  /** Writes a row for each point: its series, what it measures, and x and y in SI units. */
  public void writeCsv(Appendable out) throws IOException {
    CsvWriter csv = new CsvWriter(out, List.of("series", "quantity", x.heading(), "value"));
    for (Series one : series) {
      for (int i = 0; i < one.x().length; i++) {
        csv.row(one.name(), one.measure().heading(), one.x()[i], one.y()[i]);
      }
    }
  }
}

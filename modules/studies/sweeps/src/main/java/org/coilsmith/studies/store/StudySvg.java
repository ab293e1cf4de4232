package org.coilsmith.studies.store;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Units;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.Ticks;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/**
 * A study's chart as SVG, with the units, ticks and colours of the other charts. Their painter
 * measures text, and so needs fonts, which a cluster may lack; this does not.
 */
final class StudySvg {
  private static final int LEFT = 84;
  private static final int RIGHT = 600;
  private static final int TOP = 44;
  private static final int BOTTOM = 400;
  private static final int MOST_NAMES = 16;
  private static final int MOST_TICKS = 8;

  private final StudyTable table;
  private final Chart chart;
  private final Map<String, List<StudyRow>> curves;
  private final Scale x;
  private final Scale y;
  private final StringBuilder svg = new StringBuilder();

  /** An axis; its ends are logarithms if it is logarithmic. */
  private record Scale(Figure column, boolean log, double low, double high, int start, int end) {
    static Scale of(List<StudyRow> rows, String key, boolean log, int start, int end) {
      var values =
          rows.stream()
              .mapToDouble(row -> log ? Math.log10(row.value(key)) : row.value(key))
              .summaryStatistics();
      double size = Math.abs(values.getMax());
      double margin =
          values.getMax() - values.getMin() > 1e-4 * size
              ? 0.05 * (values.getMax() - values.getMin())
              : size > 0 ? 0.05 * size : 1;
      return new Scale(
          Objects.requireNonNull(rows.get(0).figures().get(key)),
          log,
          values.getMin() - margin,
          values.getMax() + margin,
          start,
          end);
    }

    double position(double value) {
      return start + (end - start) * ((log ? Math.log10(value) : value) - low) / (high - low);
    }

    double position(StudyRow row) {
      return position(row.value(column.key()));
    }

    /** What values are multiplied by to be shown. */
    double factor() {
      return 1 / measure().scaled(reach()).size();
    }

    String title() {
      return measure().title(reach());
    }

    private Measure measure() {
      return new Measure(column.label(), column.unit());
    }

    private double reach() {
      return log ? Math.pow(10, high) : Math.max(Math.abs(low), Math.abs(high));
    }

    /** Round values as they are shown. */
    double[] ticks() {
      double from = (log ? Math.pow(10, low) : low) * factor();
      double to = (log ? Math.pow(10, high) : high) * factor();
      if (log && high - low > 0.8) {
        double[] steps = high - low > 3 ? new double[] {1} : new double[] {1, 2, 5};
        return IntStream.rangeClosed(
                (int) Math.floor(Math.log10(from)), (int) Math.ceil(Math.log10(to)))
            .boxed()
            .flatMapToDouble(power -> Arrays.stream(steps).map(step -> step * Math.pow(10, power)))
            .filter(tick -> tick >= from && tick <= to)
            .toArray();
      }
      return Ticks.between(from, to, MOST_TICKS);
    }
  }

  /** For a chart that has at least one point. */
  StudySvg(StudyTable table, Chart chart) {
    this.table = table;
    this.chart = chart;
    curves = table.curves(chart);
    List<StudyRow> rows = curves.values().stream().flatMap(List::stream).toList();
    x = Scale.of(rows, chart.x(), chart.logX(), LEFT, RIGHT);
    y = Scale.of(rows, chart.y(), chart.logY(), BOTTOM, TOP);
  }

  String text() {
    svg.setLength(0);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='800' height='456' font-family='sans-serif' font-size='12'>");
    add("<rect width='800' height='456' fill='white'/>");
    add(
        "<text x='%d' y='26' font-size='15' font-weight='bold'>%s</text>",
        LEFT, escape(table.name()));
    axes();
    List<StudyRow> front = table.front(chart);
    if (front.size() > 1) {
      add(
          "<polyline points='%s' fill='none' stroke='#dddddd' stroke-width='9' stroke-linejoin='round'/>",
          points(front));
    }
    int index = 0;
    int legend = 0;
    for (Map.Entry<String, List<StudyRow>> curve : curves.entrySet()) {
      String colour =
          String.format(Locale.ROOT, "#%06x", Palette.LIGHT.series(index++).getRGB() & 0xFFFFFF);
      if (!table.search()) {
        add(
            "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.5'/>",
            points(curve.getValue()), colour);
      }
      for (StudyRow row : curve.getValue()) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='%d' stroke='%s' fill='%s'><title>%s</title></circle>",
            x.position(row),
            y.position(row),
            table.best().equals(Optional.of(row)) ? 8 : 4,
            colour,
            row.status() == StudyRow.Status.MET ? colour : "white",
            escape(row.label()));
      }
      if (!curve.getKey().isEmpty() && legend < MOST_NAMES) {
        legend(legend++, colour, colour, curve.getKey());
      }
    }
    if (front.size() > 1) {
      legend(legend++, "#dddddd", "#dddddd", "Pareto front");
    }
    if (table.count(StudyRow.Status.MISSED) > 0) {
      legend(legend, "#555555", "white", "Specification missed");
    }
    add("</svg>");
    return svg.toString();
  }

  private void axes() {
    for (double tick : x.ticks()) {
      double at = x.position(tick / x.factor());
      add(
          "<path d='M%.1f %dV%d' stroke='#eeeeee'/><text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          at, TOP, BOTTOM, at, BOTTOM + 18, Units.number(tick, 7));
    }
    for (double tick : y.ticks()) {
      double at = y.position(tick / y.factor());
      add(
          "<path d='M%d %.1fH%d' stroke='#eeeeee'/><text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT, at, RIGHT, LEFT - 6, at + 4, Units.number(tick, 7));
    }
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#888888'/>",
        LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP);
    add(
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 42, escape(x.title()));
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        (TOP + BOTTOM) / 2, escape(y.title()));
  }

  private void legend(int line, String stroke, String fill, String name) {
    int at = TOP + 8 + 20 * line;
    add(
        "<circle cx='%d' cy='%d' r='4' stroke='%s' fill='%s'/><text x='%d' y='%d'>%s</text>",
        RIGHT + 18, at, stroke, fill, RIGHT + 28, at + 4, escape(name));
  }

  private String points(List<StudyRow> rows) {
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, "%.1f,%.1f", x.position(row), y.position(row)))
        .collect(Collectors.joining(" "));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our libraries.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}

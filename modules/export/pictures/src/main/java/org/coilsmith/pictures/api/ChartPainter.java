package org.coilsmith.pictures.api;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.units.Units;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;

/**
 * Makes JFreeChart charts. Each series becomes a data set of its own, whose one key is the series'
 * index in the {@link Chart}.
 */
public final class ChartPainter {
  private static final int MOST_IN_LEGEND = 12;

  private final Chart chart;
  private final Palette palette;
  private final double reachX;

  private ChartPainter(Chart chart, Palette palette) {
    this.chart = chart;
    this.palette = palette;
    this.reachX = reach(chart.series().stream().map(Chart.Series::x));
  }

  /** A new chart, styled and with its axes in fitting units. */
  public static JFreeChart of(Chart chart, Palette palette) {
    return new ChartPainter(chart, palette).build();
  }

  private JFreeChart build() {
    boolean counts =
        chart.x().unit().isEmpty()
            && chart.series().stream()
                .flatMapToDouble(s -> Arrays.stream(s.x()))
                .allMatch(x -> x == Math.rint(x));
    NumberAxis across = linear(chart.x().title(reachX), counts);
    boolean lines =
        chart.series().stream()
            .allMatch(s -> s.style() == Chart.Style.LINE || s.style() == Chart.Style.DASHED);
    across.setLowerMargin(lines ? 0 : 0.04);
    across.setUpperMargin(lines ? 0 : 0.04);
    CombinedDomainXYPlot stack = new CombinedDomainXYPlot(across);
    stack.setGap(12);
    stack.setDomainPannable(true);
    Map<String, List<Integer>> byUnit = new LinkedHashMap<>();
    for (int i = 0; i < chart.series().size(); i++) {
      byUnit
          .computeIfAbsent(chart.series().get(i).measure().unit(), unit -> new ArrayList<>())
          .add(i);
    }
    byUnit.values().forEach(indices -> stack.add(plot(indices)));
    LegendItemCollection legend = legend();
    stack.setFixedLegendItems(legend);
    JFreeChart made =
        new JFreeChart(
            chart.title(), Palette.FONT.deriveFont(Font.BOLD), stack, legend.getItemCount() > 0);
    made.setBackgroundPaint(palette.background());
    made.setTextAntiAlias(true);
    made.setPadding(new RectangleInsets(4, 0, 2, 8));
    made.getTitle().setPaint(palette.text());
    made.getTitle().setVisible(!chart.title().isEmpty());
    if (made.getLegend() != null) {
      made.getLegend().setFrame(BlockBorder.NONE);
      made.getLegend().setBackgroundPaint(palette.background());
      made.getLegend().setItemPaint(palette.text());
      made.getLegend().setItemFont(Palette.FONT);
      made.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    }
    return made;
  }

  /** Names an axis that has too many series to list. */
  private static String quantityIn(String unit) {
    return switch (unit) {
      case "A" -> "Current";
      case "V" -> "Voltage";
      case "T" -> "Field";
      case "T/A" -> "Field per ampere";
      case "m" -> "Length";
      default -> "Value";
    };
  }

  private XYPlot plot(List<Integer> indices) {
    List<Chart.Series> own = indices.stream().map(chart.series()::get).toList();
    double reach = chart.logarithmic() ? 1 : reach(own.stream().map(Chart.Series::y));
    List<String> labels = own.stream().map(series -> series.measure().label()).distinct().toList();
    String unit = own.get(0).measure().unit();
    Measure measure =
        new Measure(labels.size() <= 2 ? String.join("; ", labels) : quantityIn(unit), unit);
    long bars = own.stream().filter(series -> series.style() == Chart.Style.BARS).count();
    XYPlot plot = new XYPlot();
    plot.setRangeAxis(
        chart.logarithmic()
            ? logarithmic(measure.title(reach))
            : linear(measure.title(reach), false));
    if (plot.getRangeAxis() instanceof NumberAxis axis) {
      axis.setAutoRangeIncludesZero(bars > 0);
    }
    double sizeX = chart.x().scaled(reachX).size();
    double sizeY = measure.scaled(reach).size();
    int bar = 0;
    for (int k = 0; k < own.size(); k++) {
      Chart.Series series = own.get(k);
      boolean isBar = series.style() == Chart.Style.BARS;
      // Bars at one position stand side by side.
      double width = isBar ? 0.86 * spacing(series.x()) / bars : 0;
      double shift = isBar ? width * (bar++ - (bars - 1) / 2.0) : 0;
      DefaultXYDataset data = new DefaultXYDataset();
      data.addSeries(
          indices.get(k),
          new double[][] {
            Arrays.stream(series.x()).map(x -> drawable(x + shift) / sizeX).toArray(),
            Arrays.stream(series.y())
                .map(y -> chart.logarithmic() && y <= 0 ? Double.NaN : drawable(y) / sizeY)
                .toArray()
          });
      plot.setDataset(k, isBar ? new XYBarDataset(data, width / sizeX) : data);
      plot.setRenderer(k, renderer(series));
    }
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(palette.background());
    plot.setOutlinePaint(palette.muted());
    plot.setDomainGridlinePaint(palette.line());
    plot.setRangeGridlinePaint(palette.line());
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setRangePannable(true);
    return plot;
  }

  private XYItemRenderer renderer(Chart.Series series) {
    XYItemRenderer renderer;
    if (series.style() == Chart.Style.BARS) {
      XYBarRenderer bars = new XYBarRenderer();
      bars.setBarPainter(new StandardXYBarPainter());
      bars.setShadowVisible(false);
      renderer = bars;
    } else {
      XYLineAndShapeRenderer lines =
          new XYLineAndShapeRenderer(series.style() != Chart.Style.POINTS, marked(series));
      lines.setDrawSeriesLineAsPath(true);
      double size = series.x().length > 200 ? 3 : series.x().length > 20 ? 5 : 8;
      lines.setSeriesShape(0, new Ellipse2D.Double(-size / 2, -size / 2, size, size));
      lines.setSeriesStroke(0, stroke(series));
      renderer = lines;
    }
    renderer.setSeriesPaint(0, palette.series(series.colour()));
    renderer.setDefaultToolTipGenerator(
        (data, unused, item) -> {
          String values =
              chart.x().text(series.x()[item]) + ", " + series.measure().text(series.y()[item]);
          // The values come first, so that no name can start the tip with markup.
          return series.name().isEmpty() ? values : values + "  (" + series.name() + ")";
        });
    return renderer;
  }

  private LegendItemCollection legend() {
    LegendItemCollection items = new LegendItemCollection();
    Set<String> seen = new HashSet<>(Set.of(""));
    if (chart.series().size() == 1) {
      seen.add(chart.series().get(0).measure().label());
    }
    for (Chart.Series series : chart.series()) {
      if (seen.add(series.name()) && items.getItemCount() < MOST_IN_LEGEND) {
        Color colour = palette.series(series.colour());
        boolean bar = series.style() == Chart.Style.BARS;
        items.add(
            new LegendItem(
                series.name(),
                null,
                null,
                null,
                bar || marked(series),
                bar ? new java.awt.Rectangle(-4, -4, 8, 8) : new Ellipse2D.Double(-4, -4, 8, 8),
                true,
                colour,
                false,
                colour,
                stroke(series),
                !bar && series.style() != Chart.Style.POINTS,
                new java.awt.geom.Line2D.Double(-8, 0, 8, 0),
                stroke(series),
                colour));
      }
    }
    return items;
  }

  private NumberAxis linear(String title, boolean whole) {
    NumberAxis axis = new ShorteningAxis(title);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(true);
    axis.setStandardTickUnits(
        new NumberTickUnitSource(
            whole,
            new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    style(axis);
    return axis;
  }

  private LogAxis logarithmic(String title) {
    LogAxis axis = new LogAxis(title);
    axis.setStandardTickUnits(
        new NumberTickUnitSource(
            false, new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    axis.setNumberFormatOverride(
        new DecimalFormat() {
          @Override
          public StringBuffer format(double value, StringBuffer text, FieldPosition field) {
            return text.append(Units.number(value, 3));
          }
        });
    axis.setMinorTickMarksVisible(false);
    style(axis);
    return axis;
  }

  private void style(ValueAxis axis) {
    axis.setLabelFont(Palette.FONT);
    axis.setTickLabelFont(Palette.FONT);
    axis.setLabelPaint(palette.text());
    axis.setTickLabelPaint(palette.text());
    axis.setTickMarkPaint(palette.muted());
    axis.setAxisLineVisible(false);
    axis.setTickLabelInsets(
        axis instanceof LogAxis
            ? new RectangleInsets(4, 4, 4, 4)
            : new RectangleInsets(3, 6, 3, 6));
  }

  private static boolean marked(Chart.Series series) {
    return series.style() == Chart.Style.POINTS
        || series.style() == Chart.Style.MARKED_LINE
        || series.x().length == 1;
  }

  private static BasicStroke stroke(Chart.Series series) {
    return series.style() == Chart.Style.DASHED
        ? new BasicStroke(
            1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)
        : new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static double drawable(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static double reach(Stream<double[]> values) {
    return values
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(1);
  }

  private static double spacing(double[] positions) {
    double[] sorted =
        Arrays.stream(positions).filter(Double::isFinite).distinct().sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(sorted.length == 0 || sorted[0] == 0 ? 1 : Math.abs(sorted[0]) / 2);
  }
}

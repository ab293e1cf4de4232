package org.coilsmith.pictures.api;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Artwork;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.spi.Provisional;

/**
 * A flat picture with axes, such as a field map or an unrolled coil.
 *
 * @param extent what it covers, in SI units
 * @param aspect the length of one unit of x over that of one of y; NaN to fill the space
 * @param marks from the back to the front
 */
public record Picture(
    String title,
    Measure x,
    Measure y,
    Rectangle2D extent,
    double aspect,
    Optional<ColourScale> scale,
    List<Mark> marks) {
  public Picture {
    marks = List.copyOf(marks);
  }

  /** A table of {@link DataTable.Style#MAP}: each column after the first two is a picture. */
  public static List<Picture> of(DataTable table) {
    if (table.columns().size() < 3) {
      return List.of();
    }
    DataTable.Column across = table.columns().get(0);
    DataTable.Column up = table.columns().get(1);
    double[] xs = distinct(across.values());
    double[] ys = distinct(up.values());
    if (xs.length == 0 || ys.length == 0) {
      return List.of();
    }
    // Points on a grid fill it; scattered ones get cells of about their spacing.
    boolean grid = (long) xs.length * ys.length <= 4L * table.rowCount();
    double width = cell(xs, grid, table.rowCount());
    double height = cell(ys, grid, table.rowCount());
    boolean lengths = across.unit().equals(up.unit()) && xs.length > 1 && ys.length > 1;
    Rectangle2D extent =
        new Rectangle2D.Double(
            xs[0] - width / 2,
            ys[0] - height / 2,
            xs[xs.length - 1] - xs[0] + width,
            ys[ys.length - 1] - ys[0] + height);
    return table.columns().stream()
        .skip(2)
        .map(
            column ->
                new Picture(
                    table.title(),
                    Measure.of(across),
                    Measure.of(up),
                    extent,
                    lengths ? 1 : Double.NaN,
                    Optional.of(ColourScale.spanning(Measure.of(column), column.values())),
                    List.of(
                        new Mark.Cells(
                            across.values(), up.values(), column.values(), width, height))))
        .toList();
  }

  /** A flat part, with the layers that are wanted. Its extent is that of all. */
  @Provisional
  public static Picture of(Artwork artwork, Predicate<String> shown) {
    Bounds box =
        Points.of(
                artwork.layers().stream().flatMap(layer -> new LayerShapes(layer).reach()).toList())
            .bounds();
    double margin = 0.015 * box.diagonal();
    return new Picture(
        artwork.title(),
        new Measure("x", "m"),
        new Measure("y", "m"),
        new Rectangle2D.Double(
            box.min().x() - margin,
            box.min().y() - margin,
            box.size().x() + 2 * margin,
            box.size().y() + 2 * margin),
        1,
        Optional.empty(),
        artwork.layers().stream()
            .filter(layer -> shown.test(layer.name()))
            .<Mark>map(Mark.Layer::new)
            .toList());
  }

  /** The pictures, with one colour scale for all that show the same measure. */
  public static List<Picture> onOneScale(List<Picture> pictures) {
    Map<Measure, ColourScale> common = new HashMap<>();
    pictures.forEach(
        picture ->
            picture.scale.ifPresent(own -> common.merge(own.measure(), own, ColourScale::union)));
    return pictures.stream()
        .map(
            p ->
                new Picture(
                    p.title,
                    p.x,
                    p.y,
                    p.extent,
                    p.aspect,
                    p.scale.map(own -> common.get(own.measure())),
                    p.marks))
        .toList();
  }

  public Picture withTitle(String other) {
    return new Picture(other, x, y, extent, aspect, scale, marks);
  }

  /** The position, and the value there if it has one, for people. */
  public String describe(double atX, double atY) {
    String position = x.label() + " = " + x.text(atX) + ", " + y.label() + " = " + y.text(atY);
    double value =
        marks.stream()
            .mapToDouble(mark -> value(mark, atX, atY))
            .filter(Double::isFinite)
            .findFirst()
            .orElse(Double.NaN);
    return scale
        .filter(unused -> !Double.isNaN(value))
        .map(
            shown ->
                position + ":  " + shown.measure().label() + " = " + shown.measure().text(value))
        .orElseGet(() -> position + layersAt(atX, atY));
  }

  /** From the front to the back. */
  private String layersAt(double atX, double atY) {
    List<String> found = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Layer flat) {
        new LayerShapes(flat.layer()).describe(atX, atY).ifPresent(text -> found.add(0, text));
      }
    }
    return found.isEmpty() ? "" : ":  " + String.join("; ", found);
  }

  private static double value(Mark mark, double x, double y) {
    if (mark instanceof Mark.Cells cells) {
      for (int i = cells.values().length - 1; i >= 0; i--) {
        if (Math.abs(cells.x()[i] - x) <= cells.width() / 2
            && Math.abs(cells.y()[i] - y) <= cells.height() / 2) {
          return cells.values()[i];
        }
      }
    }
    return mark instanceof Mark.Raster raster ? raster.at(x, y) : Double.NaN;
  }

  private static double[] distinct(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(
            i ->
                i == 0
                    || sorted[i] - sorted[i - 1] > 1e-6 * (sorted[sorted.length - 1] - sorted[0]))
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private static double cell(double[] distinct, boolean grid, int count) {
    double span = distinct[distinct.length - 1] - distinct[0];
    if (distinct.length == 1) {
      return distinct[0] == 0 ? 1 : Math.abs(distinct[0]) / 10;
    }
    if (!grid) {
      return 1.4 * span / Math.max(8, Math.sqrt(count));
    }
    // Where a grid is uneven, its usual step leaves no stripes and its mean step would.
    double[] steps =
        IntStream.range(1, distinct.length)
            .mapToDouble(i -> distinct[i] - distinct[i - 1])
            .sorted()
            .toArray();
    return steps[3 * steps.length / 4];
  }
}

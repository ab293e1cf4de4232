package org.coilsmith.mapping.api;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Mark;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.Ticks;
import org.coilsmith.spi.Provisional;

/**
 * A coil's field on a grid.
 *
 * @param perAmpere whether fields are for one ampere, rather than at the coil's drive
 * @param values of every quantity that can be mapped, in SI units and in the grid's order
 */
public record FieldMap(
    CoilField field, Grid grid, boolean perAmpere, Map<MapQuantity, double[]> values) {
  /** The usual error at which a boundary is drawn. */
  public static final double BOUNDARY = 0.05;

  private static final int LEVELS = 24;

  /** Computes a map. */
  public static FieldMap of(CoilField field, Grid grid, boolean perAmpere, Progress progress) {
    return new FieldMap(field, grid, perAmpere, field.sample(grid.points(), perAmpere, progress));
  }

  /** The values of a quantity to which {@link CoilField#objection} has none. */
  public double[] of(MapQuantity quantity) {
    return Objects.requireNonNull(values.get(quantity), () -> field.objection(quantity).orElse(""));
  }

  /** Colours that span twice the boundary for fractions, and otherwise all but the wires' peaks. */
  public ColourScale scale(MapQuantity quantity, double boundary) {
    Measure measure = field.measure(quantity, perAmpere);
    if (quantity.relative()) {
      return new ColourScale(measure, -2 * boundary, 2 * boundary);
    }
    double[] sorted = Arrays.stream(of(quantity)).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return ColourScale.spanning(measure);
    }
    double share = quantity == MapQuantity.GRADIENT || field.target().shield() ? 0.1 : 0.03;
    int spare = (int) (share * sorted.length);
    ColourScale scale =
        ColourScale.spanning(
            measure,
            sorted[sorted[0] < 0 ? spare / 2 : 0],
            sorted[sorted.length - 1 - (sorted[0] < 0 ? spare / 2 : spare)]);
    // A component that vanishes by symmetry would otherwise show its rounding errors.
    double floor = 1e-6 * Vectors.maxAbs(of(MapQuantity.MAGNITUDE));
    return Math.max(-scale.low(), scale.high()) < floor
        ? new ColourScale(measure, -floor, floor)
        : scale;
  }

  /**
   * A map on a plane, with contour lines and the region's outline.
   *
   * @param boundary the fraction at which the error's contour is drawn; on a map of uniformity,
   *     that of uniformity
   */
  public Picture picture(MapQuantity quantity, ColourScale scale, double boundary) {
    Grid.Span across = grid.spans().get(0);
    Grid.Span up = grid.spans().get(1);
    Rectangle2D extent =
        new Rectangle2D.Double(
            across.from(), up.from(), across.to() - across.from(), up.to() - up.from());
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark.Raster(extent, across.count(), up.count(), of(quantity)));
    double[] levels =
        Ticks.between(scale.low(), scale.high(), quantity.relative() ? LEVELS / 2 : LEVELS);
    double step =
        Ticks.roundUp((scale.high() - scale.low()) / (quantity.relative() ? LEVELS / 2.0 : LEVELS));
    marks.add(
        new Mark.Lines(
            "Every " + scale.measure().text(step),
            Isolines.of(grid, of(quantity), levels),
            new Color(0x70202428, true),
            0.8f,
            false));
    MapQuantity bounded = quantity == MapQuantity.UNIFORMITY ? quantity : MapQuantity.ERROR;
    if (values.containsKey(bounded)) {
      String name =
          bounded == MapQuantity.UNIFORMITY
              ? " deviation"
              : field.target().shield() ? " leakage" : " error";
      marks.add(
          new Mark.Lines(
              Units.format(boundary, "%") + name,
              Isolines.of(grid, of(bounded), -boundary, boundary),
              Color.BLACK,
              2,
              false));
    }
    Sample sample = field.target().sample();
    java.awt.Shape outline = Regions.outline(sample, grid);
    boolean pale = scale.low() < 0 && scale.high() > 0;
    marks.add(new Mark.Lines("", outline, Color.WHITE, pale ? 2.6f : 3.4f, false));
    marks.add(
        new Mark.Lines(
            sample.outline().isPresent() ? "Region" : "Hull of the points",
            outline,
            new Color(0x13873B),
            1.8f,
            true));
    return new Picture(
        scale.measure().label()
            + (quantity.relative() || perAmpere
                ? ""
                : " at " + Units.format(field.coil().drive().current(), "A"))
            + ", "
            + grid.place(),
        new Measure(across.label(), "m"),
        new Measure(up.label(), "m"),
        extent,
        1,
        Optional.of(scale),
        marks);
  }

  /** A map on a line as a curve, for {@link #profile} or to lay over others. */
  public Chart.Series series(MapQuantity quantity, String name, int colour) {
    Grid.Span span = grid.spans().get(0);
    return new Chart.Series(
        name,
        field.measure(quantity, perAmpere),
        Chart.Style.LINE,
        colour,
        IntStream.range(0, span.count()).mapToDouble(span::at).toArray(),
        of(quantity));
  }

  /** A map on a line. The designed component comes with the wanted field and the error. */
  public Chart profile(MapQuantity quantity) {
    Measure measure = field.measure(quantity, perAmpere);
    Chart.Series made = series(quantity, measure.label(), 0);
    List<Chart.Series> series = new ArrayList<>(List.of(made));
    if (quantity == MapQuantity.FIELD && field.wanted().isPresent()) {
      double per = perAmpere ? field.coil().drive().current() : 1;
      double[] wanted =
          grid.points().stream().mapToDouble(field.wanted().get()).map(b -> b / per).toArray();
      series.add(new Chart.Series("Wanted", measure, Chart.Style.DASHED, 1, made.x(), wanted));
      series.add(series(MapQuantity.ERROR, field.measure(MapQuantity.ERROR, perAmpere).label(), 2));
    }
    return new Chart(
        "Profile, " + grid.place(), new Measure(grid.spans().get(0).label(), "m"), series);
  }

  /** Writes x, y, z and every quantity, in SI units. */
  public void writeCsv(Appendable out) throws IOException {
    List<String> header = new ArrayList<>(List.of("x", "y", "z"));
    values.keySet().forEach(quantity -> header.add(column(quantity)));
    CsvWriter csv = new CsvWriter(out, header);
    Points points = grid.points();
    Object[] row = new Object[header.size()];
    for (int i = 0; i < points.size(); i++) {
      int cell = 0;
      for (; cell < 3; cell++) {
        row[cell] = points.get(i, cell);
      }
      for (double[] column : values.values()) {
        row[cell++] = column[i];
      }
      csv.row(row);
    }
  }

  /** Writes a structured grid in VTK's legacy binary format, with B as a vector, in SI units. */
  public void writeVtk(OutputStream stream) throws IOException {
    writeVtk(stream, "");
  }

  /** As above, with a remark in its title: one line of at most 200 ASCII characters. */
  @Provisional
  public void writeVtk(OutputStream stream, String remark) throws IOException {
    java.io.DataOutputStream out = new java.io.DataOutputStream(stream);
    String counts =
        IntStream.range(0, 3)
            .mapToObj(k -> " " + (k < grid.spans().size() ? grid.spans().get(k).count() : 1))
            .collect(Collectors.joining());
    out.writeBytes(
        "# vtk DataFile Version 3.0\nCoilsmith field map, SI units"
            + (remark.isEmpty() ? "" : "; " + remark)
            + "\nBINARY\nDATASET STRUCTURED_GRID\n");
    out.writeBytes("DIMENSIONS" + counts + "\nPOINTS " + grid.size() + " double\n");
    Points points = grid.points();
    block(out, 3 * points.size(), k -> points.get(k / 3, k % 3));
    out.writeBytes(
        "POINT_DATA " + grid.size() + "\nVECTORS B_T" + (perAmpere ? "_per_A" : "") + " double\n");
    double[][] parts = {of(MapQuantity.BX), of(MapQuantity.BY), of(MapQuantity.BZ)};
    block(out, 3 * grid.size(), k -> parts[k % 3][k / 3]);
    // As field data, since readers keep only the first of several scalars unless told otherwise.
    out.writeBytes("FIELD quantities " + values.size() + "\n");
    for (MapQuantity quantity : values.keySet()) {
      out.writeBytes(column(quantity) + " 1 " + grid.size() + " double\n");
      double[] column = of(quantity);
      block(out, column.length, k -> column[k]);
    }
    out.flush();
  }

  private String column(MapQuantity quantity) {
    return quantity.column() + (perAmpere && !quantity.relative() ? "_per_A" : "");
  }

  private static void block(java.io.DataOutputStream out, int count, IntToDoubleFunction number)
      throws IOException {
    for (int k = 0; k < count; k++) {
      out.writeDouble(number.applyAsDouble(k));
    }
    out.write('\n');
  }
}

package org.coilsmith.measurements;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.units.Units;
import org.coilsmith.measurements.api.Comparison;

/** Cuts planes and lines out of a map, whose points may lie on a grid or anywhere. */
public final class Sections {
  /** Scattered or oblique points, which have no layers of their own, are put into this many. */
  private static final int SLABS = 15;

  private static final int MOST_LAYERS = 512;

  private final Comparison comparison;
  private final Points points;

  public Sections(Comparison comparison) {
    this.comparison = comparison;
    this.points = comparison.points();
  }

  /** As {@link Comparison#levels}. */
  public double[] levels(Axis normal) {
    double[] sorted = Arrays.stream(points.along(normal.unit())).sorted().toArray();
    double apart = 1e-4 * points.bounds().diagonal();
    double[] layers =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > apart)
            .mapToDouble(i -> sorted[i])
            .toArray();
    boolean thin = sorted[sorted.length - 1] - layers[layers.length - 1] <= apart;
    if (thin && layers.length <= Math.max(SLABS, Math.min(MOST_LAYERS, sorted.length / 3))) {
      return layers;
    }
    double width = (sorted[sorted.length - 1] - sorted[0]) / SLABS;
    return Arrays.stream(sorted)
        .map(
            at ->
                sorted[0]
                    + width * (0.5 + Math.min(SLABS - 1, Math.floor((at - sorted[0]) / width))))
        .distinct()
        .toArray();
  }

  /** As {@link Comparison#bestPlane}. */
  public Optional<Axis> bestPlane() {
    Vec3 size = points.bounds().size();
    // Of equal planes the one that holds z is taken, as papers show them.
    return Stream.of(Axis.Y, Axis.X, Axis.Z)
        .filter(
            normal ->
                others(normal).stream()
                    .allMatch(axis -> size.dot(axis.unit()) > 0.02 * size.norm()))
        .reduce(
            (best, next) ->
                spread(central(next, all())) > 1.3 * spread(central(best, all())) ? next : best);
  }

  /** As {@link Comparison#maps}. */
  public List<DataTable> maps(Axis normal, double level) {
    double[] levels = levels(normal);
    double nearest = nearest(levels, level);
    int[] layer = layer(normal, levels, nearest, all());
    List<DataTable.Column> columns = comparison.table().columns();
    List<Axis> across = others(normal);
    return columns.stream()
        .skip(3)
        .map(
            field ->
                new DataTable(
                    "measurement-" + field.label().toLowerCase(Locale.ROOT),
                    "Measurement: "
                        + field.label().toLowerCase(Locale.ROOT)
                        + " at "
                        + normal.id()
                        + " = "
                        + Units.format(Math.rint(nearest * 1e6) / 1e6, "m"),
                    DataTable.Style.MAP,
                    Stream.of(
                            columns.get(across.get(0).ordinal()),
                            columns.get(across.get(1).ordinal()),
                            field)
                        .map(column -> part(column, layer))
                        .toList()))
        .toList();
  }

  /** As {@link Comparison#profile}. */
  public DataTable profile() {
    Axis along =
        Stream.of(Axis.values())
            .max(Comparator.comparingDouble(axis -> spread(line(axis))))
            .orElseThrow();
    int[] line =
        Arrays.stream(line(along))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> points.get(i, along.ordinal())))
            .mapToInt(Integer::intValue)
            .toArray();
    List<DataTable.Column> columns = comparison.table().columns();
    return new DataTable(
        "measurement-profile",
        "Measurement: along " + along.id(),
        DataTable.Style.POINTS,
        Stream.concat(Stream.of(columns.get(along.ordinal())), columns.stream().skip(3))
            .map(column -> part(column, line))
            .toList());
  }

  private int[] line(Axis along) {
    return central(others(along).get(1), central(others(along).get(0), all()));
  }

  /** Of some points, those in the layer nearest to the map's middle. */
  private int[] central(Axis normal, int[] among) {
    double[] levels = levels(normal);
    double closest =
        nearest(
            Comparing.select(points.along(normal.unit()), among),
            points.centroid().dot(normal.unit()));
    return layer(normal, levels, nearest(levels, closest), among);
  }

  private int[] layer(Axis normal, double[] levels, double level, int[] among) {
    return Arrays.stream(among)
        .filter(i -> nearest(levels, points.get(i, normal.ordinal())) == level)
        .toArray();
  }

  private double spread(int[] indices) {
    var field =
        Arrays.stream(indices).mapToDouble(i -> comparison.simulated()[i]).summaryStatistics();
    return field.getMax() - field.getMin();
  }

  private int[] all() {
    return IntStream.range(0, points.size()).toArray();
  }

  private static double nearest(double[] values, double wanted) {
    double best = values[0];
    for (double value : values) {
      best = Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best;
    }
    return best;
  }

  private static List<Axis> others(Axis axis) {
    return Stream.of(Axis.values()).filter(other -> other != axis).toList();
  }

  private static DataTable.Column part(DataTable.Column column, int[] indices) {
    return new DataTable.Column(
        column.label(), column.unit(), Comparing.select(column.values(), indices));
  }
}

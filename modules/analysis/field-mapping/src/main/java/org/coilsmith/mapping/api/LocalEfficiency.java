package org.coilsmith.mapping.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;

/**
 * The magnitude of the designed component's gradient through a region.
 *
 * @param values at each point, in T/m/A
 */
public record LocalEfficiency(Points points, double[] values) {
  /** What the values are. */
  public static final Measure MEASURE = new Measure("Local efficiency", "T/m/A");

  private static final int ACROSS = 21;
  private static final int MOST_LAYERS = 64;
  private static final int SLABS = 9;
  private static final int BINS = 30;

  /**
   * The points whose coordinate along an axis lies in a range, in metres.
   *
   * @param thickness of the range about the position
   */
  public record Slice(Axis axis, double position, double thickness) {
    @Override
    public String toString() {
      return axis.id() + " = " + Units.number(Math.rint(position * 1e5) / 1e2, 4) + " mm";
    }
  }

  /** Through the region if it has an inside, and otherwise at the target's points. */
  public static LocalEfficiency of(CoilField field, Progress progress) {
    Points points = Regions.interior(field.target().sample(), ACROSS);
    return new LocalEfficiency(
        points, field.gradient(points, progress).stream().mapToDouble(Vec3::norm).toArray());
  }

  /** The layers of the points across an axis; nine slabs if they do not lie in layers. */
  public List<Slice> slices(Axis axis) {
    double[] sorted = Arrays.stream(points.along(axis.unit())).sorted().toArray();
    double near = 1e-6 * points.bounds().diagonal();
    double[] layers =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > near)
            .mapToDouble(i -> sorted[i])
            .toArray();
    double span = sorted[sorted.length - 1] - sorted[0];
    if (layers.length <= MOST_LAYERS) {
      double thickness =
          IntStream.range(1, layers.length)
              .mapToDouble(i -> layers[i] - layers[i - 1])
              .min()
              .orElse(4 * near);
      return Arrays.stream(layers).mapToObj(at -> new Slice(axis, at, thickness)).toList();
    }
    return IntStream.range(0, SLABS)
        .mapToObj(k -> new Slice(axis, sorted[0] + (k + 0.5) * span / SLABS, span / SLABS + near))
        .toList();
  }

  /** The values within a slice. */
  public double[] within(Slice slice) {
    return IntStream.range(0, values.length)
        .filter(
            i ->
                Math.abs(points.get(i, slice.axis().ordinal()) - slice.position())
                    <= slice.thickness() / 2)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** Histograms on the same bins, each as shares of its own points, named with their means. */
  public static Chart histogram(String title, List<String> names, List<double[]> samples) {
    var range =
        samples.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double width = Math.max(range.getMax() - low, Math.max(1e-3 * low, 1e-12)) / BINS;
    double[] middles = IntStream.range(0, BINS).mapToDouble(k -> low + (k + 0.5) * width).toArray();
    List<Chart.Series> series = new ArrayList<>();
    for (int k = 0; k < samples.size(); k++) {
      double[] finite = Arrays.stream(samples.get(k)).filter(Double::isFinite).toArray();
      double[] shares = new double[BINS];
      for (double value : finite) {
        shares[Math.min(BINS - 1, (int) ((value - low) / width))] += 1.0 / finite.length;
      }
      String name =
          names.get(k)
              + ": mean "
              + MEASURE.text(Arrays.stream(finite).average().orElse(Double.NaN));
      series.add(
          new Chart.Series(
              name, new Measure("Share of the points", "%"), Chart.Style.BARS, k, middles, shares));
    }
    return new Chart(title, MEASURE, series);
  }
}

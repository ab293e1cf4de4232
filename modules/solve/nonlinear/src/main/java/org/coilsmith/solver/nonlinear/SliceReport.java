package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;

/** The gradient of one current slice by slice: statistics, what 1 T/m takes, and b-values. */
final class SliceReport {
  /** Of the proton, in rad/s/T. */
  private static final double GYROMAGNETIC_RATIO = 2.6752218708e8;

  private static final String B_VALUE = "b-value in s/mm²";

  private final List<Slice> slices;
  private final Settings settings;
  private final EncodingMetric.Source source;

  /** For each slice, the size of the gradient for one ampere at each point. */
  private final List<double[]> efficiencies = new ArrayList<>();

  SliceReport(
      List<Slice> slices, GradientProbe probe, EncodingMetric.Source source, Settings settings) {
    this.slices = slices;
    this.settings = settings;
    this.source = source;
    if (settings.get(EncodingKeys.SEPARATION) < settings.get(EncodingKeys.DURATION)) {
      throw settings.error(
          EncodingKeys.SEPARATION, "the pulses overlap: this must be at least pulse-duration");
    }
    Points all = probe.gradients(Points.concat(slices.stream().map(Slice::points).toList()));
    double[] sizes = all.stream().mapToDouble(g -> g.norm() / source.current()).toArray();
    int from = 0;
    for (Slice slice : slices) {
      efficiencies.add(Arrays.copyOfRange(sizes, from, from + slice.points().size()));
      from += slice.points().size();
    }
  }

  /** The figures of the slice that the design names, or else of the strongest. */
  List<Figure> figures() {
    Optional<Double> at = settings.find(EncodingKeys.AT);
    int k =
        IntStream.range(0, slices.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> at.map(a -> Math.abs(slices.get(i).position() - a)).orElse(-mean(i))))
            .orElseThrow();
    String key = source.block() + ".slice_";
    String there =
        " for " + Units.format(settings.get(EncodingKeys.GRADIENT), "T/m") + " in that slice";
    return List.of(
        Figure.of(key + "position_m", "Slice at", slices.get(k).position(), "m"),
        Figure.of(key + "spread", "Standard deviation over mean in that slice", spread(k), "%")
            .lowerIsBetter(),
        Figure.of(key + "current_A", "Current" + there, current(k), "A").lowerIsBetter(),
        Figure.of(key + "power_W", "Power" + there, power(k), "W").lowerIsBetter());
  }

  DataTable table(String id, String title) {
    String wanted = " for " + Units.format(settings.get(EncodingKeys.GRADIENT), "T/m");
    return new DataTable(
        id,
        title,
        DataTable.Style.TABLE,
        List.of(
            column("Position", "m", k -> slices.get(k).position()),
            column("Points", "", k -> slices.get(k).points().size()),
            column("Mean efficiency", "T/m/A", this::mean),
            column("Least efficiency", "T/m/A", k -> values(k).min().orElse(0)),
            column("Greatest efficiency", "T/m/A", k -> values(k).max().orElse(0)),
            column("Standard deviation over mean", "%", this::spread),
            column("Current" + wanted, "A", this::current),
            column("Power" + wanted, "W", this::power),
            column(
                "Mean " + B_VALUE, "", k -> values(k).map(this::weighting).average().orElse(0))));
  }

  /** A map for each slice that has an area. */
  List<DataTable> maps(Vec3 normal) {
    List<Axis> others =
        Arrays.stream(Axis.values())
            .sorted(Comparator.comparingDouble(axis -> Math.abs(axis.unit().dot(normal))))
            .limit(2)
            .toList();
    Vec3 first = others.get(0).unit().plus(-others.get(0).unit().dot(normal), normal).unit();
    Vec3 across = normal.cross(first);
    Vec3 second = across.times(Math.signum(across.dot(others.get(1).unit())));
    String turned = Vectors.maxAbs(Points.of(normal).coordinates()) > 1 - 1e-9 ? "" : "'";
    return IntStream.range(0, slices.size())
        .filter(k -> slices.get(k).points().size() >= 4)
        .mapToObj(
            k ->
                new DataTable(
                    String.format(Locale.ROOT, "b-value-%02d", k + 1),
                    "b-value in the slice at " + Units.format(slices.get(k).position(), "m"),
                    DataTable.Style.MAP,
                    List.of(
                        new DataTable.Column(
                            others.get(0).id() + turned, "m", slices.get(k).points().along(first)),
                        new DataTable.Column(
                            others.get(1).id() + turned, "m", slices.get(k).points().along(second)),
                        new DataTable.Column(
                            B_VALUE, "", values(k).map(this::weighting).toArray()))))
        .toList();
  }

  /**
   * Stejskal and Tanner's b-value of two rectangular pulses, γ² G² δ² (Δ − δ/3), in the usual
   * s/mm². δ is their duration and Δ their separation.
   */
  private double weighting(double efficiency) {
    double duration = settings.get(EncodingKeys.DURATION);
    double gradient = efficiency * settings.find(EncodingKeys.CURRENT).orElse(source.current());
    return 1e-6
        * Math.pow(GYROMAGNETIC_RATIO * gradient * duration, 2)
        * (settings.get(EncodingKeys.SEPARATION) - duration / 3);
  }

  private DoubleStream values(int k) {
    return Arrays.stream(efficiencies.get(k));
  }

  private double mean(int k) {
    return values(k).average().orElse(0);
  }

  private double spread(int k) {
    double mean = mean(k);
    return Math.sqrt(values(k).map(value -> Math.pow(value / mean - 1, 2)).average().orElse(0));
  }

  private double current(int k) {
    return settings.get(EncodingKeys.GRADIENT) / mean(k);
  }

  private double power(int k) {
    return source.power() * Math.pow(current(k) / source.current(), 2);
  }

  private DataTable.Column column(String label, String unit, IntToDoubleFunction value) {
    return new DataTable.Column(
        label, unit, IntStream.range(0, slices.size()).mapToDouble(value).toArray());
  }
}

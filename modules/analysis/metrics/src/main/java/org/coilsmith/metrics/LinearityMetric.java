package org.coilsmith.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.coilsmith.support.Extents;
import org.openide.util.lookup.ServiceProvider;

/** How the gradient of a linear target departs from its value at the region's centre. */
@ServiceProvider(service = Metric.class, position = 300)
public final class LinearityMetric implements Metric {
  /** So many points find the peak on the line, and as many again between its neighbours. */
  private static final int LINE_POINTS = 101;

  @Override
  public String id() {
    return "linearity";
  }

  @Override
  public String description() {
    return "Gradient non-linearity along the gradient, and non-uniformity across it.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Target target = outcome.problem().primaryTarget();
    target
        .gradient()
        .map(Vec3::unit)
        .ifPresent(
            along ->
                outcome
                    .coils()
                    .forEach(
                        (block, coil) ->
                            report(block, coil, target, along, outcome.problem().judge(), job)));
  }

  private static void report(
      String block, Coil coil, Target target, Vec3 along, Judge judge, Job job) {
    Sample region = target.sample();
    Points extent = Extents.of(region);
    Vec3 centre = extent.bounds().centre();
    double step = 1e-4 * extent.bounds().diagonal();
    Function<Points, double[]> field =
        points -> coil.fieldPerAmpere(points, job.progress().quiet()).along(target.direction());
    Function<Points, double[]> rises =
        points ->
            Vectors.plus(
                field.apply(points.map(p -> p.plus(step, along))),
                -1,
                field.apply(points.map(p -> p.plus(-step, along))));
    double central = rises.apply(Points.of(centre))[0];
    Function<Points, double[]> deviations =
        points ->
            Arrays.stream(rises.apply(points)).map(rise -> Math.abs(rise / central - 1)).toArray();
    var reach = Arrays.stream(extent.map(p -> p.minus(centre)).along(along)).summaryStatistics();
    double line =
        greatestOnLine(
            centre.plus(reach.getMin(), along), centre.plus(reach.getMax(), along), deviations);
    // The shadow of the boundary covers that of the whole region.
    double plane =
        Extents.greatest(
            region,
            points -> deviations.apply(points.map(p -> p.plus(-p.minus(centre).dot(along), along))),
            judge);
    double whole = Math.max(Math.max(line, plane), Extents.greatest(region, deviations, judge));
    Stream.of(
            Figure.of(block + ".nonlinearity", "Gradient non-linearity", line, "%"),
            Figure.of(block + ".nonuniformity", "Gradient non-uniformity", plane, "%"),
            Figure.of(block + ".gradient_deviation", "Greatest gradient deviation", whole, "%"))
        .forEach(figure -> job.report(figure.lowerIsBetter()));
  }

  private static double greatestOnLine(Vec3 from, Vec3 to, Function<Points, double[]> quantity) {
    Points line = between(from, to);
    double[] values = quantity.apply(line);
    int top =
        IntStream.range(0, LINE_POINTS)
            .boxed()
            .max(Comparator.comparingDouble(i -> values[i]))
            .orElseThrow();
    return Vectors.maxAbs(
        quantity.apply(
            between(line.get(Math.max(0, top - 1)), line.get(Math.min(LINE_POINTS - 1, top + 1)))));
  }

  private static Points between(Vec3 from, Vec3 to) {
    return Points.generate(LINE_POINTS, i -> from.towards(to, i / (LINE_POINTS - 1.0)));
  }
}

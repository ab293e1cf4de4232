package org.coilsmith.metrics;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** How the gradient of a linear target departs from its value at the region's centre. */
@ServiceProvider(service = Metric.class, position = 300)
public final class LinearityMetric implements Metric {
  private static final int MOST_POINTS = 600;
  private static final int LINE_POINTS = 41;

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
                outcome.coils().forEach((block, coil) -> report(block, coil, target, along, job)));
  }

  private static void report(String block, Coil coil, Target target, Vec3 along, Job job) {
    Points all = target.points();
    int count = Math.min(all.size(), MOST_POINTS);
    Points some = Points.generate(count, i -> all.get((int) ((long) i * all.size() / count)));
    Vec3 centre = all.bounds().centre();
    var reach = Arrays.stream(all.map(p -> p.minus(centre)).along(along)).summaryStatistics();
    Points line =
        Points.generate(
            LINE_POINTS,
            i ->
                centre.plus(
                    reach.getMin() + (reach.getMax() - reach.getMin()) * i / (LINE_POINTS - 1),
                    along));
    Points plane = some.map(p -> p.plus(-p.minus(centre).dot(along), along));
    Points probes = Points.concat(List.of(Points.of(centre), line, plane, some));
    double step = 1e-4 * all.bounds().diagonal();
    Progress quiet = job.progress().quiet();
    double[] rises =
        Vectors.plus(
            coil.fieldPerAmpere(probes.map(p -> p.plus(step, along)), quiet)
                .along(target.direction()),
            -1,
            coil.fieldPerAmpere(probes.map(p -> p.plus(-step, along)), quiet)
                .along(target.direction()));
    int planeStart = 1 + LINE_POINTS;
    job.report(deviation(block + ".nonlinearity", "Gradient non-linearity", rises, 1, planeStart));
    job.report(
        deviation(
            block + ".nonuniformity",
            "Gradient non-uniformity",
            rises,
            planeStart,
            planeStart + count));
    job.report(
        deviation(
            block + ".gradient_deviation", "Greatest gradient deviation", rises, 1, rises.length));
  }

  private static Figure deviation(String key, String label, double[] rises, int from, int to) {
    return Figure.of(
            key,
            label,
            Arrays.stream(rises, from, to)
                .map(rise -> Math.abs(rise / rises[0] - 1))
                .max()
                .orElse(0),
            "%")
        .lowerIsBetter();
  }
}

package org.coilsmith.export.step;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * A spline that follows a wire's path, with knots only where the path needs them.
 *
 * @param departure the greatest distance between the two, in metres
 * @param radius that of its tightest bend, in metres
 * @param tightest where that is
 */
record SmoothCurve(
    Spline spline, boolean closed, double length, double departure, double radius, Vec3 tightest) {
  private static final int FIRST_SPANS = 8;
  private static final int SAMPLES = 8;

  /** A bend may be this much tighter than a rounded right angle before its span is halved. */
  private static final double BEND_ALLOWANCE = 1.05;

  /**
   * Spans are not halved below this share of the rounding's reach, where they already resolve it.
   */
  private static final double SHORTEST = 0.15;

  /**
   * Fits a path that has some length.
   *
   * @param radius what a right angle is rounded to
   * @param tolerance how closely the rounded path is followed
   */
  static SmoothCurve fit(WirePath path, double radius, double tolerance, Progress progress) {
    RoundedPath rounded = new RoundedPath(path, Math.sqrt(8) * radius);
    double[] knots =
        IntStream.rangeClosed(0, FIRST_SPANS)
            .mapToDouble(k -> k * rounded.length() / FIRST_SPANS)
            .toArray();
    while (true) {
      progress.checkCancelled();
      Vec3[] points = DoubleStream.of(knots).mapToObj(rounded::at).toArray(Vec3[]::new);
      if (rounded.closed()) {
        points[points.length - 1] = points[0];
      }
      Spline spline = new Spline(knots, points, rounded.closed());
      double[] middles =
          IntStream.range(0, spline.spans())
              .filter(span -> isTooLong(spline, span, rounded, radius, tolerance))
              .mapToDouble(span -> (spline.knot(span) + spline.knot(span + 1)) / 2)
              .toArray();
      if (middles.length == 0) {
        return measured(spline, rounded);
      }
      knots =
          DoubleStream.concat(DoubleStream.of(knots), DoubleStream.of(middles)).sorted().toArray();
    }
  }

  private static boolean isTooLong(
      Spline spline, int span, RoundedPath path, double radius, double tolerance) {
    return spline.knot(span + 1) - spline.knot(span) > SHORTEST * path.reach()
        && samples(spline, span, path)
            .anyMatch(
                s ->
                    spline.at(span, s).distance(path.at(s)) > tolerance
                        || spline.curvature(span, s) * radius > BEND_ALLOWANCE);
  }

  /** Evenly spaced, and at the path's corners, where it is furthest from a smooth curve. */
  private static DoubleStream samples(Spline spline, int span, RoundedPath path) {
    double from = spline.knot(span);
    double to = spline.knot(span + 1);
    return DoubleStream.concat(
        IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> from + (to - from) * k / SAMPLES),
        path.cornersBetween(from, to));
  }

  private static SmoothCurve measured(Spline spline, RoundedPath path) {
    double length = 0;
    double departure = 0;
    double curvature = 0;
    Vec3 tightest = path.at(0);
    for (int span = 0; span < spline.spans(); span++) {
      double step = (spline.knot(span + 1) - spline.knot(span)) / SAMPLES;
      for (int k = 0; k < SAMPLES; k++) {
        length += step * spline.slope(span, spline.knot(span) + (k + 0.5) * step).norm();
      }
      for (double s : samples(spline, span, path).toArray()) {
        departure = Math.max(departure, spline.at(span, s).distance(path.straight(s)));
        if (spline.curvature(span, s) > curvature) {
          curvature = spline.curvature(span, s);
          tightest = spline.at(span, s);
        }
      }
    }
    return new SmoothCurve(spline, path.closed(), length, departure, 1 / curvature, tightest);
  }
}

package org.coilsmith.export.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;

/**
 * The cubic spline through points at given knots: periodic if closed, and otherwise with straight
 * ends.
 */
final class Spline {
  /** Each sweep at least halves the error, since the diagonal is twice the rest of its row. */
  private static final int SWEEPS = 52;

  private final double[] knots;
  private final Vec3[] points;

  /** The second derivative at each knot. */
  private final Vec3[] bends;

  /** If it is closed, the last point repeats the first. */
  Spline(double[] knots, Vec3[] points, boolean closed) {
    this.knots = knots;
    this.points = points;
    int spans = spans();
    bends = new Vec3[spans + 1];
    Arrays.fill(bends, Vec3.ZERO);
    Vec3[] turns = new Vec3[spans];
    Arrays.setAll(turns, k -> chord(k).minus(chord(Math.floorMod(k - 1, spans))).times(6));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = closed ? 0 : 1; k < spans; k++) {
        int before = Math.floorMod(k - 1, spans);
        bends[k] =
            turns[k]
                .plus(-width(before), bends[before])
                .plus(-width(k), bends[k + 1])
                .times(0.5 / (width(before) + width(k)));
        bends[spans] = bends[0];
      }
    }
  }

  int spans() {
    return knots.length - 1;
  }

  double knot(int index) {
    return knots[index];
  }

  /** At a parameter within a span. */
  Vec3 at(int span, double s) {
    double u = (s - knots[span]) / width(span);
    double v = 1 - u;
    double scale = width(span) * width(span) / 6;
    return points[span]
        .towards(points[span + 1], u)
        .plus(scale * (v * v * v - v), bends[span])
        .plus(scale * (u * u * u - u), bends[span + 1]);
  }

  Vec3 slope(int span, double s) {
    double u = (s - knots[span]) / width(span);
    double v = 1 - u;
    return chord(span)
        .plus(width(span) * (1 - 3 * v * v) / 6, bends[span])
        .plus(width(span) * (3 * u * u - 1) / 6, bends[span + 1]);
  }

  /** One over the radius; infinite at a cusp. */
  double curvature(int span, double s) {
    Vec3 slope = slope(span, s);
    Vec3 bend = bends[span].towards(bends[span + 1], (s - knots[span]) / width(span));
    double cube = Math.pow(slope.norm(), 3);
    return cube == 0 ? Double.POSITIVE_INFINITY : slope.cross(bend).norm() / cube;
  }

  /**
   * The same curve as a B-spline whose end knots count four times, the form that all CAD reads.
   * With h and h′ the spans before and after a knot, its control point is
   *
   * <pre>
   *   p + (h′ - h) p′ / 3 - h h′ p″ / 6
   * </pre>
   */
  List<Vec3> controlPoints() {
    List<Vec3> controls = new ArrayList<>(List.of(points[0]));
    for (int k = 0; k <= spans(); k++) {
      double before = k > 0 ? width(k - 1) : 0;
      double after = k < spans() ? width(k) : 0;
      controls.add(
          points[k]
              .plus((after - before) / 3, slope(Math.min(k, spans() - 1), knots[k]))
              .plus(-before * after / 6, bends[k]));
    }
    controls.add(points[spans()]);
    return controls;
  }

  private double width(int span) {
    return knots[span + 1] - knots[span];
  }

  private Vec3 chord(int span) {
    return points[span + 1].minus(points[span]).times(1 / width(span));
  }
}

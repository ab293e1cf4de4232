package org.coilsmith.eddy;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The eddy field of one coil in continuous time. At each point it is a sum of exponentials, which
 * is smooth in the logarithm of time. So its extremes show on a geometric grid, and a parabola
 * through each gives its time.
 */
final class Decay implements RegionLimit.Course {
  /** Between the logarithms of neighbouring times. */
  private static final double STEP = 0.25;

  /** The grid starts at this share of the quickest time constant, before which all is linear. */
  private static final double EARLIEST = 0.02;

  /** It ends after so many of the slowest. */
  private static final double LATEST = 8;

  private final EddyModes modes;
  private final Function<Points, Matrix> fields;
  private final Matrix excitation;
  private final double start;
  private final double[] times;
  private final Lazy<Matrix> decays;

  /**
   * From some time after the step.
   *
   * @param fields of each mode (column) at any points
   * @param excitation of each mode (row) by each unknown
   */
  Decay(EddyModes modes, Function<Points, Matrix> fields, Matrix excitation, double start) {
    this.modes = modes;
    this.fields = fields;
    this.excitation = excitation;
    this.start = start;
    double[] constants = modes.timeConstants();
    double first = EARLIEST * constants[constants.length - 1];
    int count = 2 + (int) (Math.log(LATEST * constants[0] / first) / STEP);
    times =
        IntStream.range(0, count)
            .mapToDouble(k -> start + (k == 0 ? 0 : first * Math.exp(STEP * (k - 1))))
            .toArray();
    decays =
        Lazy.of(
            () ->
                Matrix.ofRows(
                    Arrays.stream(times).mapToObj(modes::decay).toArray(double[][]::new)));
  }

  /** The rows of all the points, at each of some times in turn. */
  Matrix blocks(Points points, double[] at) {
    Matrix made = fields.apply(points);
    return Matrix.stack(
        excitation.columns(),
        Arrays.stream(at)
            .mapToObj(time -> made.times(excitation.scaledRows(modes.decay(time))))
            .toList());
  }

  @Override
  public Matrix rows(Points points, double[] at) {
    Matrix made = fields.apply(points);
    return Matrix.ofRows(
            IntStream.range(0, at.length)
                .mapToObj(i -> modes.after(at[i], made.row(i)))
                .toArray(double[][]::new))
        .times(excitation);
  }

  @Override
  public RegionLimit.Worst worst(double[] x, Points points) {
    Matrix parts = fields.apply(points).transpose().scaledRows(excitation.times(x)).transpose();
    Matrix courses = parts.timesTransposed(decays.get());
    double[] when = new double[points.size()];
    double[] values = new double[when.length];
    for (int i = 0; i < when.length; i++) {
      when[i] = worstTime(courses.row(i));
      values[i] =
          when[i] == start ? courses.get(i, 0) : Vectors.dot(parts.row(i), modes.decay(when[i]));
    }
    return new RegionLimit.Worst(when, values);
  }

  private double worstTime(double[] course) {
    double worst = start;
    double greatest = Math.abs(course[0]);
    for (int k = 1; k < course.length - 1; k++) {
      double sign = Math.signum(course[k]);
      double rise = sign * (course[k] - course[k - 1]);
      double fall = sign * (course[k] - course[k + 1]);
      if (rise > 0 && fall >= 0) {
        // The first step is not geometric, and too short to matter.
        double shift = k == 1 ? 0 : (rise - fall) / (2 * (rise + fall));
        double top = sign * course[k] + shift * (rise - fall) / 4;
        if (top > greatest) {
          greatest = top;
          worst = start + (times[k] - start) * Math.exp(STEP * shift);
        }
      }
    }
    return worst;
  }
}

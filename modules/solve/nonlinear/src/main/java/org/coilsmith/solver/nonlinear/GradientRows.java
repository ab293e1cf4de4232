package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.TooLargeException;
import org.coilsmith.numerics.api.Vectors;

/**
 * The first and second derivatives of a field component at some points, as rows on the unknowns, in
 * the frame (a, b, n) of the slices. Each point's rows are g_a, g_b, g_n and, if slices matter,
 * H_aa, H_bb, H_ab, H_an, H_bn.
 *
 * <p>The array is [point][3 or 8][unknown]. For a step h and the stencil's directions s:
 *
 * <pre>
 * g_s = (B(p + h s) − B(p − h s)) / 2h
 * D_s = (B(p + h s) + B(p − h s) − 2 B(p)) / h² = sᵀH s
 * H_aa = D_a,   H_ab = (D_(a+b) − D_a − D_b) / 2
 * </pre>
 *
 * <p>From these come the means of |g|, and of the squared part of ∇|g| = H g / |g| along a and b,
 * as in Jia et al. H_nn is in neither.
 */
final class GradientRows {
  /** A fixed number of partial sums, so that rounding does not depend on the number of cores. */
  private static final int PARTS = 4;

  /** Points whose stencils go into one field matrix. It bounds the memory that this takes. */
  private static final int BLOCK = 64;

  /** Multiples of the step along a, b and n; each is also taken with the opposite sign. */
  private static final int[][] STENCIL = {
    {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}
  };

  private final double[][][] rows;

  /**
   * Means over the points, each with its gradient in the unknowns.
   *
   * @param size of |g|, in T/m
   * @param unevenness of the squared slope of |g| within the slice, in T^2/m^4
   */
  record Means(double size, double[] sizeSlope, double unevenness, double[] unevennessSlope) {
    /** Those of a multiple of the current. */
    Means times(double factor) {
      return new Means(
          factor * size,
          sizeSlope,
          factor * factor * unevenness,
          Vectors.scaled(unevennessSlope, factor));
    }
  }

  private GradientRows(double[][][] rows) {
    this.rows = rows;
  }

  /** By central differences of the basis's field; second derivatives only if there are slices. */
  static GradientRows of(
      CurrentBasis basis,
      Target target,
      Optional<Vec3> normal,
      Restriction restriction,
      Progress progress) {
    progress.stage("Gradient matrices");
    Points points = target.points();
    boolean second = normal.isPresent();
    TooLargeException.require(8.0 * (second ? 8 : 3) * points.size() * restriction.size());
    Vec3 n = normal.orElse(target.direction());
    Vec3 a = n.perpendicular();
    double step = GradientProbe.step(basis);
    List<Vec3> shifts = new ArrayList<>();
    for (int[] multiples : Arrays.copyOf(STENCIL, second ? 6 : 3)) {
      Vec3 shift = a.times(multiples[0]).plus(multiples[1], n.cross(a)).plus(multiples[2], n);
      shifts.addAll(List.of(shift.times(step), shift.times(-step)));
    }
    if (second) {
      shifts.add(Vec3.ZERO);
    }
    int each = shifts.size();
    double[][][] rows = new double[points.size()][][];
    for (int from = 0; from < rows.length; from += BLOCK) {
      progress.fraction((double) from / rows.length);
      int first = from;
      int count = Math.min(BLOCK, rows.length - first);
      Points stencils =
          Points.generate(
              count * each, k -> points.get(first + k / each).plus(shifts.get(k % each)));
      Matrix fields = basis.field(stencils, target.direction(), progress.quiet());
      Parallel.forEach(
          count,
          progress.quiet(),
          i -> {
            double[][] made = derivatives(fields, i * each, second, step);
            Arrays.setAll(made, k -> restriction.of(made[k]));
            rows[first + i] = made;
          });
    }
    return new GradientRows(rows);
  }

  private static double[][] derivatives(Matrix fields, int first, boolean second, double step) {
    double[][] result = new double[second ? 8 : 3][fields.columns()];
    double[] bends = new double[STENCIL.length];
    for (int j = 0; j < fields.columns(); j++) {
      for (int k = 0; k < 3; k++) {
        result[k][j] =
            (fields.get(first + 2 * k, j) - fields.get(first + 2 * k + 1, j)) / (2 * step);
      }
      if (second) {
        double twice = 2 * fields.get(first + 2 * STENCIL.length, j);
        for (int k = 0; k < STENCIL.length; k++) {
          bends[k] =
              (fields.get(first + 2 * k, j) + fields.get(first + 2 * k + 1, j) - twice)
                  / (step * step);
        }
        result[3][j] = bends[0];
        result[4][j] = bends[1];
        result[5][j] = (bends[3] - bends[0] - bends[1]) / 2;
        result[6][j] = (bends[4] - bends[0] - bends[2]) / 2;
        result[7][j] = (bends[5] - bends[1] - bends[2]) / 2;
      }
    }
    return result;
  }

  int size() {
    return rows.length;
  }

  /** The rows of some of the points, shared with these. */
  GradientRows select(int[] indices) {
    return new GradientRows(
        Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(double[][][]::new));
  }

  Means means(double[] x) {
    double[][] totals = new double[PARTS][2];
    double[][] sizeSlopes = new double[PARTS][x.length];
    double[][] unevennessSlopes = new double[PARTS][x.length];
    Parallel.forEach(
        PARTS,
        Progress.NONE,
        part -> {
          for (int i = part * rows.length / PARTS; i < (part + 1) * rows.length / PARTS; i++) {
            addPoint(rows[i], x, totals[part], sizeSlopes[part], unevennessSlopes[part]);
          }
        });
    double[] means = mean(totals);
    return new Means(means[0], mean(sizeSlopes), means[1], mean(unevennessSlopes));
  }

  private double[] mean(double[][] parts) {
    double[] mean = new double[parts[0].length];
    Arrays.stream(parts).forEach(part -> Vectors.addScaled(mean, 1.0 / rows.length, part));
    return mean;
  }

  /** Uses each row for the value and for the gradient while it is in the cache. */
  private static void addPoint(
      double[][] rows, double[] x, double[] totals, double[] sizeSlope, double[] unevennessSlope) {
    double[] v = products(rows, x);
    double size = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    if (size == 0) {
      return;
    }
    double a = v[0] / size;
    double b = v[1] / size;
    double n = v[2] / size;
    totals[0] += size;
    add(sizeSlope, a, rows[0], b, rows[1]);
    Vectors.addScaled(sizeSlope, n, rows[2]);
    if (rows.length == 3) {
      return;
    }
    // grad |g| = H g / |g|, of which these are the parts within the slice.
    double alongA = v[3] * a + v[5] * b + v[6] * n;
    double alongB = v[5] * a + v[4] * b + v[7] * n;
    double squared = alongA * alongA + alongB * alongB;
    totals[1] += squared;
    double byA = 2 * (alongA * v[3] + alongB * v[5] - squared * a) / size;
    double byB = 2 * (alongA * v[5] + alongB * v[4] - squared * b) / size;
    double byN = 2 * (alongA * v[6] + alongB * v[7] - squared * n) / size;
    add(unevennessSlope, byA, rows[0], byB, rows[1]);
    add(unevennessSlope, byN, rows[2], 2 * alongA * a, rows[3]);
    add(unevennessSlope, 2 * alongB * b, rows[4], 2 * (alongA * b + alongB * a), rows[5]);
    add(unevennessSlope, 2 * alongA * n, rows[6], 2 * alongB * n, rows[7]);
  }

  /** Eight rows are read side by side, since one at a time waits on memory. */
  private static double[] products(double[][] rows, double[] x) {
    if (rows.length == 3) {
      return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, x)).toArray();
    }
    double ga = 0;
    double gb = 0;
    double gn = 0;
    double aa = 0;
    double bb = 0;
    double ab = 0;
    double an = 0;
    double bn = 0;
    for (int i = 0; i < x.length; i++) {
      ga += rows[0][i] * x[i];
      gb += rows[1][i] * x[i];
      gn += rows[2][i] * x[i];
      aa += rows[3][i] * x[i];
      bb += rows[4][i] * x[i];
      ab += rows[5][i] * x[i];
      an += rows[6][i] * x[i];
      bn += rows[7][i] * x[i];
    }
    return new double[] {ga, gb, gn, aa, bb, ab, an, bn};
  }

  private static void add(double[] sum, double a, double[] first, double b, double[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i];
    }
  }
}

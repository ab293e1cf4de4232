package org.coilsmith.application.verdict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/**
 * The field of wires by Biot and Savart, and its greatest value on a boundary by brute force. It
 * shares no code with the engine's kernels or its search.
 */
final class DenseSum {
  /** So many of the highest grid points are looked at more closely. */
  private static final int ZOOMED = 40;

  private final double[][] paths;
  private final int component;

  DenseSum(Winding winding, Axis component) {
    this.paths =
        winding.paths().stream().map(path -> path.points().coordinates()).toArray(double[][]::new);
    this.component = component.ordinal();
  }

  /**
   * In T/A. A segment from a to b, seen from the origin, gives (a × b)(|a| + |b|) / (|a||b| (|a||b|
   * + a·b)).
   */
  double field(Vec3 point) {
    int i = (component + 1) % 3;
    int j = (component + 2) % 3;
    double pi = point.get(i);
    double pj = point.get(j);
    double pk = point.get(component);
    double sum = 0;
    for (double[] xyz : paths) {
      double ai = xyz[i] - pi;
      double aj = xyz[j] - pj;
      double ak = xyz[component] - pk;
      double a = Math.sqrt(ai * ai + aj * aj + ak * ak);
      for (int at = 3; at < xyz.length; at += 3) {
        double bi = xyz[at + i] - pi;
        double bj = xyz[at + j] - pj;
        double bk = xyz[at + component] - pk;
        double b = Math.sqrt(bi * bi + bj * bj + bk * bk);
        sum += (ai * bj - aj * bi) * (a + b) / (a * b * (a * b + ai * bi + aj * bj + ak * bk));
        ai = bi;
        aj = bj;
        ak = bk;
        a = b;
      }
    }
    return 1e-7 * sum;
  }

  /**
   * The greatest size of a quantity, from a grid of about this step and finer ones around its
   * highs.
   */
  static double greatest(List<Patch> boundary, double step, ToDoubleFunction<Vec3> quantity) {
    return boundary.stream().mapToDouble(patch -> greatest(patch, step, quantity)).max().orElse(0);
  }

  private static double greatest(Patch patch, double step, ToDoubleFunction<Vec3> quantity) {
    int across = cells(t -> patch.at(t, 0.6), step) + 1;
    int along = cells(t -> patch.at(0.1, t), step) + 1;
    DoubleBinaryOperator size =
        (u, v) -> Math.abs(quantity.applyAsDouble(patch.at(clamped(u), clamped(v))));
    double du = 1.0 / (across - 1);
    double dv = 1.0 / (along - 1);
    double[][] grid = new double[across][along];
    IntStream.range(0, across)
        .parallel()
        .forEach(i -> Arrays.setAll(grid[i], j -> size.applyAsDouble(i * du, j * dv)));
    return IntStream.range(0, across * along)
        .filter(n -> isHigh(grid, n / along, n % along))
        .mapToObj(n -> new int[] {n / along, n % along})
        .sorted(Comparator.comparingDouble(at -> -grid[at[0]][at[1]]))
        .limit(ZOOMED)
        .mapToDouble(at -> zoomed(size, at[0] * du, at[1] * dv, du, dv))
        .max()
        .orElse(0);
  }

  private static boolean isHigh(double[][] grid, int i, int j) {
    return grid[i][j] >= grid[Math.max(0, i - 1)][j]
        && grid[i][j] >= grid[Math.min(grid.length - 1, i + 1)][j]
        && grid[i][j] >= grid[i][Math.max(0, j - 1)]
        && grid[i][j] >= grid[i][Math.min(grid[i].length - 1, j + 1)];
  }

  private static double zoomed(
      DoubleBinaryOperator size, double u, double v, double du, double dv) {
    double[] best = {size.applyAsDouble(u, v), u, v};
    for (double share = 0.5; share > 0.1; share /= 2) {
      double[] centre = best;
      for (int i = -1; i <= 1; i++) {
        for (int j = -1; j <= 1; j++) {
          double[] next = {0, centre[1] + i * share * du, centre[2] + j * share * dv};
          next[0] = size.applyAsDouble(next[1], next[2]);
          best = next[0] > best[0] ? next : best;
        }
      }
    }
    return best[0];
  }

  private static int cells(DoubleFunction<Vec3> line, double step) {
    double length =
        IntStream.range(0, 32)
            .mapToDouble(k -> line.apply(k / 32.0).distance(line.apply((k + 1) / 32.0)))
            .sum();
    return Math.max(12, (int) Math.ceil(length / step));
  }

  private static double clamped(double t) {
    return Math.max(0, Math.min(1, t));
  }
}

package org.coilsmith.numerics.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Minimises smooth functions by the limited-memory BFGS method. It keeps what it has learnt of the
 * curvature from one call to the next, which helps with a run of similar functions. Not
 * thread-safe.
 */
public final class Lbfgs {
  private static final double SUFFICIENT_FALL = 1e-4;
  private static final double FLATTENING = 0.9;
  private static final int MOST_TRIALS = 30;

  /** Progress is judged over so many iterations, since single ones vary. */
  private static final int WINDOW = 5;

  private final int memory;
  private final Deque<Pair> pairs = new ArrayDeque<>();

  /**
   * Where a search ended.
   *
   * @param converged false if it ran out of iterations
   */
  public record Minimum(double[] x, double value, int iterations, boolean converged) {}

  private record Pair(double[] step, double[] change, double product) {}

  private record Probe(double[] x, double value, double[] gradient) {
    static Probe at(SmoothFunction function, double[] x) {
      double[] gradient = new double[x.length];
      return new Probe(x, function.evaluate(x, gradient), gradient);
    }
  }

  /** Remembers so many steps; 20 is usual. */
  public Lbfgs(int memory) {
    this.memory = memory;
  }

  /**
   * Descends until five iterations together lower the value by less than the tolerance. Where the
   * function has no finite value, steps are shortened.
   *
   * @throws NumericalException if it has none at the start
   */
  public Minimum minimise(
      SmoothFunction function,
      double[] start,
      double tolerance,
      int mostIterations,
      Progress progress) {
    Probe here = Probe.at(function, start);
    if (!Double.isFinite(here.value)) {
      throw new NumericalException("The function has no value at the start");
    }
    double[] recent = Vectors.filled(WINDOW, Double.POSITIVE_INFINITY);
    for (int iteration = 0; iteration < mostIterations; iteration++) {
      progress.checkCancelled();
      double[] direction = direction(here);
      double slope = Vectors.dot(here.gradient, direction);
      if (recent[iteration % WINDOW] - here.value < tolerance || -slope < 1e-4 * tolerance) {
        return new Minimum(here.x, here.value, iteration, true);
      }
      recent[iteration % WINDOW] = here.value;
      Probe next = search(function, here, direction, slope);
      if (next.value < here.value) {
        remember(here, next);
        progress.iteration("Fall of the objective", iteration + 1, here.value - next.value);
        here = next;
      } else if (pairs.isEmpty()) {
        return new Minimum(here.x, here.value, iteration, true);
      } else {
        pairs.clear();
      }
    }
    return new Minimum(here.x, here.value, mostIterations, false);
  }

  /** The two-loop recursion. */
  private double[] direction(Probe here) {
    double[] q = Vectors.scaled(here.gradient, -1);
    if (pairs.isEmpty()) {
      double size = Vectors.norm(here.x);
      double length = Vectors.norm(q);
      return Vectors.scaled(q, Math.min(1, 0.1 * (size > 0 ? size : 1) / length));
    }
    List<Pair> newestFirst = List.copyOf(pairs);
    double[] alphas = new double[pairs.size()];
    for (int k = 0; k < alphas.length; k++) {
      Pair pair = newestFirst.get(k);
      alphas[k] = Vectors.dot(pair.step, q) / pair.product;
      Vectors.addScaled(q, -alphas[k], pair.change);
    }
    Pair newest = newestFirst.get(0);
    double[] r = Vectors.scaled(q, newest.product / Vectors.dot(newest.change, newest.change));
    for (int k = alphas.length - 1; k >= 0; k--) {
      Pair pair = newestFirst.get(k);
      Vectors.addScaled(r, alphas[k] - Vectors.dot(pair.change, r) / pair.product, pair.step);
    }
    return r;
  }

  /** A point that meets the weak Wolfe conditions, or else the lowest that was seen. */
  private static Probe search(
      SmoothFunction function, Probe from, double[] direction, double slope) {
    Probe best = from;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Probe probe = Probe.at(function, Vectors.plus(from.x, length, direction));
      boolean fell = probe.value <= from.value + SUFFICIENT_FALL * length * slope;
      if (fell && Vectors.dot(probe.gradient, direction) >= FLATTENING * slope) {
        return probe;
      }
      best = fell && probe.value < best.value ? probe : best;
      low = fell ? length : low;
      high = fell ? high : length;
      if (low == 0) {
        double vertex = -slope * length / (2 * (probe.value - from.value - slope * length));
        length *= vertex > 0.1 ? Math.min(0.5, vertex) : 0.1;
      } else {
        length = Double.isInfinite(high) ? 4 * length : (low + high) / 2;
      }
    }
    return best;
  }

  private void remember(Probe from, Probe to) {
    double[] step = Vectors.plus(to.x, -1, from.x);
    double[] change = Vectors.plus(to.gradient, -1, from.gradient);
    double product = Vectors.dot(step, change);
    if (product > 1e-10 * Vectors.norm(step) * Vectors.norm(change)) {
      pairs.addFirst(new Pair(step, change, product));
      if (pairs.size() > memory) {
        pairs.removeLast();
      }
    }
  }
}

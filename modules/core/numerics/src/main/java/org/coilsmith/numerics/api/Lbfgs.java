package org.coilsmith.numerics.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Minimises smooth functions by the limited-memory BFGS method. It keeps what it has learnt of the
 * curvature from one call to the next, which helps with a run of similar functions. Not
 * thread-safe.
 *
 * <p>It keeps the last pairs of a step s and the change y of the gradient g, each as long as x. The
 * direction is −H g, where H starts as (s'y / y'y) I for the newest pair and takes in each pair,
 * oldest first:
 *
 * <pre>
 * H ← (I − s y' / s'y) H (I − y s' / s'y) + s s' / s'y
 * </pre>
 *
 * <p>H is never formed. A step t along the direction d must meet the weak Wolfe conditions:
 *
 * <pre>
 * f(x + t d) ≤ f(x) + c₁ t g'd,   g(x + t d)'d ≥ c₂ g'd
 * </pre>
 */
public final class Lbfgs {
  /** Wolfe's c₁. It is small, so that almost any real fall is accepted. */
  private static final double SUFFICIENT_FALL = 1e-4;

  /** Wolfe's c₂. It is near 1, so that the first trial usually does, and s'y is still positive. */
  private static final double FLATTENING = 0.9;

  /** In one line search. So many halvings shorten a step to 1e-9 of itself. */
  private static final int MOST_TRIALS = 30;

  /** Progress is judged over so many iterations, since single ones vary. */
  private static final int WINDOW = 5;

  /** A pair nearer to a right angle shows no sure curvature, and would make H all but singular. */
  private static final double LEAST_COSINE = 1e-10;

  /** A step that is too short grows by this. More finds a bracket sooner, but a wider one. */
  private static final int STRETCH = 4;

  /** It keeps at most this share, so that the search does close in. */
  private static final double MOST_KEPT = 0.5;

  /** A step that fails keeps at least this share, in case the fitted parabola is far off. */
  private static final double LEAST_KEPT = 0.1;

  /** Until a curvature is known, a step is at most this share of the length of x. */
  private static final double FIRST_STEP = 0.1;

  /** A step that promises less than this share of the tolerance ends the descent at once. */
  private static final double NEGLIGIBLE_SLOPE = 1e-4;

  private final int memory;
  private final Deque<Pair> pairs = new ArrayDeque<>();

  /**
   * Where a search ended.
   *
   * @param converged false if it ran out of iterations, or found no fall where the gradient
   *     promised one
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
      if (recent[iteration % WINDOW] - here.value < tolerance
          || -slope < NEGLIGIBLE_SLOPE * tolerance) {
        return new Minimum(here.x, here.value, iteration, true);
      }
      recent[iteration % WINDOW] = here.value;
      Probe next = search(function, here, direction, slope);
      if (next.value < here.value) {
        remember(here, next);
        progress.iteration("Fall of the objective", iteration + 1, here.value - next.value);
        here = next;
      } else if (pairs.isEmpty()) {
        // Not even the steepest descent falls. That is a minimum only if it promised next to
        // nothing.
        return new Minimum(here.x, here.value, iteration, -slope < tolerance);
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
      return Vectors.scaled(q, Math.min(1, FIRST_STEP * (size > 0 ? size : 1) / length));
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
        length *= vertex > LEAST_KEPT ? Math.min(MOST_KEPT, vertex) : LEAST_KEPT;
      } else {
        length = Double.isInfinite(high) ? STRETCH * length : (low + high) / 2;
      }
    }
    return best;
  }

  private void remember(Probe from, Probe to) {
    double[] step = Vectors.plus(to.x, -1, from.x);
    double[] change = Vectors.plus(to.gradient, -1, from.gradient);
    double product = Vectors.dot(step, change);
    if (product > LEAST_COSINE * Vectors.norm(step) * Vectors.norm(change)) {
      pairs.addFirst(new Pair(step, change, product));
      if (pairs.size() > memory) {
        pairs.removeLast();
      }
    }
  }
}

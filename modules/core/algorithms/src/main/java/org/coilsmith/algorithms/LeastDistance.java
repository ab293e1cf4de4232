package org.coilsmith.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The point nearest to a centre whose products with some rows lie in given intervals:
 *
 * <pre>
 *   minimise    |u - c|^2 + |s|^2
 *   subject to  lower_i &lt;= a_i . u + give_i s_i &lt;= upper_i,   i = 0 .. m - 1
 * </pre>
 *
 * <p>The point u, the centre c and each row a_i have n entries, and the slacks s have m. Any
 * strictly convex quadratic cost takes this form once it is whitened. If every row gives, there is
 * always an answer.
 *
 * <p>The answer is u = c + A' y and s_i = give_i y_i. The multiplier y_i is positive at a lower
 * end, negative at an upper end and zero for a row that is not tight. With A the q by n matrix of
 * the tight rows and b their ends, (A A' + diag(give^2)) y = b - A c. The method starts from c and
 * makes one broken row tight at a time, releasing any row whose multiplier falls to zero on the
 * way. It updates the Cholesky factor of that q by q matrix, so it suits programs in which few rows
 * end up tight. Each point on the way is the optimum for its tight rows alone, so its cost is a
 * lower bound.
 *
 * <p>The tight rows are kept from one solve to the next. In between, a caller may add rows after
 * the others, as a cutting-plane loop does, and move the finite ends of any interval. The vectors
 * and gives of earlier rows must stay as they are. One thread at a time may use a program.
 *
 * <p>Source: D. Goldfarb and A. Idnani, "A numerically stable dual method for solving strictly
 * convex quadratic programs", Mathematical Programming 27 (1983), 1-33. Theirs updates a QR
 * factorisation of the tight rows; this keeps its triangle alone, and so needs only products.
 */
public final class LeastDistance {
  /**
   * A firm row lies in the span of the tight ones if its squared distance from it is below this
   * share of its squared length. That distance is a difference, good to some tens of roundings.
   */
  private static final double DEPENDENT = 1e-14;

  /** A row that others of its batch have mended to this share of its miss waits for a new pass. */
  private static final double MENDED = 0.5;

  private final List<Tight> tight = new ArrayList<>();
  private final GramFactor factor = new GramFactor();

  /** How a solve ended. */
  public enum Outcome {
    /** Every row is met, within the tolerance. */
    SOLVED,
    /** The effort is spent. The point is on the way to the answer, and may break rows. */
    UNFINISHED,
    /** Firm rows exclude each other, or nearly so. The point means nothing. */
    CONFLICTING
  }

  /**
   * How closely and how long to solve. A row is met if it misses by no more than the sum of the two
   * tolerances.
   *
   * @param absolute a tolerance in the units of the rows' values
   * @param relative a tolerance as a share of the interval's radius; for an equality or a one-sided
   *     row, of the greatest magnitude among all rows' values
   * @param batch the most rows to make tight, worst first, for one pass over all rows
   * @param mostTight the solve stops at this many tight rows
   */
  public record Effort(
      double absolute, double relative, int batch, int mostTight, int mostPasses) {}

  /** A row that binds. Its multiplier has the sign of its side: 1 at the lower end, else -1. */
  private static final class Tight {
    final int row;
    final int side;
    double multiplier;

    Tight(int row, int side, double multiplier) {
      this.row = row;
      this.side = side;
      this.multiplier = multiplier;
    }
  }

  private record Broken(int row, double miss, double tolerance) {}

  /** Solves from the rows that are tight now. There is an interval for each of the m rows. */
  public Outcome solve(Rows rows, List<Interval> intervals, Effort effort, Progress progress) {
    resume(rows, intervals);
    IntToDoubleFunction values = values(rows);
    for (int pass = 0; ; pass++) {
      progress.checkCancelled();
      List<Broken> broken = broken(values, intervals, effort);
      if (broken.isEmpty()) {
        return Outcome.SOLVED;
      }
      if (pass >= effort.mostPasses || tight.size() >= effort.mostTight) {
        return Outcome.UNFINISHED;
      }
      int added = 0;
      for (Broken next : broken) {
        double value = values.applyAsDouble(next.row);
        if (intervals.get(next.row).miss(value) > Math.max(next.tolerance, MENDED * next.miss)) {
          if (!admit(next.row, value, rows, intervals)) {
            return Outcome.CONFLICTING;
          }
          values = values(rows);
          if (++added >= effort.batch || tight.size() >= effort.mostTight) {
            break;
          }
        }
      }
    }
  }

  /**
   * Makes a row tight that the present point breaks, by however little.
   *
   * @return false if it conflicts with the tight rows
   */
  public boolean tighten(int row, Rows rows, List<Interval> intervals) {
    return admit(row, values(rows).applyAsDouble(row), rows, intervals);
  }

  /** The number q of tight rows. */
  public int tightCount() {
    return tight.size();
  }

  /** The multipliers y of all the rows, of which there are so many. */
  public double[] multipliers(int count) {
    double[] all = new double[count];
    tight.forEach(member -> all[member.row] = member.multiplier);
    return all;
  }

  int[] tightRows() {
    return tight.stream().mapToInt(member -> member.row).toArray();
  }

  double[] tightMultipliers() {
    return tight.stream().mapToDouble(member -> member.multiplier).toArray();
  }

  private IntToDoubleFunction values(Rows rows) {
    return rows.valuesAt(tightRows(), tightMultipliers());
  }

  /** Puts the tight rows at the ends of their new intervals, without those that would pull. */
  private void resume(Rows rows, List<Interval> intervals) {
    IntToDoubleFunction atCentre = rows.valuesAt(new int[0], new double[0]);
    while (true) {
      double[] gaps = new double[tight.size()];
      for (int k = 0; k < gaps.length; k++) {
        Tight member = tight.get(k);
        Interval interval = intervals.get(member.row);
        double end = member.side > 0 ? interval.lower() : interval.upper();
        gaps[k] = end - atCentre.applyAsDouble(member.row);
      }
      double[] multipliers = factor.backward(factor.forward(gaps));
      int pulling = -1;
      double most = 0;
      for (int k = 0; k < multipliers.length; k++) {
        Tight member = tight.get(k);
        member.multiplier = multipliers[k];
        if (!intervals.get(member.row).isEquality() && -member.side * multipliers[k] > most) {
          most = -member.side * multipliers[k];
          pulling = k;
        }
      }
      if (pulling < 0) {
        return;
      }
      release(pulling);
    }
  }

  /** The rows that are neither tight nor met, the worst first. */
  private List<Broken> broken(IntToDoubleFunction at, List<Interval> intervals, Effort effort) {
    double[] values = new double[intervals.size()];
    Arrays.setAll(values, at);
    double size = Vectors.maxAbs(values);
    boolean[] isTight = new boolean[values.length];
    tight.forEach(member -> isTight[member.row] = true);
    List<Broken> broken = new ArrayList<>();
    for (int row = 0; row < values.length; row++) {
      Interval interval = intervals.get(row);
      double radius = interval.radius();
      double scale = radius > 0 && Double.isFinite(radius) ? radius : size;
      double tolerance = effort.absolute + effort.relative * scale;
      double miss = interval.miss(values[row]);
      if (!isTight[row] && miss > tolerance) {
        broken.add(new Broken(row, miss, tolerance));
      }
    }
    broken.sort(Comparator.comparingDouble(row -> -row.miss));
    return broken;
  }

  /** Raises a row's multiplier until it is met, releasing each row whose own reaches zero. */
  private boolean admit(int row, double value, Rows rows, List<Interval> intervals) {
    Interval interval = intervals.get(row);
    int side = interval.lower() - value > value - interval.upper() ? 1 : -1;
    double miss = interval.miss(value);
    double ridge = interval.give() * interval.give();
    int[] others = Arrays.copyOf(tightRows(), tight.size() + 1);
    others[tight.size()] = row;
    double[] products = rows.products(row, others);
    double own = products[tight.size()] + ridge;
    double raised = 0;
    while (true) {
      double[] within = factor.forward(products);
      // The row's own slack is a direction that no other row has, whatever rounding says.
      double across = Math.max(ridge, own - Vectors.dot(within, within));
      double[] shares = factor.backward(within);
      double step =
          ridge > 0 || across > DEPENDENT * own ? (miss / across) : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int k = 0; k < shares.length; k++) {
        Tight member = tight.get(k);
        double fall = member.side * side * shares[k];
        if (fall > 0
            && member.side * member.multiplier < step * fall
            && !intervals.get(member.row).isEquality()) {
          step = Math.max(0, member.side * member.multiplier / fall);
          blocking = k;
        }
      }
      if (Double.isInfinite(step)) {
        return false;
      }
      for (int k = 0; k < shares.length; k++) {
        tight.get(k).multiplier -= side * step * shares[k];
      }
      raised += step;
      if (blocking < 0) {
        factor.append(within, across);
        tight.add(new Tight(row, side, side * raised));
        return true;
      }
      miss -= step * across;
      System.arraycopy(products, blocking + 1, products, blocking, tight.size() - blocking - 1);
      release(blocking);
    }
  }

  private void release(int index) {
    tight.remove(index);
    factor.remove(index);
  }
}

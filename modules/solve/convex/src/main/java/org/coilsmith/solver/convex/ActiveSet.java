package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The shortest vector u whose products with some unit rows lie in given intervals, by the dual
 * method of Goldfarb and Idnani. It sees only the rows' products with each other, and u is the sum
 * of the rows that bind, times their multipliers. Those rows are kept from one solve to the next.
 */
final class ActiveSet {
  /** A row whose squared distance from the span of the active ones is below this lies in it. */
  private static final double DEPENDENT = 1e-14;

  /** The share of an interval's width by which it may be missed. */
  private static final double SLACK = 1e-9;

  private static final int MOST_STEPS_PER_ROW = 30;

  private final List<Member> active = new ArrayList<>();

  /** A row that binds. Its multiplier has the sign of its side: 1 at the lower end, else -1. */
  private static final class Member {
    final int row;
    final int side;
    double multiplier;

    /** Its row of the Cholesky factor of the active rows' products. */
    final double[] factor;

    Member(int row, int side, double multiplier, double[] factor) {
      this.row = row;
      this.side = side;
      this.multiplier = multiplier;
      this.factor = factor;
    }
  }

  /** For each row, the middle of its interval and half its width, which is 0 for an equality. */
  record Intervals(double[] centres, double[] radii) {
    double end(int row, int side) {
      return centres[row] - side * radii[row];
    }
  }

  int size() {
    return active.size();
  }

  /** The multipliers of the rows, or nothing if the intervals seem to exclude each other. */
  Optional<double[]> solve(List<double[]> products, Intervals intervals, Progress progress) {
    int count = products.size();
    resume(intervals);
    for (int left = MOST_STEPS_PER_ROW * count; left >= 0; left--) {
      progress.checkCancelled();
      double[] values = new double[count];
      double[] multipliers = new double[count];
      for (Member member : active) {
        Vectors.addScaled(values, member.multiplier, products.get(member.row));
        multipliers[member.row] = member.multiplier;
      }
      int row = worst(values, intervals);
      if (row < 0) {
        return Optional.of(multipliers);
      }
      int side = values[row] < intervals.centres[row] ? 1 : -1;
      double miss = side * (intervals.end(row, side) - values[row]);
      if (!admit(row, side, miss, products.get(row), intervals)) {
        break;
      }
    }
    active.clear();
    return Optional.empty();
  }

  /** Puts the active rows at the ends of their new intervals, without those that would pull. */
  private void resume(Intervals intervals) {
    while (true) {
      double[] ends = active.stream().mapToDouble(m -> intervals.end(m.row, m.side)).toArray();
      double[] multipliers = backward(forward(ends));
      int pulling = -1;
      double most = 0;
      for (int k = 0; k < multipliers.length; k++) {
        Member member = active.get(k);
        member.multiplier = multipliers[k];
        if (intervals.radii[member.row] > 0 && -member.side * multipliers[k] > most) {
          most = -member.side * multipliers[k];
          pulling = k;
        }
      }
      if (pulling < 0) {
        return;
      }
      drop(pulling);
    }
  }

  /** The row that lies furthest outside its interval, or -1. */
  private int worst(double[] values, Intervals intervals) {
    double size = Vectors.maxAbs(values);
    active.forEach(member -> values[member.row] = intervals.centres[member.row]);
    int worst = -1;
    double most = 0;
    for (int i = 0; i < values.length; i++) {
      double radius = intervals.radii[i];
      double miss = Math.abs(values[i] - intervals.centres[i]) - radius;
      if (miss > most && miss > SLACK * (radius > 0 ? radius : size)) {
        most = miss;
        worst = i;
      }
    }
    return worst;
  }

  /** Raises a row's multiplier until it is met, dropping each row whose own reaches zero. */
  private boolean admit(int row, int side, double miss, double[] products, Intervals intervals) {
    double raised = 0;
    while (true) {
      double[] within = new double[active.size()];
      Arrays.setAll(within, k -> products[active.get(k).row]);
      forward(within);
      double across = products[row] - Vectors.dot(within, within);
      double[] shares = backward(within.clone());
      double step = across > DEPENDENT ? (miss / across) : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int k = 0; k < shares.length; k++) {
        Member member = active.get(k);
        double fall = member.side * side * shares[k];
        if (intervals.radii[member.row] > 0
            && fall > 0
            && member.side * member.multiplier < step * fall) {
          step = Math.max(0, member.side * member.multiplier / fall);
          blocking = k;
        }
      }
      if (Double.isInfinite(step)) {
        return false;
      }
      for (int k = 0; k < shares.length; k++) {
        active.get(k).multiplier -= side * step * shares[k];
      }
      raised += step;
      if (blocking < 0) {

        double[] factor = Arrays.copyOf(within, within.length + 1);
        factor[within.length] = Math.sqrt(across);
        active.add(new Member(row, side, side * raised, factor));
        return true;
      }
      miss -= step * Math.max(0, across);
      drop(blocking);
    }
  }

  /** Removes a row, and rotates the columns of the factor back into a triangle. */
  private void drop(int index) {
    active.remove(index);

    double[] cosines = new double[active.size()];
    double[] sines = new double[active.size()];
    for (int k = index; k < active.size(); k++) {
      double[] row = active.get(k).factor;
      for (int j = index; j < k; j++) {
        double first = row[j];
        row[j] = cosines[j] * first + sines[j] * row[j + 1];
        row[j + 1] = cosines[j] * row[j + 1] - sines[j] * first;
      }
      double length = Math.sqrt(row[k] * row[k] + row[k + 1] * row[k + 1]);
      cosines[k] = row[k] / length;
      sines[k] = row[k + 1] / length;
      row[k] = length;
    }
  }

  /** Divides by the factor, in place. */
  private double[] forward(double[] b) {
    for (int k = 0; k < b.length; k++) {
      double[] row = active.get(k).factor;
      b[k] = (b[k] - Vectors.dot(row, 0, b, 0, k)) / row[k];
    }
    return b;
  }

  /** Divides by the factor's transpose, in place. */
  private double[] backward(double[] b) {
    for (int k = b.length - 1; k >= 0; k--) {
      double[] row = active.get(k).factor;
      double value = b[k] / row[k];
      b[k] = value;
      for (int j = 0; j < k; j++) {
        b[j] -= value * row[j];
      }
    }
    return b;
  }
}

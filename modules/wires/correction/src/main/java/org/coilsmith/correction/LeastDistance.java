package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The vector nearest to a centre that meets many inequalities, by Goldfarb and Idnani's dual
 * method. Every row may give a little at a quadratic cost, so there is always an answer. It suits
 * problems where few of the rows end up tight.
 */
final class LeastDistance {
  private static final double MET = 1e-3;
  private static final double SAFE_EXCESS = 0.03;
  private static final double BAND_GIVE = 1e-3;
  private static final int BATCH = 40;
  private static final int MOST_TIGHT = 700;
  private static final int MOST_PASSES = 120;

  private final List<Row> rows = new ArrayList<>();
  private final double[] centre;
  private final double[] point;

  /** The tight rows, their multipliers, and the Cholesky factor of their Gram matrix. */
  private final List<Row> tight = new ArrayList<>();

  private final double[] multipliers = new double[MOST_TIGHT + 1];
  private final List<double[]> factor = new ArrayList<>();

  /** The inequality values . u <= bound + give * slack, for a slack that costs its square. */
  private static final class Row {
    final int @Nullable [] columns;
    final double[] values;
    final double bound;
    final double ridge;
    boolean isTight;
    double excess;

    Row(int @Nullable [] columns, double[] values, double bound, double give) {
      this.columns = columns;
      this.values = values;
      this.bound = bound;
      this.ridge = give * give;
    }

    double dot(double[] u) {
      if (columns == null) {
        return Vectors.dot(values, u);
      }
      double sum = 0;
      for (int k = 0; k < columns.length; k++) {
        sum += values[k] * u[columns[k]];
      }
      return sum;
    }

    void addTo(double[] u, double multiple) {
      if (columns == null) {
        Vectors.addScaled(u, multiple, values);
        return;
      }
      for (int k = 0; k < columns.length; k++) {
        u[columns[k]] += multiple * values[k];
      }
    }
  }

  LeastDistance(double[] centre) {
    this.centre = centre;
    this.point = centre.clone();
  }

  /** Asks that |present + row . u| <= width + give u[excess]; all bands share that unknown. */
  void addBand(double[] row, double present, double width, int excess, double give) {
    double[] opposite = Vectors.scaled(row, -1);
    row[excess] = -give;
    opposite[excess] = -give;
    rows.add(new Row(null, row, width - present, BAND_GIVE));
    rows.add(new Row(null, opposite, width + present, BAND_GIVE));
  }

  /** Asks that the values times the unknowns in these columns be at most the bound. */
  void addSparse(int[] columns, double[] values, double bound, double give) {
    rows.add(new Row(columns, values, bound, give));
  }

  /** As {@link #addSparse}, for a row that is known to be broken at the centre. */
  void require(int[] columns, double[] values, double bound, double give) {
    addSparse(columns, values, bound, give);
    tighten(rows.get(rows.size() - 1));
  }

  /**
   * The answer; or, if too many rows are tight, the last point on the way to it, which breaks some.
   */
  double[] solve(Progress progress) {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      progress.checkCancelled();
      List<Row> broken = new ArrayList<>();
      for (Row row : rows) {
        row.excess = row.isTight ? 0 : row.dot(point) - row.bound;
        if (row.excess > MET) {
          broken.add(row);
        }
      }
      if (broken.isEmpty() || tight.size() >= MOST_TIGHT) {
        break;
      }
      broken.sort(Comparator.comparingDouble(row -> -row.excess));
      int added = 0;
      for (Row row : broken) {
        if (added < BATCH
            && tight.size() < MOST_TIGHT
            && row.dot(point) - row.bound > Math.max(MET, row.excess / 2)) {
          tighten(row);
          added++;
        }
      }
    }

    return point;
  }

  /** The share of a step from zero that keeps every sparse row that zero keeps, give or take. */
  double safeShare(double[] step) {
    double share = 1;
    for (Row row : rows) {
      if (row.columns != null && row.bound >= 0) {
        double allowed = row.bound + SAFE_EXCESS;
        share = Math.min(share, allowed / Math.max(allowed, row.dot(step)));
      }
    }
    return share;
  }

  /** Raises a row's multiplier until it holds, releasing tight rows whose multipliers reach 0. */
  private void tighten(Row row) {
    double[] dense = new double[point.length];
    row.addTo(dense, 1);
    double[] products = new double[tight.size()];
    Arrays.setAll(products, k -> tight.get(k).dot(dense));
    double own = row.dot(dense) + row.ridge;
    double excess = row.dot(point) - row.bound;
    double multiplier = 0;
    while (true) {
      int count = tight.size();
      double[] reduced = forward(products, count);
      double[] rates = backward(reduced, count);
      double pivot = Math.max(row.ridge, own - Vectors.dot(reduced, 0, reduced, 0, count));
      double step = excess / pivot;
      int released = -1;
      for (int k = 0; k < count; k++) {
        if (rates[k] > 0 && multipliers[k] < step * rates[k]) {
          step = multipliers[k] / rates[k];
          released = k;
        }
      }
      for (int k = 0; k < count; k++) {
        multipliers[k] -= step * rates[k];
      }
      multiplier += step;
      excess -= step * pivot;
      if (released < 0) {
        reduced[count] = Math.sqrt(pivot);
        factor.add(reduced);
        tight.add(row);
        row.isTight = true;
        multipliers[count] = multiplier;
        break;
      }
      System.arraycopy(products, released + 1, products, released, count - released - 1);
      release(released);
    }
    System.arraycopy(centre, 0, point, 0, point.length);
    for (int k = 0; k < tight.size(); k++) {
      tight.get(k).addTo(point, -multipliers[k]);
    }
  }

  /** Takes a row out, and rotates the factor back to a triangle. */
  private void release(int index) {
    tight.remove(index).isTight = false;
    factor.remove(index);
    System.arraycopy(multipliers, index + 1, multipliers, index, tight.size() - index);
    for (int k = index; k < factor.size(); k++) {
      double[] leading = factor.get(k);
      double length = Math.sqrt(leading[k] * leading[k] + leading[k + 1] * leading[k + 1]);
      double cos = leading[k] / length;
      double sin = leading[k + 1] / length;
      for (int i = k; i < factor.size(); i++) {
        double[] line = factor.get(i);
        double first = line[k];
        line[k] = cos * first + sin * line[k + 1];
        line[k + 1] = cos * line[k + 1] - sin * first;
      }
    }
  }

  private double[] forward(double[] right, int count) {
    double[] result = new double[count + 1];
    for (int i = 0; i < count; i++) {
      result[i] = (right[i] - Vectors.dot(factor.get(i), 0, result, 0, i)) / factor.get(i)[i];
    }
    return result;
  }

  private double[] backward(double[] right, int count) {
    double[] result = right.clone();
    for (int i = count - 1; i >= 0; i--) {
      double[] line = factor.get(i);
      double value = result[i] / line[i];
      result[i] = value;
      for (int j = 0; j < i; j++) {
        result[j] -= line[j] * value;
      }
    }
    return result;
  }
}

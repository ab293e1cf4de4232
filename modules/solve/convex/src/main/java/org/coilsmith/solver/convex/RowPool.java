package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * The rows that have come near their bounds so far, whitened and scaled to unit length, with their
 * products. None of that depends on the bounds, so it serves every tolerance and strength.
 *
 * <p>A free offset is one more unknown, which is given a slight cost for moving.
 *
 * <p>A unit row has n + 1 entries, the last for the offset. The products are rows × rows.
 */
final class RowPool {
  /** For fewer rows than this, handing the factor to the native library is not worth the copy. */
  private static final int FEW_ROWS = 6;

  /** How much more easily the offset moves a field value than the current does. */
  private static final double OFFSET_EASE = 30;

  /** Room for further products, so that not every batch copies all the rows. */
  private static final int SPARE_ROOM = 400;

  /** Keeps the scale of a zero row finite. */
  private static final double LEAST_LENGTH = 1e-150;

  private final Whitening whitening;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Matrix> batches = new ArrayList<>();
  private final List<double[]> products = new ArrayList<>();
  private double offsetUnit;

  /**
   * A row on its way in.
   *
   * @param index the point of that requirement; the row may mix the point's components
   * @param offset whether the free offset is taken from its value
   */
  record Row(int requirement, int index, boolean offset, double[] values) {}

  /** A row that is held; its physical value is its length times that of the unit row. */
  record Entry(int requirement, int index, boolean offset, double length) {}

  /** A current, how far the offset has moved in T, and the squared length of the two. */
  record Point(double[] x, double shift, double squared) {}

  RowPool(Whitening whitening) {
    this.whitening = whitening;
  }

  /** A U^-1, by whichever way is quicker for so many rows. */
  static Matrix whiten(Whitening whitening, Matrix rows) {
    return rows.rows() >= FEW_ROWS
        ? whitening.whitenRows(rows)
        : Matrix.ofRows(
            IntStream.range(0, rows.rows())
                .mapToObj(i -> whitening.whitenRow(rows.row(i)))
                .toArray(double[][]::new));
  }

  List<Entry> entries() {
    return entries;
  }

  /** Row i holds the products of unit row i with all; it may be longer than their number. */
  List<double[]> products() {
    return products;
  }

  void add(List<Row> rows) {
    int n = whitening.size();
    Matrix raw = Matrix.zeros(rows.size(), n);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(rows.get(i).values, 0, raw.data(), i * n, n);
    }
    Matrix whitened = whiten(whitening, raw);
    Matrix batch = Matrix.zeros(rows.size(), n + 1);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double[] wide = Arrays.copyOf(whitened.row(i), n + 1);
      if (row.offset) {
        offsetUnit = offsetUnit > 0 ? offsetUnit : OFFSET_EASE * Vectors.norm(wide);
        wide[n] = -offsetUnit;
      }
      double length = Math.max(LEAST_LENGTH, Vectors.norm(wide));
      System.arraycopy(Vectors.scaled(wide, 1 / length), 0, batch.data(), i * (n + 1), n + 1);
      entries.add(new Entry(row.requirement, row.index, row.offset, length));
    }
    batches.add(batch);
    addProducts(batch);
  }

  /** The sum of the unit rows times their multipliers. */
  Point point(double[] multipliers) {
    int n = whitening.size();
    double[] u = new double[n + 1];
    int first = 0;
    for (Matrix batch : batches) {
      double[] part = Arrays.copyOfRange(multipliers, first, first + batch.rows());
      Vectors.addScaled(u, 1, batch.transposeTimes(part));
      first += batch.rows();
    }
    return new Point(whitening.unwhiten(Arrays.copyOf(u, n)), u[n] * offsetUnit, Vectors.dot(u, u));
  }

  private void addProducts(Matrix fresh) {
    int before = products.size();
    int count = before + fresh.rows();
    int room =
        before > 0 && products.get(0).length >= count ? products.get(0).length : count + SPARE_ROOM;
    products.replaceAll(row -> row.length == room ? row : Arrays.copyOf(row, room));
    IntStream.range(before, count).forEach(i -> products.add(new double[room]));
    int first = 0;
    for (Matrix batch : batches) {
      Matrix part = batch.timesTransposed(fresh);
      for (int i = 0; i < part.rows(); i++) {
        for (int j = 0; j < part.columns(); j++) {
          products.get(first + i)[before + j] = part.get(i, j);
          products.get(before + j)[first + i] = part.get(i, j);
        }
      }
      first += batch.rows();
    }
  }
}

package org.coilsmith.numerics;

import java.nio.DoubleBuffer;
import org.coilsmith.numerics.api.NumericalException;

/**
 * OpenBLAS on windows of any size, through three native tiles that are reused. Handing it Java
 * arrays would copy each whole, there and back, into fresh memory, which doubles a product's time.
 * For one thread at a time.
 */
final class TiledBlas {
  private final Routines routines;
  private final int longestEdge;
  private final NativeTile first = new NativeTile();
  private final NativeTile second = new NativeTile();
  private final NativeTile result = new NativeTile();

  TiledBlas(Routines routines, int longestEdge) {
    this.routines = routines;
    this.longestEdge = longestEdge;
  }

  /** C = factor A B, or with that added to C. */
  void multiply(double factor, MatrixView a, MatrixView b, boolean add, MatrixView c) {
    int height = edge(c.rows());
    int width = edge(c.columns());
    for (int i = 0; i < c.rows(); i += height) {
      for (int j = 0; j < c.columns(); j += width) {
        multiplyTile(
            factor,
            a.rows(i, height),
            b.columns(j, width),
            add,
            c.rows(i, height).columns(j, width));
      }
    }
  }

  /** Writes the lower triangle of A A' into C, which must hold zeros. */
  void gram(MatrixView a, MatrixView c) {
    int edge = edge(c.rows());
    for (int i = 0; i < c.rows(); i += edge) {
      MatrixView band = c.rows(i, edge);
      multiply(1, a.rows(i, edge), a.rows(0, i).transpose(), false, band.columns(0, i));
      addSquare(1, a.rows(i, edge), band.columns(i, edge));
    }
  }

  /** Replaces the lower triangle by its Cholesky factor. */
  void factor(MatrixView a) {
    int edge = edge(a.rows());
    for (int i = 0; i < a.rows(); i += edge) {
      MatrixView left = a.rows(i, edge).columns(0, i);
      MatrixView diagonal = a.rows(i, edge).columns(i, edge);
      divideRows(a.rows(0, i).columns(0, i), left);
      addSquare(-1, left, diagonal);
      int n = diagonal.rows();
      // LAPACK reads the tile as its column-major transpose, which spares it a copy.
      int status = routines.potrf(n, result.load(diagonal));
      check(status, "The matrix is not positive definite");
      result.store(diagonal);
    }
  }

  /** Replaces the rows by rows L'^-1. */
  void divideRows(MatrixView lower, MatrixView rows) {
    int width = edge(lower.rows());
    int height = edge(rows.rows());
    for (int j = 0; j < lower.rows(); j += width) {
      MatrixView band = lower.rows(j, width);
      if (j > 0) {
        multiply(
            -1, rows.columns(0, j), band.columns(0, j).transpose(), true, rows.columns(j, width));
      }
      DoubleBuffer diagonal = first.load(band.columns(j, width));
      for (int i = 0; i < rows.rows(); i += height) {
        MatrixView part = rows.rows(i, height).columns(j, width);
        routines.trsm(part.rows(), part.columns(), diagonal, result.load(part));
        result.store(part);
      }
    }
  }

  /** Turns LAPACK's status into an exception. */
  static void check(int status, String meaning) {
    if (status != 0) {
      throw new NumericalException(
          status > 0 ? meaning : "The matrix holds a value that is not a number");
    }
  }

  private void multiplyTile(double factor, MatrixView a, MatrixView b, boolean add, MatrixView c) {
    DoubleBuffer sum = add ? result.load(c) : result.reserve(c);
    int depth = edge(a.columns());
    for (int k = 0; k < a.columns(); k += depth) {
      MatrixView left = a.columns(k, depth);
      MatrixView right = b.rows(k, depth);
      routines.gemm(
          left.flipped(),
          right.flipped(),
          c.rows(),
          c.columns(),
          left.columns(),
          factor,
          first.load(left),
          left.width(),
          second.load(right),
          right.width(),
          add || k > 0 ? 1 : 0,
          sum,
          c.width());
    }
    result.store(c);
  }

  /** Adds factor A A' to the lower triangle of one tile. */
  private void addSquare(double factor, MatrixView a, MatrixView c) {
    if (a.columns() == 0) {
      return;
    }
    DoubleBuffer sum = result.load(c);
    int depth = edge(a.columns());
    for (int k = 0; k < a.columns(); k += depth) {
      MatrixView part = a.columns(k, depth);
      routines.syrk(
          part.flipped(),
          c.rows(),
          part.columns(),
          factor,
          first.load(part),
          part.width(),
          sum,
          c.width());
    }
    result.store(c);
  }

  /** The edge that cuts a length into the fewest equal tiles. */
  private int edge(int length) {
    int tiles = Math.max(1, (length + longestEdge - 1) / longestEdge);
    return (length + tiles - 1) / tiles;
  }
}

package org.coilsmith.numerics.cone;

import java.util.Arrays;
import java.util.Objects;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.jspecify.annotations.Nullable;

/** The unknowns v = (x, extras), and the coordinates y = (span x, extras) that dense rows see. */
public final class UnknownSpace {
  final int unknowns;
  final int extras;
  private final @Nullable Matrix span;

  /** Without a span, dense rows act on the unknowns themselves. */
  public UnknownSpace(int unknowns, int extras, @Nullable Matrix span) {
    this.unknowns = unknowns;
    this.extras = extras;
    this.span = span == null ? null : withExtras(span, extras);
  }

  /** The block-diagonal matrix of this one and an identity. */
  static Matrix withExtras(Matrix a, int extras) {
    if (extras == 0) {
      return a;
    }
    Matrix result = Matrix.zeros(a.rows() + extras, a.columns() + extras);
    for (int i = 0; i < a.rows(); i++) {
      System.arraycopy(a.data(), i * a.columns(), result.data(), i * result.columns(), a.columns());
    }
    for (int k = 0; k < extras; k++) {
      result.data()[(a.rows() + k) * result.columns() + a.columns() + k] = 1;
    }
    return result;
  }

  public int size() {
    return unknowns + extras;
  }

  /** The number of dense coordinates. */
  public int width() {
    return span == null ? size() : span.rows();
  }

  double[] coordinates(double[] v) {
    return span == null ? v : span.times(v);
  }

  /** The whole gradient, from its part in the unknowns and its part in the coordinates. */
  double[] gather(double[] v, double[] y) {
    return Vectors.plus(v, 1, span == null ? y : span.transposeTimes(y));
  }

  /** Rows on the coordinates, as rows on the unknowns. */
  Matrix rows(Matrix rows) {
    return span == null ? rows : rows.times(span);
  }

  /** A symmetric matrix on the coordinates, as one on the unknowns. */
  Matrix form(Matrix form) {
    return span == null ? form : span.transposeTimes(form.times(span));
  }

  /** The main unknowns' part of one row of the span. */
  double[] spanRow(int row) {
    return Arrays.copyOf(Objects.requireNonNull(span).row(row), unknowns);
  }
}

package org.coilsmith.numerics.cone;

import java.util.Arrays;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/** Cones whose tails are consecutive dense rows, less a centre. */
public final class DenseBlock extends Block {
  private final Matrix rows;
  private final int headColumn;
  private final double headFactor;

  /** The radius may grow with an extra, whose dense coordinates start at the given column. */
  public DenseBlock(
      Matrix rows, int group, double[] centre, ConeProgram.Radius radius, int firstExtra) {
    super(rows.rows() / group, group + 1);
    this.rows = rows;
    this.headColumn = radius.extra() < 0 ? -1 : firstExtra + radius.extra();
    this.headFactor = radius.factor();
    for (int i = 0; i < count; i++) {
      constant[i * size] = radius.constant();
      for (int k = 0; k < group; k++) {
        constant[i * size + 1 + k] = -centre[i * group + k];
      }
    }
  }

  @Override
  double[] times(double[] v, double[] y) {
    double[] tails = rows.times(y);
    double[] s = new double[constant.length];
    for (int at = 0, row = 0; at < s.length; at++) {
      s[at] = at % size > 0 ? tails[row++] : headColumn < 0 ? 0 : headFactor * y[headColumn];
    }
    return s;
  }

  @Override
  void addTransposed(double[] z, double[] v, double[] y) {
    double[] tails = new double[rows.rows()];
    for (int at = 0, row = 0; at < z.length; at++) {
      if (at % size > 0) {
        tails[row++] = z[at];
      } else if (headColumn >= 0) {
        y[headColumn] += headFactor * z[at];
      }
    }
    Vectors.addScaled(y, 1, rows.transposeTimes(tails));
  }

  @Override
  void addCurvature(Scaling scaling, NewtonMatrix curvature) {
    curvature.addDense(roots(scaling).columnGram());
    if (headColumn < 0) {
      return;
    }
    double[] mixed = new double[rows.rows()];
    double corner = 0;
    for (int i = 0; i < count; i++) {
      double head = scaling.w[i * size];
      double weight = headFactor / (scaling.eta[i] * scaling.eta[i]);
      corner += weight * headFactor * (2 * head * head - 1);
      for (int k = 1; k < size; k++) {
        mixed[i * (size - 1) + k - 1] = -2 * weight * head * scaling.w[i * size + k];
      }
    }
    double[] border = rows.transposeTimes(mixed);
    border[headColumn] += corner / 2;
    curvature.addDenseBorder(headColumn, border);
  }

  /** The rows times the root of the tails' part of W^-2, which is (I + 2 w w') / eta^2. */
  private Matrix roots(Scaling scaling) {
    int group = size - 1;
    int width = rows.columns();
    if (group == 1) {
      double[] factors = new double[count];
      Arrays.setAll(
          factors, i -> Math.sqrt(1 + 2 * Math.pow(scaling.w[2 * i + 1], 2)) / scaling.eta[i]);
      return rows.scaledRows(factors);
    }
    Matrix roots = Matrix.zeros(rows.rows(), width);
    for (int i = 0; i < count; i++) {
      double[] along = new double[width];
      for (int k = 0; k < group; k++) {
        Vectors.addScaled(along, scaling.w[i * size + 1 + k], rows.row(i * group + k));
      }
      double stretch = 2 / (1 + Math.sqrt(1 + 2 * scaling.tailDot(scaling.w, scaling.w, i * size)));
      for (int k = 0; k < group; k++) {
        int from = (i * group + k) * width;
        double factor = stretch * scaling.w[i * size + 1 + k];
        for (int j = 0; j < width; j++) {
          roots.data()[from + j] = (rows.data()[from + j] + factor * along[j]) / scaling.eta[i];
        }
      }
    }
    return roots;
  }
}

package org.coilsmith.numerics.cone;

import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * A Newton system as one dense matrix, with the equalities by their Schur complement.
 *
 * <p>With H = L L' of n × n and the k equalities E of k × n:
 *
 * <pre>
 * F = E L'⁻¹,   u = L⁻¹ force
 * F F' dn = miss − F u,   dv = L'⁻¹ (u + F' dn)
 * </pre>
 */
final class DenseNewton implements Newton {
  /** Fewer equalities are whitened one at a time, which saves copying the factor. */
  private static final int FEW_ROWS = 8;

  /** Shares of the diagonal that are added, in turn, until rounding leaves a matrix definite. */
  static final double[] JITTERS = {1e-15, 1e-13, 1e-11, 1e-9, 1e-7};

  private final Cholesky factor;
  private final Matrix whitened;
  private final Cholesky schur;

  /** Overwrites the matrix. */
  DenseNewton(Matrix matrix, Matrix equalities) {
    factor = factor(matrix);
    if (equalities.rows() > 0 && equalities.rows() < FEW_ROWS) {
      // For a few rows this is quicker than handing the factor to the native library.
      whitened =
          Matrix.ofRows(
              IntStream.range(0, equalities.rows())
                  .mapToObj(i -> factor.whitenRow(equalities.row(i)))
                  .toArray(double[][]::new));
    } else {
      whitened = factor.whitenRows(equalities);
    }
    schur = factor(whitened.rowGram());
  }

  /** The matrix of all the parts; the dense matrices of forms are kept in the given map. */
  static Matrix assemble(
      NewtonMatrix curvature, UnknownSpace space, Map<QuadraticForm, Matrix> known) {
    Matrix matrix = space.form(curvature.dense);
    double[] data = matrix.data();
    int size = space.size();
    SparseMatrix sparse = curvature.sparse();
    for (int i = 0; i < size; i++) {
      for (int k = sparse.start(i); k < sparse.start(i + 1); k++) {
        data[i * size + sparse.column(k)] += sparse.value(k);
      }
    }
    for (NewtonMatrix.Form part : curvature.forms) {
      double[] form = known.computeIfAbsent(part.form(), QuadraticForm::dense).data();
      for (int i = 0; i < space.unknowns; i++) {
        for (int j = 0; j <= i; j++) {
          data[i * size + j] += part.factor() * form[i * space.unknowns + j];
        }
      }
    }
    for (double[] outer : curvature.outers) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          data[i * size + j] += outer[i] * outer[j];
        }
      }
    }
    return matrix;
  }

  /** Factors a matrix that is definite but for rounding, and may change its diagonal. */
  static Cholesky factor(Matrix matrix) {
    int size = matrix.rows();
    for (int attempt = 0; ; attempt++) {
      for (int i = 0; i < size; i++) {
        double diagonal = matrix.get(i, i);
        // An unknown that nothing depends on stays where it is.
        matrix.data()[i * size + i] = diagonal == 0 ? 1 : diagonal * (1 + JITTERS[attempt]);
      }
      try {
        return Cholesky.of(matrix);
      } catch (NumericalException e) {
        if (attempt == JITTERS.length - 1) {
          throw e;
        }
      }
    }
  }

  @Override
  public Step solve(double[] force, double[] miss) {
    double[] u = factor.whitenRow(force);
    double[] multipliers = schur.solve(Vectors.plus(miss, -1, whitened.times(u)));
    Vectors.addScaled(u, 1, whitened.transposeTimes(multipliers));
    return new Step(factor.unwhiten(u), multipliers);
  }
}

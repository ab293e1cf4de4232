package org.coilsmith.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.SymmetricEigen;
import org.coilsmith.numerics.api.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Pure Java: for small matrices, and for all of them where OpenBLAS has no binary. */
final class EjmlBackend implements Backend {
  @Override
  public String name() {
    return "EJML";
  }

  @Override
  public void multiply(Matrix a, boolean flipA, Matrix b, boolean flipB, Matrix result) {
    CommonOps_DDRM.mult(
        view(flipA ? a.transpose() : a), view(flipB ? b.transpose() : b), view(result));
  }

  @Override
  public void subtractProduct(Matrix a, Matrix b, Matrix result) {
    CommonOps_DDRM.multAddTransB(-1, view(a), view(b), view(result));
  }

  @Override
  public Matrix gram(Matrix a, boolean ofColumns) {
    int n = ofColumns ? a.columns() : a.rows();
    Matrix result = Matrix.zeros(n, n);
    multiply(a, ofColumns, a, !ofColumns, result);
    return result;
  }

  @Override
  public void factor(Matrix a) {
    int n = a.rows();
    DMatrixRMaj matrix = view(a);
    var cholesky = DecompositionFactory_DDRM.chol(n, true);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        matrix.set(j, i, matrix.get(i, j));
      }
    }
    check(cholesky.decompose(matrix), "The matrix is not positive definite");
    System.arraycopy(cholesky.getT(null).data, 0, a.data(), 0, n * n);
    check(Double.isFinite(a.get(n - 1, n - 1)), "The matrix holds a value that is not a number");
  }

  @Override
  public void divideRows(Matrix lower, Matrix rows) {
    int n = lower.rows();
    for (int i = 0; i < rows.rows(); i++) {
      double[] row = rows.row(i);
      TriangularSolver_DDRM.solveL(lower.data(), row, n);
      System.arraycopy(row, 0, rows.data(), i * n, n);
    }
  }

  @Override
  public Matrix solve(Matrix a, Matrix rightSides) {
    Matrix solution = Matrix.zeros(rightSides.rows(), rightSides.columns());
    boolean solved = CommonOps_DDRM.solve(view(a), view(rightSides), view(solution));
    check(solved && Double.isFinite(Vectors.maxAbs(solution.data())), "The matrix is singular");
    return solution;
  }

  @Override
  public SymmetricEigen eigen(Matrix a) {
    int n = a.rows();
    if (n == 0) {
      return new SymmetricEigen(new double[0], a);
    }
    var eigen = DecompositionFactory_DDRM.eig(n, true, true);
    check(eigen.decompose(view(a).copy()), "The eigenvalues did not converge");
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
            .toList();
    return new SymmetricEigen(
        order.stream().mapToDouble(i -> eigen.getEigenvalue(i).real).toArray(),
        Matrix.ofRows(
            order.stream()
                .map(i -> Objects.requireNonNull(eigen.getEigenVector(i)).data)
                .toArray(double[][]::new)));
  }

  @Override
  public Svd svd(Matrix a) {
    var svd = DecompositionFactory_DDRM.svd(a.rows(), a.columns(), true, true, true);
    check(svd.decompose(view(a).copy()), "The singular values did not converge");
    int k = Math.min(a.rows(), a.columns());
    DMatrixRMaj left = svd.getU(null, true);
    DMatrixRMaj right = svd.getV(null, true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), k);
    SingularOps_DDRM.descendingOrder(left, true, values, k, right, true);
    return new Svd(copy(left), values, copy(right));
  }

  private static DMatrixRMaj view(Matrix a) {
    return DMatrixRMaj.wrap(a.rows(), a.columns(), a.data());
  }

  private static Matrix copy(DMatrixRMaj a) {
    return Matrix.wrap(a.numRows, a.numCols, Arrays.copyOf(a.data, a.getNumElements()));
  }

  private static void check(boolean succeeded, String failure) {
    if (!succeeded) {
      throw new NumericalException(failure);
    }
  }
}

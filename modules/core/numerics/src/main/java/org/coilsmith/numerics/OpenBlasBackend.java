package org.coilsmith.numerics;

import static org.coilsmith.numerics.TiledBlas.check;

import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.SymmetricEigen;

/** LAPACK is given each matrix as its column-major transpose, which spares it a copy. */
final class OpenBlasBackend implements Backend {

  /** The threaded LU recurses with half a megabyte a level, and overruns a usual Java stack. */
  private static final long LU_STACK_BYTES = 64L << 20;

  /**
   * A tile of 8 MB. Larger ones are copied less often, but each thread keeps three outside the
   * heap.
   */
  private static final int TILE_EDGE = 1024;

  private final Routines routines;
  private final int tileEdge;
  private final Deque<TiledBlas> idle = new ConcurrentLinkedDeque<>();

  OpenBlasBackend(Routines routines) {
    this(routines, TILE_EDGE);
  }

  OpenBlasBackend(Routines routines, int tileEdge) {
    this.routines = routines;
    this.tileEdge = tileEdge;
    // Links the library now, so that a missing binary shows here.
    factor(Matrix.identity(1));
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public void multiply(Matrix a, boolean flipA, Matrix b, boolean flipB, Matrix result) {
    MatrixView left = MatrixView.of(a).flippedIf(flipA);
    MatrixView right = MatrixView.of(b).flippedIf(flipB);
    run(blas -> blas.multiply(1, left, right, false, MatrixView.of(result)));
  }

  @Override
  public void subtractProduct(Matrix a, Matrix b, Matrix result) {
    run(
        blas ->
            blas.multiply(
                -1, MatrixView.of(a), MatrixView.of(b).transpose(), true, MatrixView.of(result)));
  }

  @Override
  public Matrix gram(Matrix a, boolean ofColumns) {
    MatrixView rows = MatrixView.of(a).flippedIf(ofColumns);
    Matrix gram = Matrix.zeros(rows.rows(), rows.rows());
    run(blas -> blas.gram(rows, MatrixView.of(gram)));
    Backends.mirrorLower(gram);
    return gram;
  }

  @Override
  public void factor(Matrix a) {
    run(blas -> blas.factor(MatrixView.of(a)));
  }

  @Override
  public void divideRows(Matrix lower, Matrix rows) {
    run(blas -> blas.divideRows(MatrixView.of(lower), MatrixView.of(rows)));
  }

  @Override
  public Matrix solve(Matrix a, Matrix rightSides) {
    int n = a.rows();
    Matrix solution = rightSides.transpose();
    double[] factors = a.transpose().data();
    Supplier<Integer> work = () -> routines.gesv(n, solution.rows(), factors, solution.data());
    check(
        CompletableFuture.supplyAsync(
                work, task -> new Thread(null, task, "LU", LU_STACK_BYTES).start())
            .join(),
        "The matrix is singular");
    return solution.transpose();
  }

  @Override
  public SymmetricEigen eigen(Matrix a) {
    int n = a.rows();
    double[] vectors = a.data().clone();
    double[] values = new double[n];
    check(routines.syevd(n, vectors, values), "The eigenvalues did not converge");
    return new SymmetricEigen(values, Matrix.wrap(n, n, vectors));
  }

  @Override
  public Svd svd(Matrix a) {
    if (a.rows() > a.columns()) {
      Svd flipped = svd(a.transpose());
      return new Svd(/* left= */ flipped.right(), flipped.values(), /* right= */ flipped.left());
    }
    int k = a.rows();
    int n = a.columns();
    double[] values = new double[k];
    Matrix right = Matrix.zeros(k, n);
    Matrix left = Matrix.zeros(k, k);
    check(
        routines.gesdd(n, k, a.data().clone(), values, right.data(), left.data()),
        "The singular values did not converge");
    return new Svd(left.transpose(), values, right);
  }

  private void run(Consumer<TiledBlas> work) {
    TiledBlas spare = idle.poll();
    TiledBlas blas = spare == null ? new TiledBlas(routines, tileEdge) : spare;
    try {
      work.accept(blas);
    } finally {
      idle.push(blas);
    }
  }
}

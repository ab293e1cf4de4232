package org.coilsmith.solver.convex;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;

/**
 * Orthonormal rows that span some dense operators to within a cutoff. The field of distant currents
 * has few independent rows, so its thousands of points need only a few hundred coordinates. A space
 * grows from another, and all of them are cached.
 *
 * <p>With V (rank × n) these rows, an operator A of points × n is replaced by its coordinates A V',
 * which act on y = V x.
 */
final class RowSpace {
  /**
   * Mixtures in a batch. Too few take more passes over the operator, and too many a slow
   * decomposition.
   */
  private static final int SKETCH = 128;

  /** Spare rows in a sketch, which make it unlikely to miss a direction that matters. */
  private static final int OVERSAMPLING = 8;

  /** A matrix this small is recognised by its values, since each run makes it anew. */
  private static final int FEW_ROWS = 16;

  private final int unknowns;
  private final Optional<RowSpace> parent;

  /** The rows that this space adds to its parent's. */
  private final Matrix added;

  /** A space, and the operator that it was last extended by, in its coordinates. */
  record Extension(RowSpace space, Matrix coordinates) {}

  private RowSpace(int unknowns, Optional<RowSpace> parent, Matrix added) {
    this.unknowns = unknowns;
    this.parent = parent;
    this.added = added;
  }

  static RowSpace empty(int unknowns, Job job) {
    return job.cached(
        List.of(RowSpace.class, unknowns),
        () -> new RowSpace(unknowns, Optional.empty(), Matrix.zeros(0, unknowns)));
  }

  Optional<RowSpace> parent() {
    return parent;
  }

  Matrix added() {
    return added;
  }

  int rank() {
    return parent.map(RowSpace::rank).orElse(0) + added.rows();
  }

  Matrix rows() {
    return parent
        .filter(space -> space.rank() > 0)
        .map(space -> Matrix.stack(unknowns, List.of(space.rows(), added)))
        .orElse(added);
  }

  double[] coordinates(double[] x) {
    return Vectors.concat(
        List.of(parent.map(space -> space.coordinates(x)).orElse(new double[0]), added.times(x)));
  }

  /** The space that also holds the operator, but for this share of its size. */
  Extension extend(Matrix operator, double cutoff, Job job) {
    return job.cached(
        List.of(this, identity(operator), cutoff),
        () -> extension(operator, cutoff, job.progress()));
  }

  /** What stands for an operator in a cache key. */
  static Object identity(Matrix operator) {
    return operator.rows() <= FEW_ROWS ? DoubleBuffer.wrap(operator.data()) : operator;
  }

  /** Finds the missing directions from seeded random mixtures of the rows, a batch at a time. */
  private Extension extension(Matrix operator, double cutoff, Progress progress) {
    SplittableRandom random = new SplittableRandom(1);
    Matrix known = rows();
    boolean whole = operator.rows() <= SKETCH;
    for (boolean more = true; more && known.rows() < unknowns; ) {
      progress.checkCancelled();
      Matrix sketch = operator;
      if (!whole) {
        double[] mixing = random.doubles((long) SKETCH * operator.rows(), -1, 1).toArray();
        sketch = Matrix.wrap(SKETCH, operator.rows(), mixing).times(operator);
      }
      double least = cutoff * Vectors.norm(sketch.data());
      // Twice, because the first time leaves rounding as large as the cutoff.
      for (int pass = 0; pass < 2 && known.rows() > 0; pass++) {
        sketch = sketch.plus(-1, sketch.timesTransposed(known).times(known));
      }
      Svd svd = Svd.of(sketch);
      int[] kept = IntStream.range(0, svd.rank()).filter(i -> svd.values()[i] > least).toArray();
      known = Matrix.stack(unknowns, List.of(known, svd.right().selectRows(kept)));
      more = !whole && kept.length > SKETCH - OVERSAMPLING;
    }
    Matrix fresh = known.selectRows(IntStream.range(rank(), known.rows()).toArray());
    return new Extension(
        fresh.rows() == 0 ? this : new RowSpace(unknowns, Optional.of(this), fresh),
        operator.timesTransposed(known));
  }
}

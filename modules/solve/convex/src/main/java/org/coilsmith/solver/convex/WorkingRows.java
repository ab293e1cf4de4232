package org.coilsmith.solver.convex;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SymmetricEigen;

/**
 * The dense rows of one requirement that the program holds so far. Most rows of a long list never
 * bind, so they are added only when a solution comes near them.
 */
final class WorkingRows {
  /** Rows of low rank cost little each, so it takes many to be worth a second solve. */
  private static final int MANY_COMPRESSED = 1500;

  /**
   * These rows are not compressed, so each adds coordinates and far fewer are worth holding back.
   */
  private static final int MANY_POINTWISE = 100;

  /** Rows above this share of the bound come in with those that break it. */
  private static final double NEAR = 0.85;

  /** Rows have a high rank if most of a sample of so many are independent. */
  private static final int RANK_SAMPLE = 400;

  /** A squared singular value above this share of the greatest counts towards the rank. */
  private static final double INDEPENDENT = 1e-11;

  /**
   * The first rows, and each batch, are that many over this. More rows take fewer but slower
   * solves.
   */
  private static final int SEED_DIVISOR = 3;

  /** Where each solve is slow, so many times more rows are held from the start. */
  private static final int DEAR_SOLVES = 4;

  private final Requirement requirement;
  private final boolean uncompressed;
  private final int count;
  private final int batch;
  private final BitSet held = new BitSet();

  /** With all rows, unless they are many and a solve is cheap beside them. */
  WorkingRows(Requirement requirement, boolean cheapSolves, Job job) {
    this.requirement = requirement;
    Matrix rows = requirement.denseRows().get(0);
    count = rows.rows();
    boolean pointwise = requirement.term() instanceof Limit.Pointwise;
    boolean wide =
        !pointwise
            && requirement.rowByRow()
            && count > MANY_COMPRESSED
            && job.cached(List.of(WorkingRows.class, rows), () -> highRank(rows));
    uncompressed = pointwise || wide;
    batch = pointwise ? 2 * MANY_POINTWISE : MANY_COMPRESSED / SEED_DIVISOR;
    int many =
        pointwise ? MANY_POINTWISE : MANY_COMPRESSED * (cheapSolves || wide ? 1 : DEAR_SOLVES);
    if (!requirement.rowByRow() || count <= many) {
      held.set(0, count);
    } else if (!pointwise) {
      new SplittableRandom(1).ints(many / SEED_DIVISOR, 0, count).forEach(held::set);
    }
  }

  /** As the field has on a shield close to the coil. */
  private static boolean highRank(Matrix rows) {
    int[] sample =
        new SplittableRandom(1).ints(0, rows.rows()).distinct().limit(RANK_SAMPLE).toArray();
    double[] squares = SymmetricEigen.of(rows.selectRows(sample).rowGram()).values();
    return squares[RANK_SAMPLE / 10] > INDEPENDENT * squares[RANK_SAMPLE - 1];
  }

  /** Whether only the rows that are held enter the row space, since all would fill it. */
  boolean uncompressed() {
    return uncompressed;
  }

  int[] indices() {
    return held.stream().toArray();
  }

  /** The rows held, each with its components one after another. */
  Matrix interleaved() {
    List<Matrix> components = requirement.denseRows();
    return Matrix.stack(
        components.get(0).columns(),
        held.stream()
            .boxed()
            .flatMap(i -> components.stream().map(rows -> rows.selectRows(i)))
            .toList());
  }

  /** Takes in the rows that this current comes nearest, if it breaks one that is not held. */
  boolean grow(double[] x, double offset, double bound) {
    if (held.cardinality() == count) {
      return false;
    }
    double[] sizes = requirement.sizes(x, offset);
    List<Integer> near =
        IntStream.range(0, count)
            .filter(i -> !held.get(i) && sizes[i] > NEAR * bound)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -sizes[i]))
            .toList();
    if (near.isEmpty() || sizes[near.get(0)] <= bound) {
      return false;
    }
    // The worst rows are neighbours, so half of the batch is spread over the rest.
    int stride = Math.max(1, 2 * near.size() / batch - 1);
    for (int k = 0; k < near.size(); k += k < batch / 2 ? 1 : stride) {
      held.set(near.get(k));
    }
    return true;
  }
}

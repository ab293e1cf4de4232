package org.coilsmith.solver.convex;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.Matrix;

/**
 * The dense rows of one requirement that the program holds so far. Most rows of a long list never
 * bind, so they are added only when a solution comes near them.
 */
final class WorkingRows {
  /** Rows of low rank cost little each, so it takes many to be worth a second solve. */
  private static final int MANY_COMPRESSED = 1500;

  private static final int MANY_POINTWISE = 100;

  /** Rows above this share of the bound come in with those that break it. */
  private static final double NEAR = 0.85;

  private final Requirement requirement;
  private final int count;
  private final int batch;
  private final BitSet held = new BitSet();

  /** With all rows, unless they are many and a solve is cheap beside them. */
  WorkingRows(Requirement requirement, boolean cheapSolves) {
    this.requirement = requirement;
    count = requirement.denseRows().get(0).rows();
    batch = uncompressed() ? 2 * MANY_POINTWISE : MANY_COMPRESSED / 3;
    int many = uncompressed() ? MANY_POINTWISE : MANY_COMPRESSED * (cheapSolves ? 1 : 4);
    if (!requirement.rowByRow() || count <= many) {
      held.set(0, count);
    } else if (!uncompressed()) {
      new SplittableRandom(1).ints(many / 3, 0, count).forEach(held::set);
    }
  }

  /** Whether only the rows that are held enter the row space, since all would fill it. */
  boolean uncompressed() {
    return requirement.term() instanceof Limit.Pointwise;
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

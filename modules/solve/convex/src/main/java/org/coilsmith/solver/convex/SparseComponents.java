package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.support.Sums;

/** Arithmetic on the sparse rows of a vector's components. */
final class SparseComponents {
  /** A component below this share of the largest is dropped, which makes every cone smaller. */
  private static final double ROUNDING = 1e-12;

  private SparseComponents() {}

  /** Without those that are only rounding, as the normal one is on a flat surface. */
  static List<SparseMatrix> significant(List<SparseMatrix> components) {
    double largest = components.stream().mapToDouble(SparseComponents::largest).max().orElse(0);
    return components.stream().filter(part -> largest(part) >= ROUNDING * largest).toList();
  }

  /** The first plus or minus each other: the greatest of these in size is the Manhattan length. */
  static List<SparseMatrix> signedSums(List<SparseMatrix> components) {
    SparseMatrix first = components.get(0);
    List<SparseMatrix> sums = new ArrayList<>();
    for (int signs = 0; signs < 1 << components.size(); signs += 2) {
      SparseMatrix.Builder sum = SparseMatrix.builder(first.rows(), first.columns());
      for (int k = 0; k < components.size(); k++) {
        Sums.add(sum, (signs >> k & 1) == 0 ? 1 : -1, components.get(k));
      }
      sums.add(sum.build());
    }
    return sums;
  }

  private static double largest(SparseMatrix rows) {
    return IntStream.range(0, rows.start(rows.rows()))
        .mapToDouble(k -> Math.abs(rows.value(k)))
        .max()
        .orElse(0);
  }
}

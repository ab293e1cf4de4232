package org.coilsmith.numerics.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The solutions of sparse equations A x = 0, as x = T y with a sparse T. Meant for equations that
 * tie a few unknowns each, such as those of a symmetry; they may be dependent.
 *
 * <p>T is n × (n − rank A), found by Gaussian elimination. Each y is one of the unknowns x, so T is
 * not orthonormal, as that would make it dense.
 */
public final class NullSpace {
  /** A coefficient this small beside its row's largest is what rounding left of a zero. */
  private static final double NOISE = 1e-7;

  /**
   * A pivot has at least this share of its row's largest. Less gives a sparser T, and more
   * rounding.
   */
  private static final double PIVOT_SHARE = 0.9;

  private final SparseMatrix basis;

  private NullSpace(SparseMatrix basis) {
    this.basis = basis;
  }

  /** Eliminates one unknown for each independent row of the matrices. */
  public static NullSpace of(int unknowns, List<SparseMatrix> equations) {
    Map<Integer, Map<Integer, Double>> solved = new HashMap<>();
    int[] uses = new int[unknowns];
    for (SparseMatrix rows : equations) {
      IntStream.range(0, rows.start(rows.rows())).forEach(k -> uses[rows.column(k)]++);
    }
    List<Integer> order = new ArrayList<>();
    int[] rank = new int[unknowns];
    for (SparseMatrix rows : equations) {
      for (int i = 0; i < rows.rows(); i++) {
        Map<Integer, Double> row = new TreeMap<>();
        for (int k = rows.start(i); k < rows.start(i + 1); k++) {
          row.put(rows.column(k), rows.value(k));
        }
        substitute(row, solved, rank);
        if (!row.isEmpty()) {
          int pivot = pivot(row, uses);
          double factor = -1 / Objects.requireNonNull(row.remove(pivot));
          row.replaceAll((column, value) -> factor * value);
          solved.put(pivot, row);
          rank[pivot] = order.size();
          order.add(pivot);
        }
      }
    }
    for (int k = order.size() - 1; k >= 0; k--) {
      substitute(Objects.requireNonNull(solved.get(order.get(k))), solved, rank);
    }
    int[] free = IntStream.range(0, unknowns).filter(i -> !solved.containsKey(i)).toArray();
    SparseMatrix.Builder basis = SparseMatrix.builder(unknowns, free.length);
    for (int i = 0; i < unknowns; i++) {
      for (var entry : solved.getOrDefault(i, Map.of(i, 1.0)).entrySet()) {
        basis.add(i, Arrays.binarySearch(free, entry.getKey()), entry.getValue());
      }
    }
    return new NullSpace(basis.build());
  }

  /** The space of these independent columns, which are T itself. */
  public static NullSpace spannedBy(SparseMatrix columns) {
    return new NullSpace(columns);
  }

  /** The number of unknowns x. */
  public int unknowns() {
    return basis.rows();
  }

  /** The number of unknowns y that are left. */
  public int size() {
    return basis.columns();
  }

  /** T y. */
  public double[] expand(double[] y) {
    return basis.times(y);
  }

  /** A row or gradient on x, as one on y. */
  public double[] restrict(double[] row) {
    return basis.transposeTimes(row);
  }

  /** A T. */
  public Matrix restrict(Matrix rows) {
    Matrix result = Matrix.zeros(rows.rows(), size());
    Parallel.forEach(
        rows.rows(),
        Progress.NONE,
        i -> System.arraycopy(restrict(rows.row(i)), 0, result.data(), i * size(), size()));
    return result;
  }

  /** A T. */
  public SparseMatrix restrict(SparseMatrix rows) {
    SparseMatrix.Builder result = SparseMatrix.builder(rows.rows(), size());
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = rows.start(i); k < rows.start(i + 1); k++) {
        for (int t = basis.start(rows.column(k)); t < basis.start(rows.column(k) + 1); t++) {
          result.add(i, basis.column(t), rows.value(k) * basis.value(t));
        }
      }
    }
    return result.build();
  }

  /** T' Q T. */
  public QuadraticForm restrict(QuadraticForm form) {
    return restrict(form, Progress.NONE);
  }

  /** The same, with progress for a form that is slow to restrict. */
  public QuadraticForm restrict(QuadraticForm form, Progress progress) {
    if (form instanceof ImplicitForm large && 2 * size() <= form.size()) {
      return large.restricted(basis, progress);
    }
    return form.sparse()
        .map(matrix -> QuadraticForm.of(restrict(restrict(matrix).transpose())))
        .orElseGet(() -> QuadraticForm.of(restrict(restrict(form.dense()).transpose())));
  }

  /** Replaces solved unknowns, earliest first, since each depends only on later ones. */
  private static void substitute(
      Map<Integer, Double> row, Map<Integer, Map<Integer, Double>> solved, int[] rank) {
    double noise = NOISE * largest(row);
    while (true) {
      row.values().removeIf(value -> Math.abs(value) <= noise);
      Optional<Integer> next =
          row.keySet().stream()
              .filter(solved::containsKey)
              .min(Comparator.comparingInt(column -> rank[column]));
      if (next.isEmpty()) {
        return;
      }
      double factor = Objects.requireNonNull(row.remove(next.get()));
      Objects.requireNonNull(solved.get(next.get()))
          .forEach((column, value) -> row.merge(column, factor * value, Double::sum));
    }
  }

  /** Among the large coefficients, that of the least used unknown, which keeps T sparse. */
  private static int pivot(Map<Integer, Double> row, int[] uses) {
    double large = PIVOT_SHARE * largest(row);
    return row.entrySet().stream()
        .filter(entry -> Math.abs(entry.getValue()) >= large)
        .map(Map.Entry::getKey)
        .min(Comparator.comparingInt(column -> uses[column]))
        .orElseThrow();
  }

  private static double largest(Map<Integer, Double> row) {
    return row.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }
}

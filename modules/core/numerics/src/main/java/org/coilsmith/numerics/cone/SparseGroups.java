package org.coilsmith.numerics.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** Sparse rows in groups, each group kept as a small dense matrix on the columns that it uses. */
final class SparseGroups {
  final int count;
  final int size;
  private final int[][] columns;
  private final double[][] values;

  /** Group i is row i of each component, times the scale. */
  SparseGroups(List<SparseMatrix> components, double[] scales) {
    count = components.get(0).rows();
    size = components.size();
    columns = new int[count][];
    values = new double[count][];
    for (int i = 0; i < count; i++) {
      int row = i;
      columns[i] =
          components.stream()
              .flatMapToInt(a -> IntStream.range(a.start(row), a.start(row + 1)).map(a::column))
              .sorted()
              .distinct()
              .toArray();
      values[i] = new double[size * columns[i].length];
      for (int k = 0; k < size; k++) {
        SparseMatrix a = components.get(k);
        for (int entry = a.start(i); entry < a.start(i + 1); entry++) {
          values[i][Arrays.binarySearch(columns[i], a.column(entry)) * size + k] =
              scales[k] * a.value(entry);
        }
      }
    }
  }

  double[] times(double[] v) {
    double[] result = new double[count * size];
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < columns[i].length; c++) {
        for (int k = 0; k < size; k++) {
          result[i * size + k] += values[i][c * size + k] * v[columns[i][c]];
        }
      }
    }
    return result;
  }

  void addTransposed(double[] z, double[] v) {
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < columns[i].length; c++) {
        v[columns[i][c]] += Vectors.dot(values[i], c * size, z, i * size, size);
      }
    }
  }

  /** Adds A' M A of one group, for a symmetric M given row by row. */
  void addCurvature(int group, double[] middle, NewtonMatrix curvature) {
    int[] used = columns[group];
    double[] product = new double[size];
    for (int a = 0; a < used.length; a++) {
      for (int k = 0; k < size; k++) {
        product[k] = Vectors.dot(middle, k * size, values[group], a * size, size);
      }
      for (int b = 0; b < used.length; b++) {
        curvature.add(used[a], used[b], Vectors.dot(product, 0, values[group], b * size, size));
      }
    }
  }
}

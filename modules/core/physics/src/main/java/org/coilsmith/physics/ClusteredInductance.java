package org.coilsmith.physics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.physics.api.Constants;

/**
 * The inductance matrix of a few functions on a large mesh, Tᵀ M T, without M. The triangles are
 * grouped in clusters. Near clusters are coupled triangle by triangle, as in {@link
 * SheetInductance}, and distant ones through their proxies, which changes an energy by about 1e-5.
 */
public final class ClusteredInductance {
  private static final int BATCH = Couplings.BATCH;

  /** Clusters are near when their centres are within this many times the sum of their radii. */
  private static final double NEAR = 1.5;

  /** Clusters whose rows are summed side by side, and then added in order, so that runs repeat. */
  private static final int WAVE = 16;

  private final Triangle[] triangles;
  private final int[] rows;
  private final Lazy<Couplings> pairs;

  public ClusteredInductance(Mesh mesh, Triangle[] faces, SheetUnknowns numbering) {
    Integer[] order = IntStream.range(0, faces.length).boxed().toArray(Integer[]::new);
    bisect(Points.generate(faces.length, face -> faces[face].centroid()), order, 0, order.length);
    triangles = Arrays.stream(order).map(face -> faces[face]).toArray(Triangle[]::new);
    rows = new int[3 * order.length];
    Arrays.setAll(rows, k -> numbering.ofVertex()[mesh.corner(order[k / 3], k % 3)]);
    pairs = Lazy.reporting(progress -> new Couplings(triangles, progress));
  }

  /** In henries, for a basis with a row for each unknown. */
  public Matrix of(SparseMatrix basis, Progress progress) {
    int size = basis.columns();
    Matrix half = Matrix.zeros(size, size);
    Couplings couplings = pairs.get(progress);
    TriangleCluster[] clusters = new TriangleCluster[(triangles.length + BATCH - 1) / BATCH];
    Parallel.forEach(
        clusters.length,
        progress.quiet(),
        c -> {
          int end = Math.min(triangles.length, (c + 1) * BATCH);
          clusters[c] =
              TriangleCluster.of(
                  Arrays.copyOfRange(triangles, c * BATCH, end),
                  Arrays.copyOfRange(rows, 3 * c * BATCH, 3 * end),
                  basis);
        });
    for (int wave = 0; wave < clusters.length; wave += WAVE) {
      int first = wave;
      double[][][] sums = new double[Math.min(WAVE, clusters.length - first)][][];
      Parallel.forEach(
          sums.length,
          progress.quiet(),
          k -> sums[k] = rowsOf(first + k, clusters, couplings, size));
      for (int k = 0; k < sums.length; k++) {
        int[] functions = clusters[first + k].functions();
        for (int a = 0; a < functions.length; a++) {
          for (int b = 0; b < size; b++) {
            half.data()[functions[a] * size + b] += Constants.MU0_OVER_4PI * sums[k][a][b];
          }
        }
      }
      progress.fraction((double) first / clusters.length);
    }
    return half.plus(1, half.transpose());
  }

  /**
   * What one cluster's functions have with those of the clusters before it, and half with its own.
   */
  private static double[][] rowsOf(
      int index, TriangleCluster[] clusters, Couplings couplings, int size) {
    TriangleCluster own = clusters[index];
    int count = own.functions().length;
    double[][] sums = new double[count][size];
    for (int c = 0; c <= index && count > 0; c++) {
      TriangleCluster other = clusters[c];
      int width = other.functions().length;
      if (width == 0) {
        continue;
      }
      boolean near =
          own.centre().distance(other.centre()) <= NEAR * (own.radius() + other.radius());
      Matrix potentials =
          near
              ? nearCouplings(couplings, index, own, c, other).times(other.moments())
              : inverseDistances(own.proxies(), other.proxies()).times(other.proxyMoments());
      int height = 3 * potentials.rows();
      Matrix block =
          Matrix.wrap(height, count, (near ? own.moments() : own.proxyMoments()).data())
              .transposeTimes(Matrix.wrap(height, width, potentials.data()));
      double share = c == index ? 0.5 : 1;
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < width; b++) {
          sums[a][other.functions()[b]] += share * block.get(a, b);
        }
      }
    }
    return sums;
  }

  private static Matrix nearCouplings(
      Couplings couplings, int index, TriangleCluster own, int batch, TriangleCluster other) {
    Matrix block = Matrix.zeros(own.moments().rows(), other.moments().rows());
    double[] values = new double[BATCH];
    for (int i = 0; i < block.rows(); i++) {
      couplings.fill(index * BATCH + i, batch, values);
      System.arraycopy(values, 0, block.data(), i * block.columns(), block.columns());
    }
    return block;
  }

  private static Matrix inverseDistances(Points from, Points to) {
    Matrix block = Matrix.zeros(from.size(), to.size());
    for (int i = 0; i < from.size(); i++) {
      Vec3 point = from.get(i);
      for (int j = 0; j < to.size(); j++) {
        block.data()[i * to.size() + j] = 1 / point.distance(to.get(j));
      }
    }
    return block;
  }

  /** Halves a range across its longest side, at a whole number of clusters. */
  private static void bisect(Points centres, Integer[] order, int from, int to) {
    if (to - from <= BATCH) {
      return;
    }
    Vec3 size = Points.generate(to - from, k -> centres.get(order[from + k])).bounds().size();
    int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
    Arrays.sort(order, from, to, Comparator.comparingDouble(face -> centres.get(face, axis)));
    int middle = from + (to - from + BATCH) / (2 * BATCH) * BATCH;
    bisect(centres, order, from, middle);
    bisect(centres, order, middle, to);
  }
}

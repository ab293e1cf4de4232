package org.coilsmith.physics;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * The mean of 1/R between every two triangles, served a batch at a time. Distant pairs use a
 * multipole expansion, near ones the analytic potential.
 *
 * <p>The coupling of triangles i and j, in 1/m, is
 *
 * <pre>
 * Kᵢⱼ = ∬ dA dA′ / |r − r′| / (areaᵢ areaⱼ)
 * </pre>
 *
 * <p>{@link Kernels#couplings} gives the far pairs, and {@link Triangle} the near ones and the
 * diagonal. Only the near ones are stored.
 */
public final class Couplings {
  /**
   * Triangles in one call of a kernel: enough to pay for the call, few enough to stay in the cache.
   */
  static final int BATCH = 256;

  /**
   * Pairs are near when their centroids are within this many times the sum of their radii. The
   * expansion needs more than 1; a greater value is more exact, but a near pair costs 14
   * potentials.
   */
  private static final double NEAR = 1.5;

  /** Plain Java does so many pairs in the time that the vector kernel takes to be compiled. */
  private static final long WORTH_COMPILING = 50_000_000;

  /** Just under 1 and no simple ratio, so that no distance in a regular mesh falls on the limit. */
  private static final double OFF_THE_LATTICE = 0.9973;

  private static final AtomicLong PAIRS_SO_FAR = new AtomicLong();

  private final Kernels kernels;
  private final double[][] moments;
  private final double[][][] batches;
  private final SparseMatrix near;

  Couplings(Triangle[] triangles, Progress progress) {
    long pairs = PAIRS_SO_FAR.addAndGet((long) triangles.length * triangles.length / 2);
    kernels = pairs > WORTH_COMPILING ? Kernels.BEST : new ScalarKernels();
    moments = Arrays.stream(triangles).map(Triangle::moments).toArray(double[][]::new);
    batches = batchesOf(moments);
    near = nearPairs(triangles, progress);
  }

  /** All of them at once, for a mesh small enough. */
  public static Matrix matrix(Triangle[] triangles, Progress progress) {
    int count = triangles.length;
    Matrix all = Matrix.zeros(count, count);
    Couplings couplings = new Couplings(triangles, progress);
    Parallel.forEach(
        count,
        progress,
        row -> {
          double[] values = new double[BATCH];
          for (int first = 0; first < count; first += BATCH) {
            couplings.fill(row, first / BATCH, values);
            System.arraycopy(
                values, 0, all.data(), row * count + first, Math.min(BATCH, count - first));
          }
        });
    return all;
  }

  /**
   * Items, [item][value], as batches of columns, [batch][value][place in the batch]. The last is
   * filled up with copies of the last item.
   */
  static double[][][] batchesOf(double[][] items) {
    double[][][] batches = new double[(items.length + BATCH - 1) / BATCH][][];
    for (int b = 0; b < batches.length; b++) {
      batches[b] = new double[items[0].length][BATCH];
      for (int j = 0; j < BATCH; j++) {
        double[] item = items[Math.min(b * BATCH + j, items.length - 1)];
        for (int k = 0; k < item.length; k++) {
          batches[b][k][j] = item[k];
        }
      }
    }
    return batches;
  }

  /** One triangle against a batch; zero beyond the last triangle. */
  void fill(int triangle, int batch, double[] out) {
    kernels.couplings(moments[triangle], batches[batch], out);
    int first = batch * BATCH;
    int end = near.start(triangle + 1);
    if (near.column(near.start(triangle)) < first + BATCH && near.column(end - 1) >= first) {
      for (int k = near.start(triangle); k < end; k++) {
        int j = near.column(k) - first;
        if (j >= 0 && j < BATCH) {
          out[j] = near.value(k);
        }
      }
    }
    Arrays.fill(out, Math.min(BATCH, moments.length - first), BATCH, 0);
  }

  private static SparseMatrix nearPairs(Triangle[] triangles, Progress progress) {
    int count = triangles.length;
    Points centres = Points.generate(count, i -> triangles[i].centroid());
    double[] radii = new double[count];
    for (int i = 0; i < count; i++) {
      for (Vec3 corner : triangles[i].corners()) {
        radii[i] = Math.max(radii[i], corner.distance(centres.get(i)));
      }
    }
    BoxTree tree = BoxTree.spanning(centres);
    int[][] partners = new int[count][];
    double[][] values = new double[count][];
    Parallel.forEach(
        count,
        progress.quiet(),
        i -> {
          // The larger of two triangles finds the pair.
          IntStream.Builder found = IntStream.builder();
          tree.forEachNear(
              centres.get(i),
              2 * NEAR * radii[i],
              j -> {
                boolean smaller = radii[j] < radii[i] || (radii[j] == radii[i] && j < i);
                // Short of the limit, so that rounding treats like pairs of a regular mesh alike.
                if (smaller
                    && centres.get(i).distance(centres.get(j))
                        < OFF_THE_LATTICE * NEAR * (radii[i] + radii[j])) {
                  found.add(j);
                }
              });
          partners[i] = found.build().toArray();
          values[i] = new double[partners[i].length];
          Arrays.setAll(values[i], k -> triangles[i].nearCoupling(triangles[partners[i][k]]));
        });
    SparseMatrix.Builder pairs = SparseMatrix.builder(count, count);
    for (int i = 0; i < count; i++) {
      pairs.add(i, i, triangles[i].selfCoupling());
      for (int k = 0; k < partners[i].length; k++) {
        pairs.add(i, partners[i][k], values[i][k]);
        pairs.add(partners[i][k], i, values[i][k]);
      }
    }
    return pairs.build();
  }
}

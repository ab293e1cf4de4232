package org.coilsmith.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.SymmetricBuilder;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * The inductance matrix of a stream function, assembled in blocks of rows on all cores.
 *
 * <p>As in Poole and Bowtell (2007), for unknowns a and b:
 *
 * <pre>
 * M_ab = μ0/4π Σᵢ Σⱼ Kᵢⱼ (areaᵢ Jᵢ(a)) · (areaⱼ Jⱼ(b))
 * </pre>
 *
 * <p>Jᵢ(a) is the current density on triangle i for a unit of a, and K is from {@link Couplings}. M
 * is n × n and the energy is ½ xᵀM x. K, of triangles × triangles, is never held whole, and only
 * the lower triangle of M is summed.
 */
public final class SheetInductance {
  /**
   * Rows in a block. Neighbouring rows share triangles, whose couplings are computed once a block;
   * more rows share more, but take more cache and divide less evenly among the cores.
   */
  private static final int ROWS = 64;

  private static final int BATCH = Couplings.BATCH;

  private final int size;

  /** Sorted by their least unknown, so that a row's lower triangle needs only the first of them. */
  private final Triangle[] triangles;

  /** Three for each triangle; the spare index {@code size} stands for a corner held at zero. */
  private final int[] unknowns;

  /** Nine for each triangle: each corner's current density times the area. */
  private final double[] moments;

  public SheetInductance(Mesh mesh, Triangle[] faces, SheetUnknowns numbering) {
    size = numbering.count();
    int[] byCorner =
        Arrays.stream(mesh.corners())
            .map(v -> numbering.ofVertex()[v])
            .map(u -> u < 0 ? size : u)
            .toArray();
    int[] order =
        IntStream.range(0, faces.length)
            .mapToLong(face -> (long) least(byCorner, face) << 32 | face)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    triangles = Arrays.stream(order).mapToObj(face -> faces[face]).toArray(Triangle[]::new);
    unknowns =
        IntStream.range(0, byCorner.length).map(k -> byCorner[3 * order[k / 3] + k % 3]).toArray();
    moments =
        Points.generate(unknowns.length, k -> triangles[k / 3].edge(k % 3).times(0.5))
            .coordinates();
  }

  /** The matrix, in henries. */
  public QuadraticForm assemble(Progress progress) {
    SymmetricBuilder matrix = new SymmetricBuilder(size);
    progress.stage("Inductance matrix");
    Couplings couplings = new Couplings(triangles, progress);
    SparseMatrix.Builder cornersOf = SparseMatrix.builder(size + 1, unknowns.length);
    for (int corner = 0; corner < unknowns.length; corner++) {
      cornersOf.add(unknowns[corner], corner, 1);
    }
    SparseMatrix corners = cornersOf.build();
    int blocks = (size + ROWS - 1) / ROWS;
    Parallel.forEach(
        blocks,
        progress,
        () -> {
          double[][] rows = new double[ROWS][size + 1];
          // The longest rows come first, so that the threads finish together.
          return k -> assembleRows((blocks - 1 - k) * ROWS, corners, couplings, rows, matrix);
        });
    return matrix.build(progress);
  }

  /** The energy of one current in joules, without the matrix. */
  public double energy(double[] x, Progress progress) {
    progress.stage("Stored energy");
    Couplings couplings = new Couplings(triangles, progress);
    double[][] currents = new double[triangles.length][3];
    for (int k = 0; k < moments.length; k++) {
      currents[k / 9][k % 3] += unknowns[k / 3] == size ? 0 : x[unknowns[k / 3]] * moments[k];
    }
    double[][][] batches = Couplings.batchesOf(currents);
    double[] sums = new double[batches.length];
    Parallel.forEach(
        batches.length,
        progress,
        b -> {
          double[] coupling = new double[BATCH];
          Columns potential = Columns.zeros(BATCH);
          for (int i = b * BATCH; i < triangles.length; i++) {
            couplings.fill(i, b, coupling);
            double pairs = i / BATCH == b ? 1 : 2;
            addScaled(
                coupling,
                pairs * currents[i][0],
                pairs * currents[i][1],
                pairs * currents[i][2],
                potential);
          }
          sums[b] =
              Vectors.dot(potential.x(), batches[b][0])
                  + Vectors.dot(potential.y(), batches[b][1])
                  + Vectors.dot(potential.z(), batches[b][2]);
        });
    return Constants.MU0_OVER_4PI * Arrays.stream(sums).sum() / 2;
  }

  private void assembleRows(
      int first,
      SparseMatrix corners,
      Couplings couplings,
      double[][] rows,
      SymmetricBuilder matrix) {
    int end = Math.min(size, first + ROWS);
    int offset = corners.start(first);
    int[] around =
        IntStream.range(offset, corners.start(end)).map(k -> corners.column(k) / 3).toArray();
    int[] sources = Arrays.stream(around).sorted().distinct().toArray();
    int[] slots =
        Arrays.stream(around).map(triangle -> Arrays.binarySearch(sources, triangle)).toArray();
    double[][] coupling = new double[sources.length][BATCH];
    Columns potential = Columns.zeros(BATCH);
    for (int batch = 0;
        batch * BATCH < triangles.length && least(unknowns, batch * BATCH) < end;
        batch++) {
      for (int s = 0; s < sources.length; s++) {
        couplings.fill(sources[s], batch, coupling[s]);
      }
      for (int row = first; row < end; row++) {
        potential.clear();
        for (int k = corners.start(row); k < corners.start(row + 1); k++) {
          int at = 3 * corners.column(k);
          addScaled(
              coupling[slots[k - offset]],
              moments[at],
              moments[at + 1],
              moments[at + 2],
              potential);
        }
        scatter(potential, batch * BATCH, rows[row - first]);
      }
    }
    for (int row = first; row < end; row++) {
      matrix.setRow(row, rows[row - first]);
      Arrays.fill(rows[row - first], 0);
    }
  }

  private static void addScaled(double[] values, double x, double y, double z, Columns sum) {
    Vectors.addScaled(sum.x(), x, values);
    Vectors.addScaled(sum.y(), y, values);
    Vectors.addScaled(sum.z(), z, values);
  }

  /** Adds the flux of a vector potential on a batch of triangles to their corners' unknowns. */
  private void scatter(Columns potential, int first, double[] row) {
    int count = Math.min(BATCH, triangles.length - first);
    for (int j = 0; j < count; j++) {
      double x = Constants.MU0_OVER_4PI * potential.x()[j];
      double y = Constants.MU0_OVER_4PI * potential.y()[j];
      double z = Constants.MU0_OVER_4PI * potential.z()[j];
      int corner = 3 * (first + j);
      int at = 3 * corner;
      double a = x * moments[at] + y * moments[at + 1] + z * moments[at + 2];
      double b = x * moments[at + 3] + y * moments[at + 4] + z * moments[at + 5];
      row[unknowns[corner]] += a;
      row[unknowns[corner + 1]] += b;
      // A triangle's edges add up to zero.
      row[unknowns[corner + 2]] -= a + b;
    }
  }

  private static int least(int[] byCorner, int face) {
    return Math.min(byCorner[3 * face], Math.min(byCorner[3 * face + 1], byCorner[3 * face + 2]));
  }
}

package org.coilsmith.physics.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.Columns;
import org.coilsmith.physics.Kernels;
import org.coilsmith.physics.SimpleLoops;
import org.coilsmith.physics.Triangle;
import org.coilsmith.physics.WireInductance;
import org.coilsmith.physics.WireSegments;

/**
 * Wires as a basis, with one unknown for each channel. Fields are exact for thin straight pieces.
 *
 * <p>The field is the Biot-Savart sum of {@link Kernels#addPolylineField}. A piece with direction t
 * adds μ0/4π · t ∫ dl / |R| to the vector potential. Both matrices are points × channels, for one
 * ampere. As an element, a piece is a strip of the wire's width.
 */
public final class WireBasis implements CurrentBasis {
  /** Points in one task: enough to fill the vector loops, few enough to share among the cores. */
  private static final int BLOCK = 128;

  /**
   * The series of {@link SimpleLoops#edgeIntegrals} holds where the ends' distances add up to so
   * many lengths.
   */
  private static final int SERIES_DISTANCE = 4;

  /**
   * The kernel's core over the fourth power of the wire's width: finite on the centre line, and too
   * small to matter outside the conductor.
   */
  private static final double CORE = 1e-9;

  private final Winding winding;
  private final double[][] polylines;
  private final Lazy<QuadraticForm> inductance;
  private final Lazy<CurrentElements> elements = Lazy.of(this::assembleElements);

  public WireBasis(Winding winding) {
    this.winding = winding;
    this.polylines =
        winding.paths().stream().map(path -> path.points().coordinates()).toArray(double[][]::new);
    this.inductance =
        Lazy.reporting(progress -> QuadraticForm.of(WireInductance.of(winding, progress)));
  }

  public Winding winding() {
    return winding;
  }

  @Override
  public int size() {
    return winding.channelCount();
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    Matrix rows = Matrix.zeros(points.size(), size());
    forEachField(
        points,
        progress,
        (point, channel, b) -> rows.data()[point * size() + channel] = b.dot(direction));
    return rows;
  }

  @Override
  public Points fieldOf(double[] x, Points points, Progress progress) {
    double[] sum = new double[3 * points.size()];
    forEachField(
        points,
        progress,
        (point, channel, b) -> {
          for (int axis = 0; axis < 3; axis++) {
            sum[3 * point + axis] += x[channel] * b.get(axis);
          }
        });
    return Points.ofCoordinates(sum);
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    Matrix rows = Matrix.zeros(points.size(), size());
    forEachBlock(
        points,
        progress,
        (from, block) -> {
          for (WirePath path : winding.paths()) {
            double[] potential = potentialOf(path.points(), direction, block);
            for (int i = 0; i < Math.min(BLOCK, points.size() - from); i++) {
              rows.data()[(from + i) * size() + path.channel()] +=
                  Constants.MU0_OVER_4PI * potential[i];
            }
          }
        });
    return rows;
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return inductance.get(progress);
  }

  @Override
  public QuadraticForm resistance() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size(), size());
    winding
        .paths()
        .forEach(
            path ->
                matrix.add(
                    path.channel(),
                    path.channel(),
                    path.length() * winding.wire().resistancePerMetre()));
    return QuadraticForm.of(matrix.build());
  }

  @Override
  public CurrentElements elements() {
    return elements.get();
  }

  private interface FieldSink {
    void accept(int point, int channel, Vec3 field);
  }

  private void forEachField(Points points, Progress progress, FieldSink sink) {
    double core = CORE * Math.pow(winding.wire().width(), 4);
    forEachBlock(
        points,
        progress,
        (from, block) -> {
          Columns[] fields = new Columns[size()];
          Arrays.setAll(fields, channel -> Columns.zeros(block.length()));
          for (int p = 0; p < polylines.length; p++) {
            Kernels.BEST.addPolylineField(
                polylines[p], core, block, fields[winding.paths().get(p).channel()]);
          }
          for (int i = 0; i < Math.min(BLOCK, points.size() - from); i++) {
            for (int channel = 0; channel < fields.length; channel++) {
              sink.accept(from + i, channel, fields[channel].get(i).times(Constants.MU0_OVER_4PI));
            }
          }
        });
  }

  private static void forEachBlock(
      Points points, Progress progress, BiConsumer<Integer, Columns> body) {
    Parallel.forEach(
        (points.size() + BLOCK - 1) / BLOCK,
        progress,
        k ->
            body.accept(
                k * BLOCK,
                Columns.of(points, k * BLOCK, Math.min(points.size(), (k + 1) * BLOCK))));
  }

  private static double[] potentialOf(Points path, Vec3 direction, Columns block) {
    double[][] distances = new double[2][block.length()];
    double[] integrals = new double[block.length()];
    double[] sum = new double[block.length()];
    for (int k = 0; k < path.size(); k++) {
      SimpleLoops.distances(
          block, path.get(k, 0), path.get(k, 1), path.get(k, 2), distances[k % 2]);
      Vec3 step = path.get(k).minus(path.get(Math.max(0, k - 1)));
      double length = step.norm();
      if (length > 0) {
        SimpleLoops.edgeIntegrals(distances[0], distances[1], length, integrals);
        for (int i = 0; i < sum.length; i++) {
          if (distances[0][i] + distances[1][i] < SERIES_DISTANCE * length) {
            integrals[i] = Triangle.edgeIntegral(distances[0][i], distances[1][i], length);
          }
        }
        Vectors.addScaled(sum, step.dot(direction) / length, integrals);
      }
    }
    return sum;
  }

  private CurrentElements assembleElements() {
    WireSegments segments = WireSegments.of(winding, Double.POSITIVE_INFINITY);
    double width = winding.wire().width();
    List<SparseMatrix> density = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      SparseMatrix.Builder rows = SparseMatrix.builder(segments.size(), size());
      for (int i = 0; i < segments.size(); i++) {
        rows.add(
            i,
            winding.paths().get(segments.path()[i]).channel(),
            segments.step(i).unit().get(axis) / width);
      }
      density.add(rows.build());
    }
    double[] areas =
        IntStream.range(0, segments.size())
            .mapToDouble(i -> width * segments.step(i).norm())
            .toArray();
    return new CurrentElements(
        Points.generate(segments.size(), segments::middle), areas, List.copyOf(density));
  }
}

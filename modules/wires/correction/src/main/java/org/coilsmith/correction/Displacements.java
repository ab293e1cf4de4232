package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * What moving the wires adds to their current: moving a stretch sideways adds a thin loop, which is
 * a dipole. Each unknown is a spline coefficient in metres times the wires' current.
 *
 * <p>All is to first order in the move, where the added current's own energy and heat are zero.
 */
final class Displacements implements CurrentBasis {
  /** Vertices that share a dipole. The error this makes only slows the descent. */
  private static final int GROUP = 3;

  private final Points positions;
  private final Points moments;
  private final SparseMatrix weights;
  private final double loopSize;
  private final Lazy<CurrentElements> elements = Lazy.of(this::squares);

  Displacements(Ring ring, Vec3[] sideways, SparseMatrix splines) {
    List<Vec3> centres = new ArrayList<>();
    List<Vec3> sums = new ArrayList<>();
    int groups =
        IntStream.range(0, ring.loopCount())
            .map(loop -> (ring.count(loop) + GROUP - 1) / GROUP)
            .sum();
    SparseMatrix.Builder shares = SparseMatrix.builder(groups, splines.columns());
    for (int loop = 0; loop < ring.loopCount(); loop++) {
      int end = ring.first(loop) + ring.count(loop);
      for (int first = ring.first(loop); first < end; first += GROUP) {
        int count = Math.min(GROUP, end - first);
        Vec3 centre = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (int i = first; i < first + count; i++) {
          centre = centre.plus(1.0 / count, ring.at(i, 0));
          moment = moment.plus(sideways[i].cross(ring.stretch(i)));
          for (int k = splines.start(i); k < splines.start(i + 1); k++) {
            shares.add(centres.size(), splines.column(k), splines.value(k) / count);
          }
        }
        centres.add(centre);
        sums.add(moment);
      }
    }
    positions = Points.of(centres);
    moments = Points.of(sums);
    weights = shares.build();
    loopSize = 1e-4 * positions.bounds().diagonal();
  }

  @Override
  public int size() {
    return weights.columns();
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    double[] along = moments.along(direction);
    return rows(points, progress, point -> fields(point, direction, along));
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return rows(
        points,
        progress,
        point -> {
          double[] values = new double[positions.size()];
          for (int j = 0; j < values.length; j++) {
            Vec3 r = point.minus(positions.get(j));
            values[j] = moments.get(j).cross(r).dot(direction) / (r.dot(r) * r.norm());
          }
          return values;
        });
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return secondOrder();
  }

  @Override
  public QuadraticForm resistance() {
    return secondOrder();
  }

  @Override
  public CurrentElements elements() {
    return elements.get();
  }

  /** A form in the square of the move, which this linear model drops. */
  private QuadraticForm secondOrder() {
    return QuadraticForm.of(SparseMatrix.builder(size(), size()).build());
  }

  /** Each dipole's field along a direction, given its moment's part along it. */
  private double[] fields(Vec3 point, Vec3 direction, double[] along) {
    double[] values = new double[along.length];
    for (int j = 0; j < values.length; j++) {
      double x = point.x() - positions.get(j, 0);
      double y = point.y() - positions.get(j, 1);
      double z = point.z() - positions.get(j, 2);
      double inverse = 1 / (x * x + y * y + z * z);
      double radial = moments.get(j, 0) * x + moments.get(j, 1) * y + moments.get(j, 2) * z;
      double towards = direction.x() * x + direction.y() * y + direction.z() * z;
      values[j] = (3 * radial * towards * inverse - along[j]) * inverse * Math.sqrt(inverse);
    }
    return values;
  }

  private Matrix rows(Points points, Progress progress, Function<Vec3, double[]> dipoles) {
    Matrix result = Matrix.zeros(points.size(), size());
    SparseMatrix byUnknown = weights.transpose();
    Parallel.forEach(
        points.size(),
        progress.quiet(),
        i -> {
          double[] row =
              Vectors.scaled(byUnknown.times(dipoles.apply(points.get(i))), Constants.MU0_OVER_4PI);
          System.arraycopy(row, 0, result.data(), i * row.length, row.length);
        });
    return result;
  }

  /** Each dipole as the four sides of a small square. */
  private CurrentElements squares() {
    int count = 4 * positions.size();
    Vec3[] sides = new Vec3[count];
    List<SparseMatrix.Builder> density =
        Stream.generate(() -> SparseMatrix.builder(count, size())).limit(3).toList();
    for (int j = 0; j < positions.size(); j++) {
      Vec3 axis = moments.get(j).unit();
      Vec3 out = axis.perpendicular();
      for (int side = 4 * j; side < 4 * j + 4; side++) {
        sides[side] = positions.get(j).plus(loopSize / 2, out);
        out = axis.cross(out);
        Vec3 current = out.times(moments.get(j).norm() / loopSize);
        for (int k = weights.start(j); k < weights.start(j + 1); k++) {
          for (int c = 0; c < 3; c++) {
            density.get(c).add(side, weights.column(k), weights.value(k) * current.get(c));
          }
        }
      }
    }
    return new CurrentElements(
        Points.of(sides),
        Vectors.filled(count, 1),
        density.stream().map(SparseMatrix.Builder::build).toList());
  }
}

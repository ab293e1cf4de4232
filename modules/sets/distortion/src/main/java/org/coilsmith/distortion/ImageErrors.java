package org.coilsmith.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SymmetricEigen;

/**
 * What the gradients' non-linearity does at some points, with J the real gradients for unit ones.
 *
 * @param shift how far a point appears to move, in metres
 * @param voxel a voxel's real volume over its nominal one, less 1: 1 / det J − 1
 * @param bValue the real b-value over the nominal one, less 1, in the direction where that is
 *     greatest in size: an extreme eigenvalue of J Jᵀ, less 1
 * @param concomitant |B0 + b| − B0 − b∥ in Hz for protons, with all three gradients at their
 *     requested strengths and in the worst senses
 * @param alone the greatest concomitant field of each gradient by itself
 */
record ImageErrors(
    double[] shift, double[] voxel, double[] bValue, double[] concomitant, double[] alone) {
  /** In Hz/T. */
  private static final double GAMMA = 42.576e6;

  /** At points in the scanner's axes, for a region of about this radius. */
  static ImageErrors of(Encoding encoding, Points points, double radius) {
    int count = points.size();
    double step = 1e-6 * radius;
    // The points, and then the same a step along x, y and z.
    Points all =
        Points.generate(
            4 * count,
            i ->
                i < count
                    ? points.get(i)
                    : points.get(i % count).plus(step, Axis.values()[i / count - 1].unit()));
    double[][] shifts = new double[3][];
    List<Points> fields = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Points field = encoding.field(axis, all);
      double current = encoding.coil(axis).coil().drive().current();
      shifts[axis] = encoding.shifts(axis, all, field);
      fields.add(Points.generate(count, i -> field.get(i).times(current)));
    }
    List<Matrix> jacobians =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Matrix.wrap(
                        3,
                        3,
                        IntStream.range(0, 9)
                            .mapToDouble(
                                k ->
                                    (k % 4 == 0 ? 1 : 0)
                                        + (shifts[k / 3][i + count * (1 + k % 3)]
                                                - shifts[k / 3][i])
                                            / step)
                            .toArray()))
            .toList();
    return new ImageErrors(
        IntStream.range(0, count)
            .mapToDouble(i -> new Vec3(shifts[0][i], shifts[1][i], shifts[2][i]).norm())
            .toArray(),
        jacobians.stream()
            .mapToDouble(j -> 1 / row(j, 0).cross(row(j, 1)).dot(row(j, 2)) - 1)
            .toArray(),
        jacobians.stream().mapToDouble(ImageErrors::bValue).toArray(),
        IntStream.range(0, points.size())
            .mapToDouble(
                i ->
                    IntStream.range(0, 8)
                        .mapToObj(
                            senses ->
                                IntStream.range(0, 3)
                                    .mapToObj(
                                        axis ->
                                            fields
                                                .get(axis)
                                                .get(i)
                                                .times((senses >> axis & 1) == 0 ? 1 : -1))
                                    .reduce(Vec3.ZERO, Vec3::plus))
                        .mapToDouble(b -> concomitant(b, encoding.coil(0).run()))
                        .max()
                        .orElseThrow())
            .toArray(),
        fields.stream()
            .mapToDouble(
                own ->
                    own.stream()
                        .mapToDouble(b -> concomitant(b, encoding.coil(0).run()))
                        .max()
                        .orElse(0))
            .toArray());
  }

  /**
   * Of a field beside a run's B0, in Hz. This form does not lose the small difference to rounding.
   */
  private static double concomitant(Vec3 field, Run run) {
    Vec3 axis = run.axis().unit();
    double along = run.design().magnet().get(Keys.B0) + field.dot(axis);
    double across = field.cross(axis).norm();
    return GAMMA * across * across / (Math.hypot(along, across) + along);
  }

  private static double bValue(Matrix jacobian) {
    return Arrays.stream(SymmetricEigen.of(jacobian.rowGram()).values())
        .map(value -> value - 1)
        .reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
  }

  private static Vec3 row(Matrix matrix, int row) {
    return new Vec3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
  }
}

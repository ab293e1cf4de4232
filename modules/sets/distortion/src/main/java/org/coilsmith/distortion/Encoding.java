package org.coilsmith.distortion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.Harmonics;
import org.coilsmith.numerics.api.Progress;

/**
 * Where three gradients make each point appear. All is in the scanner's axes, from the isocentre,
 * and each coil is calibrated to its gradient there.
 */
final class Encoding {
  private final List<Member> coils;
  private final ScannerFrame scanner;
  private final Progress progress;
  private final double[] sensitivities;

  /**
   * In T/A. Only an offset that the design leaves free is taken off, as the scanner must by
   * frequency.
   */
  private final double[] offsets;

  /** For the members that are x, y and z. */
  Encoding(List<Member> coils, ScannerFrame scanner, Progress progress) {
    this.coils = coils;
    this.scanner = scanner;
    this.progress = progress.quiet();
    this.sensitivities =
        coils.stream().mapToDouble(coil -> scanner.sensitivity(coil, progress)).toArray();
    this.offsets =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    coils.get(axis).run().primaryTarget().freeOffset()
                        ? field(axis, Points.of(Vec3.ZERO))
                            .get(0)
                            .dot(coils.get(axis).run().axis().unit())
                        : 0)
            .toArray();
  }

  Member coil(int axis) {
    return coils.get(axis);
  }

  /** In T/m/A. */
  double sensitivity(int axis) {
    return sensitivities[axis];
  }

  /** How far each point appears to move along one axis, in metres. */
  double[] shifts(int axis, Points points) {
    return shifts(axis, points, field(axis, points));
  }

  /** The same, given the coil's {@link #field} at the points. */
  double[] shifts(int axis, Points points, Points fields) {
    double[] field = fields.along(coils.get(axis).run().axis().unit());
    Arrays.setAll(
        field, i -> (field[i] - offsets[axis]) / sensitivities[axis] - points.get(i, axis));
    return field;
  }

  Points shifts(Points points) {
    double[][] parts =
        IntStream.range(0, 3).mapToObj(axis -> shifts(axis, points)).toArray(double[][]::new);
    return Points.generate(points.size(), i -> new Vec3(parts[0][i], parts[1][i], parts[2][i]));
  }

  /** One coil's whole field in T/A and the design's axes. */
  Points field(int axis, Points points) {
    return coils.get(axis).coil().fieldPerAmpere(points.map(scanner::toDesign), progress);
  }

  /** The distance from the isocentre to the nearest wire, in metres. */
  double clearance() {
    double least = Double.POSITIVE_INFINITY;
    for (Member member : coils) {
      least = Math.min(least, Harmonics.clearance(CoilField.of(member.run()), scanner.centre()));
    }
    return least;
  }
}

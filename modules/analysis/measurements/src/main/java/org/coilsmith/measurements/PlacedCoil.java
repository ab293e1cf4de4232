package org.coilsmith.measurements;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The simulated coil as an instrument sees it.
 *
 * @param currents each channel's current for one ampere of drive
 * @param direction of the measured component
 * @param size of the built coil, as a share of the design's
 */
record PlacedCoil(CurrentBasis basis, double[] currents, Vec3 direction, double size) {

  /**
   * The field in T/A, with the coil turned about its origin and then moved.
   *
   * @param turn the axis of rotation, with the angle as its length
   */
  double[] field(Points points, Vec3 shift, Vec3 turn, Progress progress) {
    Rotation rotation =
        turn.norm() == 0
            ? Rotation.IDENTITY
            : new Rotation(
                new Vector3D(turn.x(), turn.y(), turn.z()),
                turn.norm(),
                RotationConvention.VECTOR_OPERATOR);
    Points seen = points.map(point -> undo(rotation, point.minus(shift)).times(1 / size));
    return Vectors.scaled(
        basis.fieldOf(currents, seen, progress.quiet()).along(undo(rotation, direction)), 1 / size);
  }

  private static Vec3 undo(Rotation rotation, Vec3 vector) {
    double[] turned = new double[3];
    rotation.applyInverseTo(new double[] {vector.x(), vector.y(), vector.z()}, turned);
    return new Vec3(turned[0], turned[1], turned[2]);
  }
}

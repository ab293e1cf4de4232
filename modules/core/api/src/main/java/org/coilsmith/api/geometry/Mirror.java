package org.coilsmith.api.geometry;

import org.coilsmith.spi.Provisional;

/**
 * A plane in which a coil is its own mirror image.
 *
 * @param axis the plane's normal
 * @param position along that axis, in metres
 * @param crossed whether wires cross the plane, at right angles, so that an image's current runs
 *     backwards. If not, it runs as the mirrored points do, and no wire crosses.
 */
@Provisional
public record Mirror(Axis axis, double position, boolean crossed) {
  /** How far a point is on the positive side. */
  public double height(Vec3 point) {
    return point.get(axis.ordinal()) - position;
  }

  public Vec3 image(Vec3 point) {
    return point.plus(-2 * height(point), axis.unit());
  }

  /** The nearest point of the plane. */
  public Vec3 foot(Vec3 point) {
    return point.plus(-height(point), axis.unit());
  }

  /** The image of a direction. */
  public Vec3 reflected(Vec3 direction) {
    return direction.plus(-2 * direction.get(axis.ordinal()), axis.unit());
  }

  /** The coil's current density at the image of a point where it is this. */
  public Vec3 currentImage(Vec3 density) {
    return reflected(density).times(crossed ? -1 : 1);
  }

  /** The coil's flux density at the image of a point where it is this. */
  public Vec3 fieldImage(Vec3 field) {
    return reflected(field).times(crossed ? 1 : -1);
  }
}

package org.coilsmith.geometries.modifiers;

import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/** Right-handed rotations about the fixed x, y and z axes, in that order and in radians. */
record Turn(Vec3 angles) {
  static Parameter<Vec3> parameter() {
    return Parameter.of(
            "rotate",
            new ValueType.Triple(new ValueType.Physical("deg", Range.ANY)),
            "Angles about x, then y, then z, anticlockwise seen from the positive end of each.")
        .optional();
  }

  Vec3 apply(Vec3 point) {
    return about(Axis.Z, angles.z(), about(Axis.Y, angles.y(), about(Axis.X, angles.x(), point)));
  }

  Vec3 undo(Vec3 point) {
    return about(
        Axis.X, -angles.x(), about(Axis.Y, -angles.y(), about(Axis.Z, -angles.z(), point)));
  }

  private static Vec3 about(Axis axis, double angle, Vec3 point) {
    if (angle == 0) {
      return point;
    }
    Vec3 along = axis.unit().times(axis.unit().dot(point));
    return along
        .plus(Math.cos(angle), point.minus(along))
        .plus(Math.sin(angle), axis.unit().cross(point));
  }
}

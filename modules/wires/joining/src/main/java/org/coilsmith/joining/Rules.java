package org.coilsmith.joining;

import java.util.Optional;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/**
 * What the joined wire must keep to, in metres.
 *
 * @param pitch between centre lines side by side
 * @param rise between centre lines one above the other
 * @param leads where the leads end, if the user has said
 */
record Rules(
    double pitch,
    double rise,
    boolean round,
    double bendRadius,
    Optional<Vec3> leads,
    double leadLength) {

  static Rules of(Design design, WireSection wire) {
    Settings winding = design.winding();
    double gap = winding.get(Keys.GAP);
    double size = Math.max(wire.width(), wire.height());
    double radius = winding.find(JoinKeys.BEND_RADIUS).orElse(2 * size);
    if (radius <= size / 2) {
      throw winding.error(
          JoinKeys.BEND_RADIUS,
          "the radius is that of the centre line, so it must be more than half the conductor's "
              + Units.format(size, "m"));
    }
    return new Rules(
        wire.width() + gap,
        wire.height() + gap,
        wire.round(),
        radius,
        winding.find(JoinKeys.LEAD_POSITION),
        winding.find(JoinKeys.LEAD_LENGTH).orElse(15 * size));
  }

  double size() {
    return Math.max(pitch, rise);
  }

  /** The height of one layer of crossovers. */
  double lift() {
    return 1.03 * rise;
  }

  /** Turns on the surface are wider than they must be, because a ramp may add its own bend. */
  double turnRadius() {
    return 1.25 * Math.max(bendRadius, size());
  }

  double rampRadius() {
    return 3 * Math.max(bendRadius, size());
  }

  /** Links bend over edges with their return on the inside of the bend. */
  double linkRadius() {
    return 1.2 * turnRadius() + 2 * lift();
  }

  /** The length of a ramp that climbs three layers. */
  double rampLength() {
    return 2 * Math.sqrt(3 * lift() * rampRadius());
  }
}

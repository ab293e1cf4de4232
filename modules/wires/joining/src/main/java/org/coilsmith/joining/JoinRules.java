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
record JoinRules(
    double pitch,
    double rise,
    boolean round,
    double bendRadius,
    Optional<Vec3> leads,
    double leadLength) {
  /** A link, its return and one more crossing. */
  private static final int RAMP_LAYERS = 3;

  /** Wider than a turn, so that a link is not rounded a second time, apart from its return. */
  private static final double LINK_MARGIN = 1.2;

  /** Gentler ramps add less to a turn's bend, but lift more wire off the surface. */
  private static final int RAMP_MARGIN = 3;

  /** With a ramp's bend at right angles to it, a turn this wide still keeps the least radius. */
  private static final double TURN_MARGIN = 1.25;

  /** A layer is a little higher than it must be, since pieces only approach the ramps' curves. */
  private static final double LIFT_MARGIN = 1.03;

  /** In conductor sizes: enough to connect to, without much stray field. */
  private static final int USUAL_LEAD = 15;

  /** In conductor sizes. A tighter bend follows the loops better, and is harder to wind. */
  private static final int USUAL_BEND = 2;

  static JoinRules of(Design design, WireSection wire) {
    Settings winding = design.winding();
    double gap = winding.get(Keys.GAP);
    double size = Math.max(wire.width(), wire.height());
    double radius = winding.find(JoinKeys.BEND_RADIUS).orElse(USUAL_BEND * size);
    if (radius <= size / 2) {
      throw winding.error(
          JoinKeys.BEND_RADIUS,
          "the radius is that of the centre line, so it must be more than half the conductor's "
              + Units.format(size, "m"));
    }
    return new JoinRules(
        wire.width() + gap,
        wire.height() + gap,
        wire.round(),
        radius,
        winding.find(JoinKeys.LEAD_POSITION),
        winding.find(JoinKeys.LEAD_LENGTH).orElse(USUAL_LEAD * size));
  }

  double size() {
    return Math.max(pitch, rise);
  }

  /** The height of one layer of crossovers. */
  double lift() {
    return LIFT_MARGIN * rise;
  }

  /** Turns on the surface are wider than they must be, because a ramp may add its own bend. */
  double turnRadius() {
    return TURN_MARGIN * Math.max(bendRadius, size());
  }

  double rampRadius() {
    return RAMP_MARGIN * Math.max(bendRadius, size());
  }

  /** Links bend over edges with their return on the inside of the bend. */
  double linkRadius() {
    return LINK_MARGIN * turnRadius() + 2 * lift();
  }

  /** The length of a ramp that climbs three layers. */
  double rampLength() {
    return 2 * Math.sqrt(RAMP_LAYERS * lift() * rampRadius());
  }
}

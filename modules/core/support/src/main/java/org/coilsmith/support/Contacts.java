package org.coilsmith.support;

import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/** Where a region touches the current, so that the field has no one value there. */
public final class Contacts {
  private Contacts() {}

  /**
   * The places of contact. A shield may well enclose the coil; a target may not.
   *
   * @param touching where the region's own points meet the conductor
   * @param conductor points on the conductor
   */
  public static Stream<Vec3> of(Target region, Stream<Vec3> touching, Points conductor) {
    return region.shield()
        ? touching
        : Stream.concat(touching, conductor.stream().filter(region.sample().contains()));
  }

  /**
   * Why the region is refused, for the user.
   *
   * @param what it touches, such as "surface"
   * @param margin the least distance in metres, or 0 if there is none to name
   */
  public static String cause(String what, Vec3 place, double margin) {
    return "the region touches the "
        + what
        + " near "
        + Units.format(place)
        + "; resize or move one of them"
        + (margin > 0 ? " so that they are at least " + Units.format(margin, "m") + " apart" : "")
        + ", and check the units of both";
  }
}

package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** Connects parts in series by twisted pairs, into one path that is closed across the supply. */
final class Circuit {
  private static final int POINTS_PER_TWIST = 8;

  /** A twist's length over the distance between the two leads. */
  private static final int LAY = 8;

  private static final int MOST_TWISTS = 40;

  private Circuit() {}

  /**
   * The whole path.
   *
   * @param parts the way through each, from one of its terminals to the other beside it
   * @param apart the least distance between the leads of a pair
   */
  static Points of(List<List<Vec3>> parts, double apart) {
    List<Vec3> out = new ArrayList<>(parts.get(0));
    List<Vec3> back = new ArrayList<>(List.of(out.get(0)));
    for (int k = 1; k < parts.size(); k++) {
      twist(parts.get(k - 1), parts.get(k), apart, out, back);
      out.addAll(parts.get(k));
    }
    Collections.reverse(back);
    out.addAll(back);
    return Points.of(Polyline.of(out).points());
  }

  /** Adds the lead from one part to the next, and the one that returns, listed the same way. */
  private static void twist(
      List<Vec3> from, List<Vec3> to, double apart, List<Vec3> out, List<Vec3> back) {
    Vec3 leaving = from.get(from.size() - 1);
    Vec3 start = from.get(0).towards(leaving, 0.5);
    Vec3 end = to.get(0).towards(to.get(to.size() - 1), 0.5);
    double radius = Math.max(apart / 2, leaving.distance(start));
    if (start.distance(end) < 2 * radius) {
      return;
    }
    Vec3 axis = end.minus(start).unit();
    Vec3 first = across(axis, leaving.minus(start));
    Vec3 second = axis.cross(first);
    Vec3 arriving = across(axis, to.get(0).minus(end));
    long twists =
        Math.max(1, Math.min(MOST_TWISTS, Math.round(start.distance(end) / (2 * radius * LAY))));
    double turn = 2 * Math.PI * twists + Math.atan2(arriving.dot(second), arriving.dot(first));
    long count = POINTS_PER_TWIST * twists;
    for (int i = 1; i < count; i++) {
      double share = (double) i / count;
      Vec3 aside = first.times(Math.cos(turn * share)).plus(Math.sin(turn * share), second);
      out.add(start.towards(end, share).plus(radius, aside));
      back.add(start.towards(end, share).plus(-radius, aside));
    }
  }

  /** The unit vector square to an axis that is nearest to a direction, or any if none is. */
  private static Vec3 across(Vec3 axis, Vec3 direction) {
    return Stream.of(direction.unit(), Axis.X.unit(), Axis.Y.unit())
        .map(wanted -> wanted.plus(-wanted.dot(axis), axis))
        .filter(square -> square.norm() > 0.1)
        .findFirst()
        .orElseThrow()
        .unit();
  }
}

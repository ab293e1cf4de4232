package org.coilsmith.support;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;

/** Leaves points out of a line of at least one point. Both ends stay. */
public final class Thinning {
  /** A longer stretch is split in the middle, which bounds the depth of the halving. */
  private static final int LONGEST_STRETCH = 256;

  /** A chord below this share of its arc spans a bend: a corner of 20 degrees or more. */
  private static final double STRAIGHT = 0.985;

  /** Even at a bend, no piece is shorter than the usual shortest over this. */
  private static final int FINEST = 20;

  private Thinning() {}

  /** Without the points that it can lose while moving less than the tolerance (Douglas-Peucker). */
  public static List<Vec3> within(List<Vec3> points, double tolerance) {
    List<Vec3> kept = new ArrayList<>(List.of(points.get(0)));
    keepAfter(points, 0, points.size() - 1, tolerance, kept);
    return kept;
  }

  /** Without the points that follow more closely than a length, unless the line turns there. */
  public static List<Vec3> spaced(List<Vec3> points, double shortest) {
    List<Vec3> kept = new ArrayList<>(List.of(points.get(0)));
    Vec3 end = points.get(points.size() - 1);
    double travelled = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      Vec3 previous = kept.get(kept.size() - 1);
      Vec3 point = points.get(i);
      Vec3 next = points.get(i + 1);
      travelled += point.distance(points.get(i - 1));
      boolean cutsCorner = previous.distance(next) < STRAIGHT * (travelled + point.distance(next));
      double step = previous.distance(point);
      if ((step >= shortest || (cutsCorner && step > shortest / FINEST))
          && point.distance(end) > shortest / FINEST) {
        kept.add(point);
        travelled = 0;
      }
    }
    kept.add(end);
    return kept;
  }

  private static void keepAfter(
      List<Vec3> points, int first, int last, double tolerance, List<Vec3> kept) {
    Vec3 from = points.get(first);
    Vec3 to = points.get(last);
    int split = -1;
    double worst = tolerance;
    for (int i = first + 1; i < last; i++) {
      Vec3 point = points.get(i);
      double distance = from.towards(to, Segments.nearestFraction(from, to, point)).distance(point);
      if (distance > worst) {
        worst = distance;
        split = i;
      }
    }
    if (split >= 0) {
      split = last - first > LONGEST_STRETCH ? (first + last) / 2 : split;
      keepAfter(points, first, split, tolerance, kept);
      keepAfter(points, split, last, tolerance, kept);
    } else if (!to.equals(kept.get(kept.size() - 1))) {
      kept.add(to);
    }
  }
}

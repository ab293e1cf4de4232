package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;

/** Routes a track along a guide, and round the edge of whatever is in its way. */
final class Detours {
  /** A way round that is less than this share of the ring has no rival on the other side. */
  private static final double RIVAL = 0.05;

  private static final int SAMPLES = 24;

  /** Where the guide meets an edge of the free area, by the distances along both. */
  private record Meeting(double onGuide, int ring, double onRing) {}

  private Detours() {}

  /** The way from the guide's start to its end within the free area; empty if there is none. */
  static Optional<Polyline> along(Polyline guide, Geometry free) {
    return along(guide, free, Optional.empty());
  }

  /**
   * The same, passing each obstacle on the side that an earlier way did. The two sides are often
   * equally long, so the shorter would change with the slightest move.
   */
  static Optional<Polyline> along(Polyline guide, Geometry free, Optional<Polyline> earlier) {
    Vec3 start = guide.point(0);
    Vec3 end = guide.point(guide.size() - 1);
    return Plane.polygons(free).stream()
        .filter(area -> area.contains(Plane.point(start)) && area.contains(Plane.point(end)))
        .findFirst()
        .map(area -> withoutLoops(follow(guide, Plane.rings(area), earlier)));
  }

  private static List<Vec3> follow(
      Polyline guide, List<Polyline> rings, Optional<Polyline> earlier) {
    List<Meeting> meetings = meetings(guide, rings);
    List<Vec3> way = new ArrayList<>();
    double done = 0;
    // The guide starts in the free area, so it leaves and re-enters that by turns, through one
    // ring.
    for (int k = 0; k + 1 < meetings.size(); k += 2) {
      Meeting leaves = meetings.get(k);
      Meeting returns = meetings.get(k + 1);
      way.addAll(guide.between(done, leaves.onGuide()));
      Polyline ring = rings.get(leaves.ring());
      double ahead = Math.IEEEremainder(returns.onRing() - leaves.onRing(), ring.length());
      List<Vec3> shorter = round(ring, leaves.onRing(), ahead);
      List<Vec3> longer = round(ring, leaves.onRing(), ahead - Math.copySign(ring.length(), ahead));
      boolean other =
          Math.abs(ahead) > RIVAL * ring.length()
              && earlier
                  .filter(line -> departure(longer, line) < departure(shorter, line))
                  .isPresent();
      way.addAll(other ? longer : shorter);
      done = returns.onGuide();
    }
    way.addAll(guide.between(done, guide.length()));
    return Polyline.of(way).points();
  }

  /** Part of a ring, backwards for a negative length. */
  private static List<Vec3> round(Polyline ring, double from, double length) {
    return length >= 0
        ? ring.between(from, from + length)
        : Polyline.of(ring.between(from + length, from)).reversed().points();
  }

  /** The greatest distance of a way from a line. */
  private static double departure(List<Vec3> way, Polyline line) {
    Polyline own = Polyline.of(way);
    return IntStream.range(1, SAMPLES)
        .mapToDouble(k -> Tracks.distance(line, own.at(own.length() * k / SAMPLES)))
        .max()
        .orElseThrow();
  }

  private static List<Meeting> meetings(Polyline guide, List<Polyline> rings) {
    List<Meeting> meetings = new ArrayList<>();
    for (int r = 0; r < rings.size(); r++) {
      Polyline ring = rings.get(r);
      for (int i = 1; i < guide.size(); i++) {
        for (int j = 1; j < ring.size(); j++) {
          Optional<Vec3> point =
              crossing(guide.point(i - 1), guide.point(i), ring.point(j - 1), ring.point(j));
          if (point.isPresent()) {
            meetings.add(
                new Meeting(
                    guide.along(i) - guide.point(i).distance(point.get()),
                    r,
                    ring.along(j) - ring.point(j).distance(point.get())));
          }
        }
      }
    }
    meetings.sort(Comparator.comparingDouble(Meeting::onGuide));
    return meetings;
  }

  /** Two detours round the same thing may cross; what lies between is then cut out. */
  private static Polyline withoutLoops(List<Vec3> way) {
    List<Vec3> kept = new ArrayList<>(List.of(way.get(0)));
    int next = 1;
    while (next < way.size()) {
      Vec3 from = kept.get(kept.size() - 1);
      int later = way.size() - 1;
      while (later > next + 1
          && Segments.gap(from, way.get(next), way.get(later - 1), way.get(later)).length()
              > 1e-9) {
        later--;
      }
      boolean touches = later > next + 1;
      kept.add(
          touches
              ? Segments.gap(from, way.get(next), way.get(later - 1), way.get(later)).from()
              : way.get(next));
      next = touches ? later : next + 1;
    }
    return Polyline.of(kept);
  }

  /** A point on the other's line counts as to its right, so no crossing is found twice. */
  private static Optional<Vec3> crossing(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    double before = side(c, d, a);
    double after = side(c, d, b);
    return (before > 0) != (after > 0) && (side(a, b, c) > 0) != (side(a, b, d) > 0)
        ? Optional.of(a.towards(b, before / (before - after)))
        : Optional.empty();
  }

  private static double side(Vec3 from, Vec3 to, Vec3 point) {
    return to.minus(from).cross(point.minus(from)).z();
  }
}

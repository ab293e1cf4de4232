package org.coilsmith.correction;

import java.util.Optional;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;

/** Finds, for a vertex of the loops, the nearest other stretch of wire. */
final class Neighbours {
  /**
   * A loop with so many times more wire between two places than their distance must keep the pitch
   * there. It is a little under the ratio at which the check counts them.
   */
  static final double DOUBLED_BACK = 3.6;

  private final Ring ring;
  private final Points ends;
  private final BoxTree tree;

  /** A point on the segment that starts at a vertex. */
  record Near(int vertex, double fraction, Vec3 point) {
    /** The distance along the wire; infinite from another loop. */
    double wireFrom(int other, Ring ring) {
      double start = ring.apart(other, vertex);
      return Double.isInfinite(start)
          ? start
          : start + fraction * (ring.apart(other, ring.ahead(vertex, 1)) - start);
    }
  }

  Neighbours(Ring ring) {
    this.ring = ring;
    this.ends = Points.generate(ring.size(), i -> ring.at(i, 1));
    this.tree = BoxTree.spanning(ring.points(), ends);
  }

  /**
   * The nearest within reach.
   *
   * @param side the direction to look in; zero for all round
   */
  Optional<Near> nearest(int vertex, Vec3 side, double reach) {
    Vec3 from = ring.at(vertex, 0);
    int found =
        tree.nearest(
            from,
            reach,
            j -> {
              double apart = Math.min(ring.apart(vertex, j), ring.apart(vertex, ring.ahead(j, 1)));
              if (apart == 0) {
                return Double.POSITIVE_INFINITY;
              }
              Vec3 to = near(j, from).point().minus(from);
              double distance = to.norm();
              // A loop is its own neighbour only where it has doubled back.
              return to.dot(side) < 0 || apart < 2.5 * distance
                  ? Double.POSITIVE_INFINITY
                  : distance;
            });
    return found < 0 ? Optional.empty() : Optional.of(near(found, from));
  }

  /** Whether no wire is within reach of a point. */
  boolean isClear(Vec3 point, double reach) {
    return tree.nearest(point, reach, j -> near(j, point).point().distance(point)) < 0;
  }

  /** For each vertex, the distance to the nearest other wire, or the reach if that is less. */
  double[] room(double reach, Progress progress) {
    double[] room = new double[ring.size()];
    Parallel.forEach(
        room.length,
        progress.quiet(),
        i ->
            room[i] =
                nearest(i, Vec3.ZERO, reach)
                    .map(near -> near.point().distance(ring.at(i, 0)))
                    .orElse(reach));
    return room;
  }

  private Near near(int segment, Vec3 from) {
    Vec3 a = ring.at(segment, 0);
    Vec3 b = ends.get(segment);
    double fraction = Segments.nearestFraction(a, b, from);
    return new Near(segment, fraction, a.towards(b, fraction));
  }
}

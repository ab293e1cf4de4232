package org.coilsmith.joining;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** The straight pieces of some lines, for finding those near a place. */
final class Pieces {
  private final Vec3[] starts;
  private final Vec3[] ends;
  private final int[] owners;
  private final BoxTree tree;

  Pieces(List<Polyline> lines) {
    int count = lines.stream().mapToInt(line -> line.size() - 1).sum();
    starts = new Vec3[count];
    ends = new Vec3[count];
    owners = new int[count];
    int piece = 0;
    for (int owner = 0; owner < lines.size(); owner++) {
      Polyline line = lines.get(owner);
      for (int i = 1; i < line.size(); i++) {
        starts[piece] = line.point(i - 1);
        ends[piece] = line.point(i);
        owners[piece++] = owner;
      }
    }
    tree = BoxTree.spanning(Points.of(starts), Points.of(ends));
  }

  int size() {
    return owners.length;
  }

  /** The index of the line that a piece is of. */
  int owner(int piece) {
    return owners[piece];
  }

  Vec3 direction(int piece) {
    return ends[piece].minus(starts[piece]).unit();
  }

  /** The point of a piece that is nearest to another. */
  Vec3 foot(int piece, Vec3 point) {
    return starts[piece].towards(
        ends[piece], Segments.nearestFraction(starts[piece], ends[piece], point));
  }

  Segments.Gap gap(Vec3 from, Vec3 to, int piece) {
    return Segments.gap(from, to, starts[piece], ends[piece]);
  }

  /** Visits at least the pieces within the reach of a segment. */
  void forEachNear(Vec3 from, Vec3 to, double reach, IntConsumer visit) {
    tree.forEachNear(from.towards(to, 0.5), reach + from.distance(to) / 2, visit);
  }

  /** The nearest of the accepted pieces within the limit, or -1. */
  int nearest(Vec3 point, double limit, IntPredicate accepted) {
    return tree.nearest(
        point,
        limit,
        piece ->
            accepted.test(piece) ? foot(piece, point).distance(point) : Double.POSITIVE_INFINITY);
  }
}

package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** Finds where a wire comes too near itself. */
final class Contacts {
  /**
   * Wire within so many reaches along itself is not a contact. Above 1, since a bend's chord is
   * shorter than its arc.
   */
  private static final double OWN_REACHES = 1.3;

  /**
   * Two pieces of the wire, the first being the earlier.
   *
   * @param room their distance as a share of what they need: under 1 if they are too near
   */
  record Contact(int first, int second, Segments.Gap gap, double room) {}

  private Contacts() {}

  /**
   * The pairs with less room than the limit, of which at least one piece is wanted.
   *
   * @param up the conductor's upward direction at a point's index; round wire needs none
   */
  static List<Contact> of(
      Polyline line, JoinRules rules, double limit, IntFunction<Vec3> up, IntPredicate wanted) {
    Pieces pieces = new Pieces(List.of(line));
    double reach =
        limit * (rules.round() ? rules.pitch() : Math.hypot(rules.pitch(), rules.rise()));
    // Stretches that are nearer than this along the wire are just its own continuation.
    double own = Math.max(2 * rules.size(), OWN_REACHES * reach);
    List<Contact> contacts = new ArrayList<>();
    for (int index = 0; index < pieces.size(); index++) {
      int i = index;
      if (!wanted.test(i)) {
        continue;
      }
      pieces.forEachNear(
          line.point(i),
          line.point(i + 1),
          reach,
          j -> {
            int first = Math.min(i, j);
            int second = Math.max(i, j);
            if (line.along(second) - line.along(first + 1) < own || (j < i && wanted.test(j))) {
              return;
            }
            Segments.Gap gap = pieces.gap(line.point(i), line.point(i + 1), j);
            if (gap.length() < reach) {
              double room = room(gap.to().minus(gap.from()), rules, up, i);
              if (room < limit) {
                contacts.add(new Contact(first, second, gap, room));
              }
            }
          });
    }
    return contacts;
  }

  static double room(Vec3 apart, JoinRules rules, IntFunction<Vec3> up, int piece) {
    if (rules.round()) {
      return apart.norm() / rules.pitch();
    }
    Vec3 normal = up.apply(piece).plus(up.apply(piece + 1)).unit();
    return Math.max(
        Math.abs(apart.dot(normal)) / rules.rise(), apart.cross(normal).norm() / rules.pitch());
  }
}

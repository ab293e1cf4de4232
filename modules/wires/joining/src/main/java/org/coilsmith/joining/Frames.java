package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** Carries a direction along a line where no surface gives it one. */
public final class Frames {
  /** A line that runs more nearly along the normal than this has left the surface. */
  private static final double STEEPEST = 0.7;

  /** Samples to either side in the triangular mean of the twist. More are smoother, and slower. */
  private static final int TAPS = 6;

  /** In radians. A twist this near to minus half a turn is taken the other way round. */
  private static final double HALF_TURN_BIAS = 0.5;

  private Frames() {}

  /** The normals made square to the line, with those that are zero filled in. */
  public static List<Vec3> completed(Polyline line, Vec3[] normals) {
    int count = line.size();
    Vec3[] tangents = new Vec3[count];
    Vec3[] ups = new Vec3[count];
    List<Integer> known = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      tangents[i] = tangent(line, i);
      if (normals[i].norm() > 0 && Math.abs(normals[i].dot(tangents[i])) < STEEPEST) {
        ups[i] = square(normals[i], tangents[i]);
        known.add(i);
      }
    }
    if (known.isEmpty()) {
      ups[0] = tangents[0].perpendicular();
      known.add(0);
    }
    for (int i = known.get(0) - 1; i >= 0; i--) {
      ups[i] = square(ups[i + 1], tangents[i]);
    }
    if (line.closed() && !known.contains(count - 1)) {
      ups[count - 1] = ups[0];
      known.add(count - 1);
    }
    for (int k = 1; k < known.size(); k++) {
      bridge(line, tangents, ups, known.get(k - 1), known.get(k));
    }
    for (int i = known.get(known.size() - 1) + 1; i < count; i++) {
      ups[i] = square(ups[i - 1], tangents[i]);
    }
    return List.of(ups);
  }

  /** The same directions, with their twist about the line spread this far to either side. */
  public static List<Vec3> untwisted(Polyline line, List<Vec3> ups, double reach) {
    if (line.closed() || line.size() < 2) {
      return ups;
    }
    Vec3[] tangents =
        IntStream.range(0, line.size()).mapToObj(i -> tangent(line, i)).toArray(Vec3[]::new);
    double[] twists = new double[line.size()];
    for (int i = 1; i < twists.length; i++) {
      twists[i] = twists[i - 1] + twist(ups.get(i - 1), ups.get(i), tangents[i]);
    }
    Vec3[] eased = new Vec3[twists.length];
    for (int i = 0; i < eased.length; i++) {
      double sum = 0;
      for (int k = 1 - TAPS; k < TAPS; k++) {
        double distance = Math.max(0, Math.min(line.length(), line.along(i) + reach * k / TAPS));
        int j = line.pieceAt(distance);
        double share = (distance - line.along(j)) / (line.along(j + 1) - line.along(j));
        sum += (TAPS - Math.abs(k)) * (twists[j] + share * (twists[j + 1] - twists[j]));
      }
      eased[i] = turned(ups.get(i), tangents[i], sum / (TAPS * TAPS) - twists[i]);
    }
    return List.of(eased);
  }

  private static double twist(Vec3 before, Vec3 after, Vec3 tangent) {
    Vec3 arrived = square(before, tangent);
    return Math.atan2(arrived.cross(after).dot(tangent), arrived.dot(after));
  }

  private static Vec3 turned(Vec3 up, Vec3 tangent, double angle) {
    return up.times(Math.cos(angle)).plus(Math.sin(angle), tangent.cross(up));
  }

  private static void bridge(Polyline line, Vec3[] tangents, Vec3[] ups, int from, int to) {
    if (to == from + 1) {
      return;
    }
    for (int i = from + 1; i < to; i++) {
      ups[i] = square(ups[i - 1], tangents[i]);
    }
    double twist = twist(ups[to - 1], ups[to], tangents[to]);
    // Half a turn is common, and a wire and its return must take it the same way.
    twist += twist < HALF_TURN_BIAS - Math.PI ? 2 * Math.PI : 0;
    for (int i = from + 1; i < to; i++) {
      double share = (line.along(i) - line.along(from)) / (line.along(to) - line.along(from));
      double angle = twist * share * share * (3 - 2 * share);
      ups[i] = turned(ups[i], tangents[i], angle);
    }
  }

  private static Vec3 tangent(Polyline line, int i) {
    int last = line.size() - 1;
    Vec3 before = line.point(i > 0 ? i - 1 : line.closed() ? last - 1 : 0);
    Vec3 after = line.point(i < last ? i + 1 : line.closed() ? 1 : last);
    Vec3 onward = after.minus(line.point(i)).unit();
    Vec3 sum = line.point(i).minus(before).unit().plus(onward);
    return sum.norm() > 1e-9 ? sum.unit() : onward;
  }

  private static Vec3 square(Vec3 direction, Vec3 tangent) {
    Vec3 rest = direction.plus(-direction.dot(tangent), tangent);
    return rest.norm() > 1e-9 ? rest.unit() : tangent.perpendicular();
  }
}

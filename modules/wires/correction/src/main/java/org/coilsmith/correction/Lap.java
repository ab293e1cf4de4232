package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** One closed loop, by the distance along it, which may be negative or run on past its start. */
final class Lap {
  private final Points points;
  private final double[] along;

  Lap(WirePath loop) {
    points = loop.points();
    along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
  }

  double length() {
    return along[along.length - 1];
  }

  /** How far along lies the point at a fraction of the piece that starts at a vertex. */
  double position(int vertex, double fraction) {
    return along[vertex] + fraction * (along[vertex + 1] - along[vertex]);
  }

  /** The wire from one position forwards to another, less than one lap. */
  double ahead(double from, double to) {
    return to - from - length() * Math.floor((to - from) / length());
  }

  Vec3 at(double position) {
    double within = ahead(0, position);
    int found = Arrays.binarySearch(along, within);
    if (found >= 0) {
      return points.get(found);
    }
    int k = Math.max(0, Math.min(along.length - 2, -found - 2));
    return points
        .get(k)
        .towards(points.get(k + 1), (within - along[k]) / (along[k + 1] - along[k]));
  }

  /** The mean direction within a reach of a position. */
  Vec3 direction(double position, double reach) {
    return at(position + reach).minus(at(position - reach)).unit();
  }

  /**
   * The vertices on so much wire from a position on, apart from any within a margin of its ends.
   */
  List<Vec3> vertices(double from, double length, double margin) {
    List<Vec3> inside = new ArrayList<>();
    double start = ahead(0, from);
    for (int lap = 0; lap < 2; lap++) {
      for (int i = 0; i < along.length - 1; i++) {
        double offset = along[i] + lap * length() - start;
        if (offset > margin && offset < length - margin) {
          inside.add(points.get(i));
        }
      }
    }
    return inside;
  }
}

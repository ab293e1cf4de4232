package org.coilsmith.mapping.api;

import java.awt.geom.Path2D;
import java.util.function.IntFunction;
import org.coilsmith.api.geometry.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Collects the level lines of triangles whose z is a value over x and y. */
final class Isolines {
  private final GeometryFactory factory = new GeometryFactory();
  private final LineMerger merger = new LineMerger();

  /** The lines at these levels of values on a plane, in the plane's coordinates. */
  static Path2D of(Grid plane, double[] values, double... levels) {
    Grid.Span across = plane.spans().get(0);
    Grid.Span up = plane.spans().get(1);
    IntFunction<Vec3> node =
        i -> new Vec3(across.at(i % across.count()), up.at(i / across.count()), values[i]);
    Isolines lines = new Isolines();
    for (int row = 0; row < up.count() - 1; row++) {
      for (int column = 0; column < across.count() - 1; column++) {
        int first = row * across.count() + column;
        Vec3[] cell = {
          node.apply(first),
          node.apply(first + 1),
          node.apply(first + 1 + across.count()),
          node.apply(first + across.count())
        };
        // Four triangles about the middle settle saddles, and favour no diagonal.
        Vec3 middle = cell[0].plus(cell[1]).plus(cell[2]).plus(cell[3]).times(0.25);
        for (int k = 0; k < 4 && Double.isFinite(middle.z()); k++) {
          for (double level : levels) {
            lines.cross(cell[k], cell[(k + 1) % 4], middle, level);
          }
        }
      }
    }
    return lines.path();
  }

  void cross(Vec3 a, Vec3 b, Vec3 c, double level) {
    boolean highA = a.z() >= level;
    boolean highB = b.z() >= level;
    boolean highC = c.z() >= level;
    if (highA == highB && highB == highC) {
      return;
    }
    Vec3 lone = highA == highB ? c : highA == highC ? b : a;
    Coordinate[] ends = {
      between(lone, lone == a ? b : a, level), between(lone, lone == c ? b : c, level)
    };
    merger.add(factory.createLineString(ends));
  }

  /** The pieces joined end to end, so that dashes run on along them. */
  Path2D path() {
    Path2D path = new Path2D.Double();
    for (Object merged : merger.getMergedLineStrings()) {
      Coordinate[] points = ((LineString) merged).getCoordinates();
      path.moveTo(points[0].x, points[0].y);
      for (int i = 1; i < points.length; i++) {
        path.lineTo(points[i].x, points[i].y);
      }
    }
    return path;
  }

  /** Always from the lower end, so that both triangles of an edge find the very same point. */
  private static Coordinate between(Vec3 a, Vec3 b, double level) {
    Vec3 low = a.z() < b.z() ? a : b;
    Vec3 high = low == a ? b : a;
    Vec3 at =
        high.z() == level ? high : low.towards(high, (level - low.z()) / (high.z() - low.z()));
    return new Coordinate(at.x(), at.y());
  }
}

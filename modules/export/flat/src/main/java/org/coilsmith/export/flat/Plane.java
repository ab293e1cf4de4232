package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Flat points and lines as JTS geometries, and back. */
final class Plane {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Plane() {}

  static Point point(Vec3 point) {
    return FACTORY.createPoint(coordinate(point));
  }

  /** A line, or a point if that is all there is. */
  static Geometry line(List<Vec3> points) {
    return points.size() == 1
        ? point(points.get(0))
        : FACTORY.createLineString(
            points.stream().map(Plane::coordinate).toArray(Coordinate[]::new));
  }

  /** The ring need not repeat its first point. */
  static Polygon polygon(List<Vec3> ring) {
    return FACTORY.createPolygon(
        Stream.concat(ring.stream(), Stream.of(ring.get(0)))
            .map(Plane::coordinate)
            .toArray(Coordinate[]::new));
  }

  static Geometry collection(List<? extends Geometry> parts) {
    return FACTORY.buildGeometry(parts);
  }

  static Geometry union(List<Geometry> areas) {
    return areas.isEmpty()
        ? FACTORY.createPolygon()
        : OverlayNGRobust.union(areas.stream().map(Plane::valid).toList());
  }

  static Geometry intersection(Geometry a, Geometry b) {
    return collection(polygons(OverlayNGRobust.overlay(valid(a), valid(b), OverlayNG.INTERSECTION)))
        .buffer(0);
  }

  static Geometry difference(Geometry a, Geometry b) {
    return OverlayNGRobust.overlay(valid(a), valid(b), OverlayNG.DIFFERENCE);
  }

  /** Rounding now and then leaves a buffer with edges that cross, which no overlay takes. */
  private static Geometry valid(Geometry area) {
    return area.isValid() ? area : GeometryFixer.fix(area);
  }

  static List<Polygon> polygons(Geometry area) {
    List<?> found = PolygonExtracter.getPolygons(area);
    return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }

  /** Every outline and hole, each closed. */
  static List<Polyline> rings(Geometry area) {
    List<Polyline> rings = new ArrayList<>();
    for (Polygon polygon : polygons(area)) {
      rings.add(polyline(polygon.getExteriorRing()));
      for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
        rings.add(polyline(polygon.getInteriorRingN(k)));
      }
    }
    return rings;
  }

  static Polyline polyline(LineString line) {
    return Polyline.of(
        Arrays.stream(line.getCoordinates()).map(c -> new Vec3(c.x, c.y, 0)).toList());
  }

  /** A length in millimetres, to a tenth of a micrometre. */
  static String millimetres(double metres) {
    return java.math.BigDecimal.valueOf(Math.round(metres * 1e7), 4)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static Coordinate coordinate(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }
}

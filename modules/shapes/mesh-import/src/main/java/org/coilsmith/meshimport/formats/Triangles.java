package org.coilsmith.meshimport.formats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Collects the vertices and polygons of a file, within the limits, and cuts them into triangles.
 */
final class Triangles {
  static final String REMEDY = "export the mesh with a coarser tolerance";
  private static final int MOST_CORNERS = 10_000;
  static final double GREATEST_COORDINATE = 1e15;
  static final String BAD_COORDINATE =
      " has a coordinate that is NaN, infinite or absurdly large; export the mesh again";

  private final MeshInput input;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();

  /** Each polygon as its line, its number of corners and its corners. */
  private final IntStream.Builder polygons = IntStream.builder();

  private int vertexCount;
  private int faceCount;

  Triangles(MeshInput input) {
    this.input = input;
  }

  int vertexCount() {
    return vertexCount;
  }

  /** Adds a vertex, and returns its number from 0. */
  int vertex(double x, double y, double z) {
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < GREATEST_COORDINATE)) {
      throw input.error("vertex " + (vertexCount + 1) + BAD_COORDINATE);
    }
    if (vertexCount >= 3 * Limits.FACES) {
      Limits.check(input.place(), vertexCount + 1, 3L * Limits.FACES, "vertices", REMEDY);
    }
    coordinates.add(x).add(y).add(z);
    return vertexCount++;
  }

  /** Checks a polygon's number of corners before they are read. */
  int cornerCount(double declared) {
    if (!(declared <= MOST_CORNERS)) {
      Limits.check(
          input.place(), declared, MOST_CORNERS, "corners in one face", "export triangles");
    }
    if (declared < 3) {
      throw input.hasWord() || input.isBinary()
          ? input.error("a face needs at least three corners")
          : input.cutOff();
    }
    return input.whole(declared);
  }

  /** Adds a polygon by its vertices' numbers from 0; they may be defined later. */
  void face(int... corners) {
    faceCount += cornerCount(corners.length) - 2;
    if (faceCount > Limits.FACES) {
      Limits.check(input.place(), faceCount, Limits.FACES, "faces", REMEDY);
    }
    polygons.add(input.place().line()).add(corners.length);
    for (int corner : corners) {
      polygons.add(corner);
    }
  }

  /** The triangles; call it once. */
  Mesh build() {
    String file = input.place().file();
    if (faceCount == 0) {
      throw new InputException(
          new Place(file, 0, 0, ""),
          "the file has no faces; it may be cut off, or hold only points, curves or volumes");
    }
    Points vertices = Points.ofCoordinates(coordinates.build().toArray());
    int[] stored = polygons.build().toArray();
    IntStream.Builder triangles = IntStream.builder();
    for (int at = 0; at < stored.length; at += 2 + stored[at + 1]) {
      Place place = new Place(file, stored[at], 0, "");
      int[] corners = Arrays.copyOfRange(stored, at + 2, at + 2 + stored[at + 1]);
      for (int corner : corners) {
        if (corner < 0 || corner >= vertexCount) {
          throw new InputException(
              place, "a face names a vertex that does not exist; the file has " + vertexCount);
        }
      }
      for (int k :
          corners.length == 3
              ? new int[] {0, 1, 2}
              : triangulate(vertices.select(corners), place)) {
        triangles.add(corners[k]);
      }
    }
    return new Mesh(vertices, triangles.build().toArray());
  }

  private static int[] triangulate(Points polygon, Place place) {
    Vec3 normal = Vec3.ZERO;
    for (int k = 2; k < polygon.size(); k++) {
      normal = normal.plus(turn(polygon, 0, k - 1, k));
    }
    if (polygon.size() == 4) {
      boolean fromFirst =
          turn(polygon, 0, 1, 2).dot(normal) > 0 && turn(polygon, 0, 2, 3).dot(normal) > 0;
      return fromFirst ? new int[] {0, 1, 2, 0, 2, 3} : new int[] {1, 2, 3, 1, 3, 0};
    }
    if (normal.norm() == 0) {
      return IntStream.range(2, polygon.size()).flatMap(k -> IntStream.of(0, k - 1, k)).toArray();
    }
    Vec3 across = normal.perpendicular();
    Vec3 up = normal.unit().cross(across);
    Coordinate[] ring = new Coordinate[polygon.size() + 1];
    for (int k = 0; k < ring.length; k++) {
      // The third coordinate carries the corner's number through the triangulator.
      int corner = k % polygon.size();
      ring[k] =
          new Coordinate(polygon.get(corner).dot(across), polygon.get(corner).dot(up), corner);
    }
    Polygon flat = new GeometryFactory().createPolygon(ring);
    if (!flat.isValid()) {
      throw new InputException(
          place,
          "a face with " + polygon.size() + " corners crosses or touches itself; export triangles");
    }
    Geometry pieces;
    try {
      pieces = ConstrainedDelaunayTriangulator.triangulate(flat);
    } catch (IllegalStateException noEar) {
      throw new InputException(
          place,
          "a face with " + polygon.size() + " corners is too thin to be cut up; export triangles");
    }
    return IntStream.range(0, pieces.getNumGeometries())
        .flatMap(
            k ->
                Stream.of(pieces.getGeometryN(k).getCoordinates())
                    .limit(3)
                    .mapToInt(c -> (int) c.getZ())
                    .sorted())
        .toArray();
  }

  private static Vec3 turn(Points points, int a, int b, int c) {
    return points.get(b).minus(points.get(a)).cross(points.get(c).minus(points.get(a)));
  }
}

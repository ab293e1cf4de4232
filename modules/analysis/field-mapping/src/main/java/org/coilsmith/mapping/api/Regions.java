package org.coilsmith.mapping.api;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The inside and the outline of a target's region. */
public final class Regions {
  private static final int HULL_POINTS = 400;

  private Regions() {}

  /**
   * Points on a lattice through the region, about this many across. A region with no inside gives
   * its own points, thinned to as many as the lattice would have.
   */
  public static Points interior(Sample sample, int across) {
    if (sample.outline().isPresent()) {
      Bounds box = sample.outline().get().vertices().bounds();
      List<Vec3> inside = new ArrayList<>();
      for (int i = 0; i < across * across * across; i++) {
        Vec3 point =
            box.min()
                .plus(
                    new Vec3(
                        box.size().x() * (i % across + 0.5) / across,
                        box.size().y() * (Math.floorDiv(i, across) % across + 0.5) / across,
                        box.size().z() * (Math.floorDiv(i, across * across) + 0.5) / across));
        if (sample.contains().test(point)) {
          inside.add(point);
        }
      }
      if (inside.size() >= across) {
        return Points.of(inside);
      }
    }
    return thinned(sample.points(), across * across * across);
  }

  /**
   * At most this many of the points, chosen at random with a fixed seed so that no pattern shows.
   */
  static Points thinned(Points points, int most) {
    return points.size() <= most
        ? points
        : points.select(
            new SplittableRandom(1)
                .ints(0, points.size())
                .distinct()
                .limit(most)
                .sorted()
                .toArray());
  }

  /** Where a plane cuts the region's boundary, or for bare points their convex hull. */
  static Path2D outline(Sample sample, Grid plane) {
    Vec3 u = plane.spans().get(0).direction();
    Vec3 v = plane.spans().get(1).direction();
    UnaryOperator<Vec3> local =
        point -> {
          Vec3 from = point.minus(plane.origin());
          return new Vec3(from.dot(u), from.dot(v), from.dot(u.cross(v)));
        };
    Path2D cut = sample.outline().map(mesh -> cut(mesh.map(local))).orElseGet(Path2D.Double::new);
    boolean flat =
        sample.points().map(local).bounds().size().z() < 1e-6 * sample.points().bounds().diagonal();
    return sample.outline().isPresent() && !flat
        ? cut
        : hull(thinned(sample.points(), HULL_POINTS).map(local));
  }

  private static Path2D cut(Mesh mesh) {
    Isolines lines = new Isolines();
    for (int face = 0; face < mesh.faceCount(); face++) {
      lines.cross(mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2), 0);
    }
    return lines.path();
  }

  private static Path2D hull(Points points) {
    double near = 1e-6 * points.bounds().diagonal();
    List<Coordinate> crossings = new ArrayList<>();
    for (Vec3 a : points.stream().toList()) {
      if (Math.abs(a.z()) <= near) {
        crossings.add(new Coordinate(a.x(), a.y()));
      } else if (a.z() > 0) {
        points.stream()
            .filter(b -> b.z() < -near)
            .map(b -> a.towards(b, a.z() / (a.z() - b.z())))
            .forEach(at -> crossings.add(new Coordinate(at.x(), at.y())));
      }
    }
    Path2D path = new Path2D.Double();
    for (Coordinate corner :
        new ConvexHull(crossings.toArray(Coordinate[]::new), new GeometryFactory())
            .getConvexHull()
            .getCoordinates()) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(corner.x, corner.y);
      } else {
        path.lineTo(corner.x, corner.y);
      }
    }
    return path;
  }
}

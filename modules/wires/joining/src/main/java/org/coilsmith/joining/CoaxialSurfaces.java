package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The tubes or plates that coaxial circles lie on, for a coil that was designed with no surface.
 */
final class CoaxialSurfaces {
  /** Facets round a band, which then strays from its circle by about 0.05 % of the radius. */
  private static final int AROUND = 96;

  /** Of the radius, which makes the facets roughly square. */
  private static final double ROW_HEIGHT = 0.1;

  /** Bounds the mesh of a very long tube. */
  private static final int MOST_ROWS = 100;

  /** In wire widths: room for the links beyond the outermost loops. */
  private static final int MARGIN = 4;

  /** In wire widths. Radii or heights that differ by less are the same. */
  private static final double SAME_CIRCLE = 0.1;

  /** A circle by its place along the common axis. */
  private record Ring(double radius, double height) {}

  private CoaxialSurfaces() {}

  /** Tubes or flat rings, whichever takes fewer; empty unless all loops are coaxial circles. */
  static Optional<Mesh> under(Winding loops) {
    Points first = loops.paths().get(0).points();
    Vec3 origin = centre(first);
    Vec3 axis = first.get(0).minus(origin).cross(first.get(first.size() / 4).minus(origin)).unit();
    double slack = SAME_CIRCLE * loops.wire().width();
    List<Ring> rings = new ArrayList<>();
    for (WirePath path : loops.paths()) {
      List<Ring> seen =
          path.points().stream()
              .map(point -> point.minus(origin))
              .map(ray -> new Ring(ray.cross(axis).norm(), ray.dot(axis)))
              .toList();
      Ring ring = seen.get(0);
      if (!path.closed()
          || ring.radius() < slack
          || seen.stream()
              .anyMatch(
                  r ->
                      Math.hypot(r.radius() - ring.radius(), r.height() - ring.height()) > slack)) {
        return Optional.empty();
      }
      rings.add(ring);
    }
    List<List<Ring>> tubes = groups(rings, Ring::radius, slack);
    List<List<Ring>> plates = groups(rings, Ring::height, slack);
    boolean flat = plates.size() < tubes.size();
    double margin = MARGIN * loops.wire().width();
    return Optional.of(
        Mesh.concat(
            (flat ? plates : tubes)
                .stream().map(group -> band(group, flat, margin, origin, axis)).toList()));
  }

  private static Vec3 centre(Points loop) {
    return loop.select(IntStream.range(1, loop.size()).toArray()).centroid();
  }

  private static List<List<Ring>> groups(
      List<Ring> rings, ToDoubleFunction<Ring> key, double slack) {
    List<List<Ring>> groups = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Ring ring : rings.stream().sorted(Comparator.comparingDouble(key)).toList()) {
      if (key.applyAsDouble(ring) > last + slack) {
        groups.add(new ArrayList<>());
        last = key.applyAsDouble(ring);
      }
      groups.get(groups.size() - 1).add(ring);
    }
    return groups;
  }

  private static Mesh band(List<Ring> group, boolean flat, double margin, Vec3 origin, Vec3 axis) {
    ToDoubleFunction<Ring> across = flat ? Ring::radius : Ring::height;
    double least = group.stream().mapToDouble(across).min().orElseThrow();
    double low = flat ? Math.max(least / 2, least - margin) : least - margin;
    double high = group.stream().mapToDouble(across).max().orElseThrow() + margin;
    Ring any = group.get(0);
    int rows =
        (int)
            Math.min(
                MOST_ROWS, Math.ceil((high - low) / (ROW_HEIGHT * (flat ? high : any.radius()))));
    Vec3 u = axis.perpendicular();
    Vec3 v = axis.cross(u);
    Points vertices =
        Points.generate(
            (rows + 1) * AROUND,
            i -> {
              int row = i / AROUND;
              double place = low + (high - low) * row / rows;
              double radius = flat ? place : any.radius();
              double angle = 2 * Math.PI * (i % AROUND) / AROUND;
              return origin
                  .plus(flat ? any.height() : place, axis)
                  .plus(radius * Math.cos(angle), u)
                  .plus(radius * Math.sin(angle), v);
            });
    int[] corners =
        IntStream.range(0, rows * AROUND)
            .flatMap(
                i -> {
                  int next = i - i % AROUND + (i + 1) % AROUND;
                  return IntStream.of(i, next, next + AROUND, i, next + AROUND, i + AROUND);
                })
            .toArray();
    return new Mesh(vertices, corners);
  }
}

package org.coilsmith.regions;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;

/**
 * The space that a region takes up.
 *
 * @param solid whether the outline is closed and has an inside
 * @param onSurface about so many points, spread over the outline
 * @param boundary the outline in parts, each with the curved surface that it stands for
 */
record Extent(
    Mesh outline,
    boolean solid,
    Predicate<Vec3> contains,
    IntFunction<Points> onSurface,
    List<Continuum.Patch> boundary) {
  /** Lattice sites that are tried, most of which may lie outside a thin or slanted region. */
  private static final long MOST_SITES = 20_000_000;

  /** An extent that is exactly its outline. */
  Extent(Mesh outline, boolean solid, Predicate<Vec3> contains, IntFunction<Points> onSurface) {
    this(outline, solid, contains, onSurface, List.of(Continuum.Patch.of(outline)));
  }

  /** An extent whose surface points are spread over its outline. */
  static Extent of(Mesh outline, boolean solid, Predicate<Vec3> contains) {
    return new Extent(outline, solid, contains, count -> SurfacePoints.spread(outline, count));
  }

  /** The same, where this takes each point of the outline to the true surface. */
  Extent curved(UnaryOperator<Vec3> exact) {
    return bounded(List.of(new Continuum.Patch(outline, exact, point -> true)));
  }

  Extent bounded(List<Continuum.Patch> patches) {
    return new Extent(outline, solid, contains, onSurface, patches);
  }

  Extent movedBy(Vec3 shift) {
    return new Extent(
        outline.map(shift::plus),
        solid,
        p -> contains.test(p.minus(shift)),
        count -> onSurface.apply(count).map(shift::plus),
        boundary.stream().map(patch -> patch.moved(shift::plus, p -> p.minus(shift))).toList());
  }

  /**
   * An extent that was made about z, turned to this axis; the others stay in alphabetical order.
   */
  Extent along(Axis axis) {
    UnaryOperator<Vec3> turn =
        p ->
            switch (axis) {
              case X -> new Vec3(p.z(), p.x(), p.y());
              case Y -> new Vec3(p.x(), p.z(), p.y());
              case Z -> p;
            };
    Mesh turned = axis == Axis.Y ? outline.map(turn).flipped() : outline.map(turn);
    return new Extent(
        turned,
        solid,
        p -> contains.test(aboutZ(p, axis)),
        count -> onSurface.apply(count).map(turn),
        boundary.stream().map(patch -> patch.moved(turn, p -> aboutZ(p, axis))).toList());
  }

  /** Undoes the turn of {@link #along}. */
  static Vec3 aboutZ(Vec3 p, Axis axis) {
    return new Vec3(
        axis == Axis.X ? p.y() : p.x(), axis == Axis.Z ? p.y() : p.z(), p.get(axis.ordinal()));
  }

  /** The centres of the cells of an even lattice that lie inside; about so many of them. */
  Points inVolume(int count, Place place) {
    Bounds bounds = outline.vertices().bounds();
    double volume =
        IntStream.range(0, outline.faceCount())
            .mapToDouble(
                face ->
                    outline.area(face)
                        * outline.normal(face).dot(outline.point(face, 0).minus(bounds.centre()))
                        / 3)
            .sum();
    double step = Math.cbrt(Math.abs(volume) / count);
    double[] cells =
        IntStream.range(0, 3)
            .mapToDouble(axis -> Math.max(1, Math.rint(bounds.size().get(axis) / step)))
            .toArray();
    Limits.check(
        place,
        cells[0] * cells[1] * cells[2],
        MOST_SITES,
        "lattice sites",
        "the region is too thin to fill, so sample its surface");
    int nx = (int) cells[0];
    int ny = (int) cells[1];
    Vec3 size = bounds.size();
    return Points.of(
        IntStream.range(0, nx * ny * (int) cells[2])
            .mapToObj(
                site -> {
                  int row = site / nx;
                  int layer = row / ny;
                  return bounds
                      .min()
                      .plus(
                          new Vec3(
                              size.x() * (site % nx + 0.5) / nx,
                              size.y() * (row % ny + 0.5) / ny,
                              size.z() * (layer + 0.5) / cells[2]));
                })
            .filter(contains)
            .toList());
  }
}

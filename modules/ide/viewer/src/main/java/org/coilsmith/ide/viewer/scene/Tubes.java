package org.coilsmith.ide.viewer.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.support.Thinning;

/** Sweeps a conductor's section along paths. */
final class Tubes {
  private static final int SIDES = 8;

  /** A point of the section and its normal, across and up from the surface. */
  private record Corner(double across, double up, double normalAcross, double normalUp) {}

  private final Batch.Builder batch = new Batch.Builder();
  private final List<Corner> section = new ArrayList<>();
  private final WireSection wire;
  private final Optional<Mesh> surface;

  /** Tubes of this wire. A rectangular one lies flat on the surface, if there is one. */
  Tubes(WireSection wire, Optional<Mesh> surface) {
    this.wire = wire;
    this.surface = surface.filter(unused -> !wire.round());
    for (int k = 0; k < SIDES; k++) {
      if (wire.round()) {
        double cos = Math.cos(2 * Math.PI * k / SIDES);
        double sin = Math.sin(2 * Math.PI * k / SIDES);
        section.add(new Corner(cos * wire.width() / 2, sin * wire.width() / 2, cos, sin));
      } else {
        // Each corner twice, once with the normal of either side.
        double corner = Math.PI / 4 + Math.PI / 2 * Math.floorDiv(k, 2);
        double side = corner + (k % 2 == 0 ? -1 : 1) * Math.PI / 4;
        section.add(
            new Corner(
                Math.signum(Math.cos(corner)) * wire.width() / 2,
                Math.signum(Math.sin(corner)) * wire.height() / 2,
                Math.cos(side),
                Math.sin(side)));
      }
    }
  }

  /** Lines of no thickness, which the renderer widens. */
  static Batch hairs(List<Points> lines) {
    Tubes tubes = new Tubes(WireSection.round(0, 1), Optional.empty());
    lines.forEach(line -> tubes.add(line, Double.NaN));
    return tubes.build();
  }

  void add(Points path, double value) {
    add(path, along -> value);
  }

  /** With a value for each distance from the path's start. */
  void add(Points path, DoubleUnaryOperator valueAt) {
    List<Vec3> points = simplified(path);
    double travelled = 0;
    int last = points.size() - 1;
    boolean closed = last > 1 && points.get(0).equals(points.get(last));
    Vec3 up = Vec3.ZERO;
    for (int i = 0; i <= last && last > 0; i++) {
      Vec3 here = points.get(i);
      travelled += here.distance(points.get(Math.max(0, i - 1)));
      double value = valueAt.applyAsDouble(travelled);
      Vec3 before = here.minus(points.get(i > 0 ? i - 1 : closed ? last - 1 : 0)).unit();
      Vec3 after = points.get(i < last ? i + 1 : closed ? 1 : last).minus(here).unit();
      Vec3 along = before.plus(after).norm() > 1e-6 ? before.plus(after).unit() : before;
      Vec3 wanted =
          surface
              .map(mesh -> mesh.normal(mesh.locator().nearest(here).face()))
              .orElse(i == 0 ? firstUp(points) : up);
      wanted = wanted.plus(-wanted.dot(along), along).times(wanted.dot(up) < 0 ? -1 : 1);
      up = wanted.norm() > 1e-3 ? wanted.unit() : along.perpendicular();
      Vec3 across = up.cross(along);
      int first = batch.count();
      for (Corner corner : section) {
        batch.vertex(
            here.plus(corner.across, across).plus(corner.up, up),
            across.times(corner.normalAcross).plus(corner.normalUp, up),
            value);
      }
      for (int k = 0; k < SIDES && i > 0; k++) {
        int next = (k + 1) % SIDES;
        batch.quad(first - SIDES + k, first - SIDES + next, first + next, first + k);
      }
    }
  }

  Batch build() {
    return batch.build(Batch.Kind.TRIANGLES, Math.min(wire.width(), wire.height()) / 2);
  }

  /** With no surface to go by, a loop is taken to be wound on a tube. */
  private static Vec3 firstUp(List<Vec3> points) {
    return points.get(0).minus(Points.of(points).centroid()).unit();
  }

  /** Without the points that move the line by too little to see, which halves most contours. */
  private List<Vec3> simplified(Points path) {
    double allowed =
        Math.max(0.02 * Math.min(wire.width(), wire.height()), 1e-5 * path.bounds().diagonal());
    return path.size() == 0 ? List.of() : Thinning.within(path.stream().toList(), allowed);
  }
}

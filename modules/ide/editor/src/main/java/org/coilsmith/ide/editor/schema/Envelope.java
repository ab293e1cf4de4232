package org.coilsmith.ide.editor.schema;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The cylinder that just holds some points, in metres.
 *
 * @param centre on its axis, half way along
 */
record Envelope(Axis axis, Vec3 centre, double radius, double length) {
  static Envelope of(Points points, Axis axis) {
    Bounds box = points.bounds();
    // A mesh misses its middle a little, and a design about the origin should stay so.
    IntToDoubleFunction middle =
        k -> Math.abs(box.centre().get(k)) < 0.005 * box.diagonal() ? 0 : box.centre().get(k);
    Envelope empty =
        new Envelope(
            axis,
            new Vec3(middle.applyAsDouble(0), middle.applyAsDouble(1), middle.applyAsDouble(2)),
            0,
            0);
    return new Envelope(
        axis,
        empty.centre,
        points.stream().mapToDouble(empty::across).max().orElse(0),
        2 * points.stream().mapToDouble(point -> Math.abs(empty.along(point))).max().orElse(0));
  }

  /** A point's distance from the axis. */
  double across(Vec3 point) {
    return point.minus(centre).cross(axis.unit()).norm();
  }

  /** A point's signed distance from the middle plane. */
  double along(Vec3 point) {
    return point.minus(centre).dot(axis.unit());
  }

  /** How squarely a surface faces along an axis: 1 for a plate, and 0 for a tube. */
  static double facing(Mesh mesh, Axis axis) {
    return IntStream.range(0, mesh.faceCount())
            .mapToDouble(face -> mesh.area(face) * Math.abs(mesh.normal(face).dot(axis.unit())))
            .sum()
        / mesh.area();
  }
}

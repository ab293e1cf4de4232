package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.pictures.api.Ticks;

/**
 * A handle as one camera sees it: where it is on the screen, and what a drag makes of its value.
 */
record Dragging(Handle handle, Camera camera, Dimension view) {
  /** The length of an arrow that moves, in pixels. */
  static final int ARM = 46;

  /** The radius of a ring that turns, in pixels. */
  static final int RING = 64;

  private static final double ANGLE_STEP = Math.toRadians(5);
  private static final double LEAST_FORESHORTENING = 0.25;
  private static final int SNAP_PIXELS = 2;

  /** Whether it points enough across the view to be dragged. */
  boolean isUsable() {
    Vec3 along = handle.rate().unit();
    // A ring is hard to follow when it is seen on edge, and an arm when it is seen from its end.
    return (handle.kind() == Handle.Kind.TURN
            ? Math.abs(along.dot(camera.toward()))
            : along.cross(camera.toward()).norm())
        > LEAST_FORESHORTENING;
  }

  /** Its pixel at a value. */
  Point2D pixel(double value) {
    if (handle.kind() == Handle.Kind.TURN) {
      return camera.project(
          handle.position().plus(Handle.turned(spoke(), handle.rate(), value - handle.value())),
          view);
    }
    Vec3 at = handle.position().plus(value - handle.value(), handle.rate());
    return camera.project(
        handle.kind() == Handle.Kind.MOVE ? at.plus(ARM * camera.pixel(view), handle.rate()) : at,
        view);
  }

  /**
   * The value after a drag by so many pixels, as a round number of the design's unit.
   *
   * @param fine whether the steps are ten times smaller
   */
  double value(double right, double down, boolean fine) {
    if (handle.kind() == Handle.Kind.TURN) {
      double step = ANGLE_STEP / (fine ? 10 : 1);
      return step
          * Math.rint(Math.IEEEremainder(handle.value() + swept(right, down), 2 * Math.PI) / step);
    }
    double across = handle.rate().dot(camera.right());
    double up = handle.rate().dot(camera.up());
    double wanted =
        handle.value()
            + camera.pixel(view) * (right * across - down * up) / (across * across + up * up);
    double unit = Units.parse(handle.unit()).value();
    double step =
        unit
            * Ticks.roundUp(SNAP_PIXELS * camera.pixel(view) / handle.rate().norm() / unit)
            / (fine ? 10 : 1);
    double steps = Math.rint(wanted / step);
    return step * (handle.kind() == Handle.Kind.MOVE ? steps : Math.max(1, steps));
  }

  /** From the middle of a ring to its knob, which lies clear of the arms. */
  private Vec3 spoke() {
    Vec3 away = new Vec3(-1, -1, -1);
    Vec3 flat = away.plus(-away.dot(handle.rate()), handle.rate());
    return (flat.norm() > 0.1 ? flat.unit() : handle.rate().perpendicular())
        .times(RING * camera.pixel(view));
  }

  /** The angle from the knob to where the pointer meets the ring's plane. */
  private double swept(double right, double down) {
    Vec3 axis = handle.rate();
    Vec3 moved =
        spoke()
            .plus(right * camera.pixel(view), camera.right())
            .plus(-down * camera.pixel(view), camera.up());
    Vec3 inPlane = moved.plus(-moved.dot(axis) / camera.toward().dot(axis), camera.toward());
    return Math.atan2(spoke().cross(inPlane).dot(axis), spoke().dot(inPlane));
  }

  /** The pieces under a pixel, the smallest first, since that is the hardest to reach. */
  static List<Piece> under(List<Piece> pieces, Point2D pixel, Camera camera, Dimension view) {
    return pieces.stream()
        .filter(
            piece ->
                piece.outline().isPresent()
                    ? covers(piece.outline().get(), pixel, camera, view)
                    : piece.points().stream()
                        .anyMatch(point -> camera.project(point, view).distance(pixel) < 10))
        .sorted(Comparator.comparingDouble(piece -> piece.points().bounds().diagonal()))
        .toList();
  }

  private static boolean covers(Mesh mesh, Point2D pixel, Camera camera, Dimension view) {
    for (int face = 0; face < mesh.faceCount(); face++) {
      int turns = 0;
      for (int k = 0; k < 3; k++) {
        Point2D from = camera.project(mesh.point(face, k), view);
        Point2D to = camera.project(mesh.point(face, (k + 1) % 3), view);
        double side =
            (to.getX() - from.getX()) * (pixel.getY() - from.getY())
                - (to.getY() - from.getY()) * (pixel.getX() - from.getX());
        turns += side >= 0 ? 1 : -1;
      }
      if (Math.abs(turns) == 3 && Math.abs(mesh.normal(face).dot(camera.toward())) > 1e-9) {
        return true;
      }
    }
    return false;
  }
}

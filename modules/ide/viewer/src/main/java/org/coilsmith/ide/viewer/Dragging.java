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

  private static final double LEAST_FORESHORTENING = 0.25;
  private static final int SNAP_PIXELS = 2;

  /** Whether it points enough across the view to be dragged. */
  boolean isUsable() {
    return handle.rate().unit().cross(camera.toward()).norm() > LEAST_FORESHORTENING;
  }

  /** Its pixel at a value. */
  Point2D pixel(double value) {
    Vec3 at = handle.position().plus(value - handle.value(), handle.rate());
    return camera.project(
        handle.moves() ? at.plus(ARM * camera.pixel(view), handle.rate()) : at, view);
  }

  /**
   * The value after a drag by so many pixels, as a round number of the design's unit.
   *
   * @param fine whether the steps are ten times smaller
   */
  double value(double right, double down, boolean fine) {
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
    return step * (handle.moves() ? steps : Math.max(1, steps));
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

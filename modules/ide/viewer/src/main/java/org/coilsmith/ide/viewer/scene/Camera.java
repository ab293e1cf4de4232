package org.coilsmith.ide.viewer.scene;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.core.api.Handle;

/**
 * A parallel projection, in which a scale bar holds at every depth.
 *
 * @param focus the point in the middle of the view
 * @param right a unit vector, like up
 * @param span what the shorter side of the view covers, in metres
 */
public record Camera(Vec3 focus, Vec3 right, Vec3 up, double span) {
  private static final double FILL = 0.93;

  /** From above and to one side, with this axis up. */
  public static Camera oblique(Axis upright) {
    return upright == Axis.Z
        ? from(new Vec3(0.55, -1, 0.62), Axis.Z.unit())
        : upright == Axis.Y
            ? from(new Vec3(-1, 0.5, 0.85), Axis.Y.unit())
            : from(new Vec3(0.62, 1, 0.55), Axis.X.unit());
  }

  /** From the direction of a viewer, with another direction as near to up as it can be. */
  public static Camera from(Vec3 viewer, Vec3 upward) {
    Vec3 right = upward.cross(viewer).unit();
    return new Camera(Vec3.ZERO, right, viewer.unit().cross(right), 1);
  }

  /** The unit vector towards the viewer. */
  public Vec3 toward() {
    return right.cross(up);
  }

  /** Metres for each pixel of a view of this size. */
  public double pixel(Dimension view) {
    return span / Math.max(1, Math.min(view.width, view.height));
  }

  public Point2D project(Vec3 point, Dimension view) {
    Vec3 from = point.minus(focus);
    return new Point2D.Double(
        view.width / 2.0 + from.dot(right) / pixel(view),
        view.height / 2.0 - from.dot(up) / pixel(view));
  }

  /** The point at the depth of the focus that a pixel shows. */
  public Vec3 unproject(Point2D at, Dimension view) {
    return focus
        .plus((at.getX() - view.width / 2.0) * pixel(view), right)
        .plus((view.height / 2.0 - at.getY()) * pixel(view), up);
  }

  /**
   * The same direction, showing all of the points clear of so many pixels at the right and the top.
   */
  public Camera fitted(Points points, Dimension view, int margin, int top) {
    Bounds seen = points.map(p -> new Vec3(p.dot(right), p.dot(up), p.dot(toward()))).bounds();
    double pixel =
        Math.max(
                seen.size().x() / Math.max(view.width / 2.0, view.width - margin),
                seen.size().y() / Math.max(view.height / 2.0, view.height - top))
            / FILL;
    if (!(pixel > 0) || Double.isInfinite(pixel)) {
      return new Camera(points.bounds().centre(), right, up, span);
    }
    Vec3 middle =
        right
            .times(seen.centre().x() + pixel * margin / 2)
            .plus(seen.centre().y() + pixel * top / 2, up)
            .plus(seen.centre().z(), toward());
    return new Camera(middle, right, up, pixel * Math.max(1, Math.min(view.width, view.height)));
  }

  /**
   * Turned about a pivot as if the model were dragged right and down by these angles in radians.
   */
  public Camera orbited(Vec3 pivot, double across, double down) {
    Vec3 axis = up.times(-across).plus(-down, right);
    double angle = axis.norm();
    Vec3 unit = axis.unit();
    UnaryOperator<Vec3> turn = v -> Handle.turned(v, unit, angle);
    Vec3 turnedRight = turn.apply(right).unit();
    return new Camera(
        pivot.plus(turn.apply(focus.minus(pivot))),
        turnedRight,
        turn.apply(toward()).cross(turnedRight).unit(),
        span);
  }

  /** Moved as if the model were dragged right and down by so many pixels. */
  public Camera panned(double across, double down, Dimension view) {
    return new Camera(
        focus.plus(-across * pixel(view), right).plus(down * pixel(view), up), right, up, span);
  }

  /** With the span multiplied, and a point staying where it is in the view. */
  public Camera zoomed(double factor, Vec3 fixed) {
    double bounded = Math.max(1e-6, Math.min(1e3, span * factor));
    return new Camera(fixed.towards(focus, bounded / span), right, up, bounded);
  }
}

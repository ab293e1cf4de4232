package org.coilsmith.ide.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.viewer.scene.Camera;

/** Paints what can be picked and dragged over a rendered frame. */
record HandlePainter(Graphics2D g, Overlay overlay, Camera camera, Dimension view) {
  private static final double ARC = Math.toRadians(28);
  private static final int ARC_PIECES = 48;

  /** A dashed box with {@linkplain Handle#corners(Bounds) these corners}. */
  void box(Points corners, Color colour) {
    g.setColor(colour);
    g.setStroke(
        new BasicStroke(
            1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
    for (int corner = 0; corner < corners.size(); corner++) {
      for (int bit = 1; bit < corners.size(); bit *= 2) {
        if ((corner & bit) == 0) {
          g.draw(
              new Line2D.Double(
                  camera.project(corners.get(corner), view),
                  camera.project(corners.get(corner | bit), view)));
        }
      }
    }
  }

  /** A piece that is only a place, such as the end of the leads, and so is not otherwise drawn. */
  void place(Piece piece, boolean named) {
    Point2D at = camera.project(piece.points().get(0), view);
    knob(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14), Theme.accent());
    knob(new Ellipse2D.Double(at.getX() - 2, at.getY() - 2, 4, 4), Theme.canvas());
    if (named) {
      overlay.note(at, List.of(piece.toString()), Theme.accent());
    }
  }

  /**
   * A square for a size, a disc on an arm for a move, and a diamond on an arc for a turn.
   *
   * @param held whether the pointer is on it, so that it is named and has its whole ring
   */
  void handle(Dragging one, double value, Vec3 centre, boolean held) {
    Handle handle = one.handle();
    Point2D at = one.pixel(value);
    Color colour =
        handle.kind() == Handle.Kind.SIZE ? Theme.accent() : Overlay.colourOf(handle.axis());
    g.setColor(colour);
    g.setStroke(new BasicStroke(2));
    switch (handle.kind()) {
      case SIZE -> knob(new Rectangle2D.Double(at.getX() - 5, at.getY() - 5, 10, 10), colour);
      case MOVE -> {
        g.draw(new Line2D.Double(camera.project(centre, view), at));
        knob(new Ellipse2D.Double(at.getX() - 6, at.getY() - 6, 12, 12), colour);
      }
      case TURN -> {
        double reach = held ? Math.PI : ARC;
        Path2D arc = new Path2D.Double();
        for (int k = 0; k < ARC_PIECES; k++) {
          double step = 2 * reach / ARC_PIECES;
          arc.append(
              new Line2D.Double(
                  one.pixel(value - reach + k * step), one.pixel(value - reach + (k + 1) * step)),
              true);
        }
        g.draw(arc);
        knob(diamond(at), colour);
      }
    }
    if (held) {
      overlay.note(at, List.of(handle.label() + " " + handle.text(value)), Theme.accent());
    }
  }

  private void knob(Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
    g.setColor(Theme.canvas());
    g.setStroke(new BasicStroke(1.5f));
    g.draw(shape);
  }

  private static Shape diamond(Point2D at) {
    return AffineTransform.getRotateInstance(Math.PI / 4, at.getX(), at.getY())
        .createTransformedShape(new Rectangle2D.Double(at.getX() - 5, at.getY() - 5, 10, 10));
  }
}

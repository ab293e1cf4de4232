package org.coilsmith.painter;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * Collects faces, wires and spots, and paints them in parallel projection from the back to the
 * front. Spots come last, so nothing hides them.
 */
public final class ScenePainter {
  /** The brightness of a face's edges, as a share of the face's. */
  private static final double EDGE_SHADE = 0.8;

  /** Wires are drawn at this share of their width, so that close turns stay apart. */
  private static final double WIRE_SHARE = 0.7;

  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 toward;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();

  /**
   * Gives both sides of a face the brightness ambient + direct |normal . direction|.
   *
   * @param direction a unit vector in the scene's coordinates
   */
  public record Lamp(Vec3 direction, double ambient, double direct) {}

  private enum Kind {
    FACE,
    EDGED_FACE,
    WIRE
  }

  private record Piece(Kind kind, double depth, Points corners, Color colour, double width) {}

  private record Spot(Vec3 position, Color colour, double size, boolean filled) {}

  /** A view with these perpendicular unit vectors pointing right and up in the picture. */
  public ScenePainter(Vec3 right, Vec3 up) {
    this.right = right;
    this.up = up;
    this.toward = right.cross(up);
  }

  /** Adds a mesh with a colour for each face, and if asked with its edges. */
  public void addFaces(Mesh mesh, IntFunction<Color> colours, Lamp lamp, boolean edges) {
    for (int face = 0; face < mesh.faceCount(); face++) {
      double light = lamp.ambient + lamp.direct * Math.abs(mesh.normal(face).dot(lamp.direction));
      pieces.add(
          new Piece(
              edges ? Kind.EDGED_FACE : Kind.FACE,
              mesh.centroid(face).dot(toward),
              Points.of(mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2)),
              shaded(colours.apply(face), light),
              0));
    }
  }

  /**
   * Adds a wire of a width in metres.
   *
   * @param lift how much nearer it counts as being, so that the faces it lies in do not hide it
   */
  public void addWire(Points path, Color colour, double width, double lift) {
    for (int i = 1; i < path.size(); i++) {
      Points ends = path.select(i - 1, i);
      pieces.add(new Piece(Kind.WIRE, ends.centroid().dot(toward) + lift, ends, colour, width));
    }
  }

  /** Adds a disc with a diameter in pixels. */
  public void addDot(Vec3 position, Color colour, double size) {
    spots.add(new Spot(position, colour, size, true));
  }

  /** Adds a circle with a diameter in pixels. */
  public void addRing(Vec3 position, Color colour, double size) {
    spots.add(new Spot(position, colour, size, false));
  }

  /** A point as the view sees it: x to the right and y up, in metres, and z = 0. */
  public Vec3 seen(Vec3 point) {
    return new Vec3(point.dot(right), point.dot(up), 0);
  }

  /** The box around the faces and wires, as {@link #seen}. */
  public Bounds extent() {
    return Points.concat(pieces.stream().map(Piece::corners).toList()).map(this::seen).bounds();
  }

  /**
   * Paints all that was added.
   *
   * @param middle the point, as {@link #seen}, that goes to the pixel {@code at}
   * @param zoom pixels for a metre
   */
  public void paint(Graphics2D canvas, Vec3 middle, Point2D at, double zoom, Progress progress) {
    Function<Vec3, Point2D> project =
        point -> {
          Vec3 offset = seen(point).minus(middle);
          return new Point2D.Double(at.getX() + zoom * offset.x(), at.getY() - zoom * offset.y());
        };
    Graphics2D g = (Graphics2D) canvas.create();
    try {
      pieces.sort(Comparator.comparingDouble(Piece::depth));
      for (Piece piece : pieces) {
        progress.checkCancelled();
        paint(g, piece, project, zoom);
      }
      smooth(g, true);
      g.setStroke(new BasicStroke(2));
      spots.forEach(spot -> paint(g, spot, project.apply(spot.position)));
    } finally {
      g.dispose();
    }
  }

  private static void paint(
      Graphics2D g, Piece piece, Function<Vec3, Point2D> project, double zoom) {
    Path2D shape = new Path2D.Double();
    for (Point2D at : piece.corners.stream().map(project).toList()) {
      if (shape.getCurrentPoint() == null) {
        shape.moveTo(at.getX(), at.getY());
      } else {
        shape.lineTo(at.getX(), at.getY());
      }
    }
    g.setColor(piece.colour);
    // Smoothed edges would leave a seam between every two faces.
    smooth(g, piece.kind == Kind.WIRE);
    if (piece.kind == Kind.WIRE) {
      float width = (float) Math.max(1, WIRE_SHARE * zoom * piece.width);
      g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(shape);
      return;
    }
    shape.closePath();
    g.fill(shape);
    if (piece.kind == Kind.EDGED_FACE) {
      g.setColor(shaded(piece.colour, EDGE_SHADE));
      g.setStroke(new BasicStroke(1));
      g.draw(shape);
    }
  }

  private static void paint(Graphics2D g, Spot spot, Point2D at) {
    Ellipse2D circle =
        new Ellipse2D.Double(
            at.getX() - spot.size / 2, at.getY() - spot.size / 2, spot.size, spot.size);
    g.setColor(spot.colour);
    if (spot.filled) {
      g.fill(circle);
    } else {
      g.draw(circle);
    }
  }

  private static void smooth(Graphics2D g, boolean on) {
    g.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        on ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
  }

  private static Color shaded(Color colour, double light) {
    float[] parts = colour.getRGBComponents(null);
    for (int k = 0; k < 3; k++) {
      parts[k] = Math.min(1, (float) light * parts[k]);
    }
    return new Color(parts[0], parts[1], parts[2], parts[3]);
  }
}

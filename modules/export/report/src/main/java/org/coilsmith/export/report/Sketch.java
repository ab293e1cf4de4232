package org.coilsmith.export.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.WireLook;

/**
 * A coil from an oblique direction, painted from the back to the front so that it needs no OpenGL.
 */
final class Sketch {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 420;
  private static final int MARGIN = 18;

  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 toward;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();

  /** A filled triangle, or with a width in metres a stretch of wire. */
  private record Piece(double depth, Points corners, Color colour, double width) {}

  /** Plates are seen lying flat, and anything else with z lying down. */
  private Sketch(Optional<Mesh> surface) {
    boolean flat =
        surface
            .filter(
                mesh ->
                    IntStream.range(0, mesh.faceCount())
                            .mapToDouble(f -> mesh.area(f) * Math.abs(mesh.normal(f).z()))
                            .sum()
                        > 0.75 * mesh.area())
            .isPresent();
    toward = (flat ? new Vec3(0.55, -1, 0.62) : new Vec3(-1, 0.5, 0.85)).unit();
    right = (flat ? Axis.Z : Axis.Y).unit().cross(toward).unit();
    up = toward.cross(right);
  }

  /** The wires on their surface, with the other bodies faint and the markers ringed. */
  static BufferedImage of(Run run) {
    Optional<Mesh> surface = run.sheet().map(Sheet::mesh);
    Sketch sketch = new Sketch(surface);
    surface.ifPresent(mesh -> sketch.add(mesh, face -> 0xFFDDE2E8));
    run.findings(Body.class).stream()
        .map(Body::mesh)
        .distinct()
        .filter(mesh -> !surface.equals(Optional.of(mesh)))
        .forEach(mesh -> sketch.add(mesh, face -> 0x1C66778A));
    // A wire is painted after the faces that it lies in, however they are turned.
    double lift = surface.map(mesh -> 2 * Math.sqrt(mesh.area() / mesh.faceCount())).orElse(0.0);
    Winding winding = run.built().winding();
    for (WirePath path : winding.paths()) {
      WireLook look =
          winding.channelCount() > 1
              ? WireLook.byChannel(path)
              : run.joined().isPresent() ? WireLook.JOINED : WireLook.bySense(winding, path);
      for (int i = 1; i < path.points().size(); i++) {
        Points ends = path.points().select(i - 1, i);
        sketch.pieces.add(
            new Piece(
                ends.centroid().dot(sketch.toward) + lift,
                ends,
                look.colour(),
                winding.wire().width()));
      }
    }
    sketch.markers.addAll(run.findings(Marker.class));
    return sketch.paint("The coil, with B0 along " + run.axis().id(), Optional.empty());
  }

  /** A body coloured by a value on each face. */
  static BufferedImage of(Body body, DataTable.Column values) {
    ColourScale scale = ColourScale.spanning(Measure.of(values), values.values());
    Sketch sketch = new Sketch(Optional.of(body.mesh()));
    sketch.add(body.mesh(), face -> scale.argb(values.values()[face]));
    return sketch.paint(body.label(), Optional.of(scale));
  }

  private void add(Mesh mesh, java.util.function.IntUnaryOperator argb) {
    Vec3 lamp = toward.plus(0.5, up).plus(-0.4, right).unit();
    for (int face = 0; face < mesh.faceCount(); face++) {
      float[] parts = new Color(argb.applyAsInt(face), true).getRGBComponents(null);
      float light = (float) Math.min(1, 0.75 + 0.25 * Math.abs(mesh.normal(face).dot(lamp)));
      pieces.add(
          new Piece(
              mesh.centroid(face).dot(toward),
              Points.of(mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2)),
              new Color(light * parts[0], light * parts[1], light * parts[2], parts[3]),
              0));
    }
  }

  private BufferedImage paint(String title, Optional<ColourScale> scale) {
    Bounds seen =
        Points.concat(pieces.stream().map(Piece::corners).toList())
            .map(p -> new Vec3(p.dot(right), p.dot(up), 0))
            .bounds();
    int room = WIDTH - (scale.isPresent() ? ColourScale.BAR_WIDTH : 0);
    double zoom =
        Math.min((room - 2 * MARGIN) / seen.size().x(), (HEIGHT - 4 * MARGIN) / seen.size().y());
    Function<Vec3, Point2D> project =
        p ->
            new Point2D.Double(
                room / 2.0 + zoom * (p.dot(right) - seen.centre().x()),
                HEIGHT / 2.0 - zoom * (p.dot(up) - seen.centre().y()));
    return Images.paint(
        WIDTH,
        HEIGHT,
        g -> {
          g.setColor(Palette.LIGHT.background());
          g.fillRect(0, 0, WIDTH, HEIGHT);
          g.setRenderingHint(
              java.awt.RenderingHints.KEY_STROKE_CONTROL,
              java.awt.RenderingHints.VALUE_STROKE_PURE);
          pieces.stream()
              .sorted(Comparator.comparingDouble(Piece::depth))
              .forEach(piece -> paint(g, piece, project, zoom));
          g.setStroke(new BasicStroke(2));
          for (Marker marker : markers) {
            Point2D at = project.apply(marker.position());
            g.setColor(WireLook.marker(marker));
            g.draw(new Ellipse2D.Double(at.getX() - 6, at.getY() - 6, 12, 12));
          }
          scale.ifPresent(
              colours ->
                  colours.paintBar(
                      g,
                      new Rectangle(room, 3 * MARGIN, ColourScale.BAR_WIDTH, HEIGHT - 6 * MARGIN),
                      Palette.LIGHT));
          axes(g);
          g.setFont(Palette.FONT.deriveFont(Font.BOLD));
          g.setColor(Palette.LIGHT.text());
          g.drawString(title, Math.max(0, (WIDTH - g.getFontMetrics().stringWidth(title)) / 2), 15);
        });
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
    g.setRenderingHint(
        java.awt.RenderingHints.KEY_ANTIALIASING,
        piece.width > 0
            ? java.awt.RenderingHints.VALUE_ANTIALIAS_ON
            : java.awt.RenderingHints.VALUE_ANTIALIAS_OFF);
    if (piece.width > 0) {
      g.setStroke(
          new BasicStroke(
              (float) Math.max(1, 0.7 * zoom * piece.width),
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND));
      g.draw(shape);
    } else {
      g.fill(shape);
    }
    g.setRenderingHint(
        java.awt.RenderingHints.KEY_ANTIALIASING, java.awt.RenderingHints.VALUE_ANTIALIAS_ON);
  }

  private void axes(Graphics2D g) {
    g.setFont(Palette.FONT);
    g.setStroke(new BasicStroke(1.2f));
    g.setColor(Palette.LIGHT.muted());
    double x = 2.0 * MARGIN;
    double y = HEIGHT - 1.5 * MARGIN;
    for (Axis axis : Axis.values()) {
      double across = axis.unit().dot(right);
      double down = -axis.unit().dot(up);
      g.draw(new Line2D.Double(x, y, x + 20 * across, y + 20 * down));
      g.drawString(axis.id(), (float) (x + 28 * across - 3), (float) (y + 28 * down + 4));
    }
  }
}

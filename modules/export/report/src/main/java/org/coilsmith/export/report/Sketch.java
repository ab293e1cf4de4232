package org.coilsmith.export.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.painter.ScenePainter;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.WireLook;

/** A coil from an oblique direction, with a title and axes. */
final class Sketch {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 420;
  private static final int MARGIN = 18;

  private final ScenePainter painter;
  private final ScenePainter.Lamp lamp;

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
    Vec3 toward = (flat ? new Vec3(0.55, -1, 0.62) : new Vec3(-1, 0.5, 0.85)).unit();
    Vec3 right = (flat ? Axis.Z : Axis.Y).unit().cross(toward).unit();
    Vec3 up = toward.cross(right);
    painter = new ScenePainter(right, up);
    lamp = new ScenePainter.Lamp(toward.plus(0.5, up).plus(-0.4, right).unit(), 0.75, 0.25);
  }

  /** The wires on their surface, with the other bodies faint and the markers ringed. */
  static BufferedImage of(Run run) {
    return of(run, "The coil");
  }

  /** The same under a name. */
  static BufferedImage of(Run run, String name) {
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
      sketch.painter.addWire(path.points(), look.colour(), winding.wire().width(), lift);
    }
    for (Marker marker : run.findings(Marker.class)) {
      sketch.painter.addRing(marker.position(), WireLook.marker(marker), 12);
    }
    return sketch.paint(name + ", with B0 along " + run.axis().id(), Optional.empty());
  }

  /** A body coloured by a value on each face. */
  static BufferedImage of(Body body, DataTable.Column values) {
    ColourScale scale = ColourScale.spanning(Measure.of(values), values.values());
    Sketch sketch = new Sketch(Optional.of(body.mesh()));
    sketch.add(body.mesh(), face -> scale.argb(values.values()[face]));
    return sketch.paint(body.label(), Optional.of(scale));
  }

  private void add(Mesh mesh, java.util.function.IntUnaryOperator argb) {
    painter.addFaces(mesh, face -> new Color(argb.applyAsInt(face), true), lamp, false);
  }

  private BufferedImage paint(String title, Optional<ColourScale> scale) {
    Bounds seen = painter.extent();
    int room = WIDTH - (scale.isPresent() ? ColourScale.BAR_WIDTH : 0);
    double zoom =
        Math.min((room - 2 * MARGIN) / seen.size().x(), (HEIGHT - 4 * MARGIN) / seen.size().y());
    return Images.paint(
        WIDTH,
        HEIGHT,
        g -> {
          g.setColor(Palette.LIGHT.background());
          g.fillRect(0, 0, WIDTH, HEIGHT);
          g.setRenderingHint(
              java.awt.RenderingHints.KEY_STROKE_CONTROL,
              java.awt.RenderingHints.VALUE_STROKE_PURE);
          painter.paint(
              g, seen.centre(), new Point2D.Double(room / 2.0, HEIGHT / 2.0), zoom, Progress.NONE);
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

  private void axes(Graphics2D g) {
    g.setFont(Palette.FONT);
    g.setStroke(new BasicStroke(1.2f));
    g.setColor(Palette.LIGHT.muted());
    double x = 2.0 * MARGIN;
    double y = HEIGHT - 1.5 * MARGIN;
    for (Axis axis : Axis.values()) {
      double across = painter.seen(axis.unit()).x();
      double down = -painter.seen(axis.unit()).y();
      g.draw(new Line2D.Double(x, y, x + 20 * across, y + 20 * down));
      g.drawString(axis.id(), (float) (x + 28 * across - 3), (float) (y + 28 * down + 4));
    }
  }
}

package org.coilsmith.ide.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.viewer.gl.Frame;
import org.coilsmith.ide.viewer.scene.Batch;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.Style;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.Ticks;
import org.coilsmith.pictures.api.WireLook;

/** What is painted over a rendered frame: axes, scale, colour bars, legend, markers and a probe. */
final class Overlay {
  private static final int[] AXES = {0xE0524A, 0x35A853, 0x3F86E8};
  private static final int ARM = 24;
  private static final int LABELLED_MARKERS = 5;
  private static final int MOST_MARKERS = 500;

  private static final int LINE = 14;

  private static final Color STALE = new Color(0xF5C84C);

  /** A probed point and what was found there; for a distance, also the point that it is from. */
  record Reading(Vec3 position, List<String> lines, Optional<Vec3> from) {
    Reading measuredFrom(Vec3 start) {
      return new Reading(
          position,
          List.of(
              "Distance = " + Units.format(position.distance(start), "m"),
              "Δ = " + Units.format(position.minus(start))),
          Optional.of(start));
    }
  }

  private final Graphics2D g;
  private final Drawing drawing;
  private final Camera camera;
  private final Dimension view;
  private final Palette palette;
  private final List<Rectangle> taken = new ArrayList<>();

  Overlay(Graphics2D g, Frame frame, Palette palette) {
    this.g = g;
    this.drawing = frame.drawing();
    this.camera = frame.camera();
    this.view = frame.view();
    this.palette = palette;
  }

  /** The pixels at the right that the colour bars take. */
  static int margin(Drawing drawing) {
    return drawing.scales().isEmpty() ? 0 : ColourScale.BAR_WIDTH;
  }

  static Color colourOf(Axis axis) {
    return new Color(AXES[axis.ordinal()]);
  }

  /** What stands after the name in the title. */
  static String standing(Shown shown) {
    return shown instanceof OpenRun run ? Labels.standing(run) : "preview";
  }

  private void title(Shown shown) {
    g.setFont(Palette.FONT.deriveFont(Font.BOLD));
    String standing = standing(shown);
    boolean fits =
        g.getFontMetrics().stringWidth(shown.label() + standing) + 24
            < view.width - margin(drawing);
    String name = fits ? shown.label() : Labels.shortened(shown.label());
    haloed(name, 8, 16, palette.text());
    int left = 16 + g.getFontMetrics().stringWidth(name);
    if (shown instanceof OpenRun run && Freshness.staleness(run).isPresent()) {
      g.setColor(STALE);
      g.fillRoundRect(left - 4, 4, g.getFontMetrics().stringWidth(standing) + 8, LINE + 2, 6, 6);
      g.setColor(Color.BLACK);
      g.drawString(standing, left, 16);
    } else {
      boolean missed = shown instanceof OpenRun run && !run.run().met();
      haloed(standing, left, 16, missed ? new Color(AXES[0]) : palette.muted());
    }
  }

  /** While the design is being shaped, only faults are named, which leaves the handles in view. */
  void paint(Shown shown, Points faults, Optional<Reading> reading, boolean shaping) {
    title(shown);
    g.setFont(Palette.FONT);
    legend();
    bars();
    triad();
    ruler();
    List<Marker> errors =
        faults.stream()
            .limit(MOST_MARKERS)
            .map(place -> new Marker("Error in the design", place, true))
            .toList();
    List<Marker> markers =
        drawing.markers().stream()
            .sorted(Comparator.comparing(marker -> !marker.fault()))
            .limit(MOST_MARKERS)
            .toList();
    Stream.concat(errors.stream(), markers.stream())
        .forEach(
            marker -> ring(camera.project(marker.position(), view), 6, WireLook.marker(marker)));
    callouts(
        Stream.concat(
                errors.stream().limit(1),
                markers.stream()
                    .limit(LABELLED_MARKERS)
                    .filter(marker -> marker.fault() || !shaping))
            .toList());
    reading.ifPresent(
        found -> {
          Point2D at = camera.project(found.position, view);
          found
              .from
              .map(start -> camera.project(start, view))
              .ifPresent(
                  start -> {
                    ring(start, 3, palette.text());
                    g.draw(new Line2D.Double(start, at));
                  });
          ring(at, 3, palette.text());
          taken.clear();
          note(at, found.lines, palette.muted());
        });
  }

  private void legend() {
    for (Legend.Entry entry : Legend.of(drawing, view.width - margin(drawing)).entries()) {
      entry.item().ifPresent(item -> sample(item, entry.x(), entry.y() - 4));
      haloed(
          entry.text(),
          entry.x() + Legend.SAMPLE,
          entry.y(),
          entry.item().isPresent() ? palette.text() : palette.muted());
    }
  }

  private void sample(Drawing.Item item, int left, int middle) {
    g.setColor(item.style().colour());
    if (item.batch().kind() == Batch.Kind.POINTS) {
      g.fill(new Ellipse2D.Double(left + 5, middle - 3, 6, 6));
    } else {
      int thickness = item.style().finish() == Style.Finish.WIRE ? 3 : 9;
      g.fillRoundRect(left, middle - thickness / 2, 12, thickness, 3, 3);
    }
  }

  private void bars() {
    List<ColourScale> scales = drawing.scales();
    int each = Math.min(230, (view.height - 36) / Math.max(1, scales.size()));
    int left = view.width - ColourScale.BAR_WIDTH;
    if (!scales.isEmpty()) {
      g.setColor(veil(190));
      g.fillRoundRect(left - 5, 4, ColourScale.BAR_WIDTH + 12, each * scales.size(), 8, 8);
    }
    for (int i = 0; i < scales.size(); i++) {
      scales
          .get(i)
          .paintBar(
              g,
              new Rectangle(left, 14 + i * each, ColourScale.BAR_WIDTH, Math.max(10, each - 22)),
              palette);
    }
  }

  private void triad() {
    double x = ARM + 22.0;
    double y = view.height - ARM - 18.0;
    g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (Axis axis :
        Stream.of(Axis.values())
            .sorted(Comparator.comparingDouble(one -> one.unit().dot(camera.toward())))
            .toList()) {
      double across = axis.unit().dot(camera.right());
      double down = -axis.unit().dot(camera.up());
      double length = Math.hypot(across, down);
      Color colour = new Color(AXES[axis.ordinal()]);
      String name = axis.id() + (axis == drawing.axis() ? ", B₀" : "");
      int width = g.getFontMetrics().stringWidth(name);
      g.setColor(colour);
      if (length < 0.15) {
        g.draw(new Ellipse2D.Double(x - 3, y - 3, 6, 6));
        haloed(name, (int) x - width - 4, (int) y + 15, colour);
        continue;
      }
      double ux = across / length;
      double uy = down / length;
      Point2D tip = new Point2D.Double(x + ARM * across, y + ARM * down);
      g.draw(new Line2D.Double(x, y, tip.getX(), tip.getY()));
      for (int side = -1; side <= 1; side += 2) {
        g.draw(
            new Line2D.Double(
                tip.getX(),
                tip.getY(),
                tip.getX() - 5 * ux + 2.5 * side * uy,
                tip.getY() - 5 * uy - 2.5 * side * ux));
      }
      haloed(
          name,
          Math.max(2, (int) (tip.getX() + ux * (4 + width / 2.0) - width / 2.0)),
          (int) (tip.getY() + 9 * uy + 4),
          colour);
    }
  }

  private void ruler() {
    double pixel = camera.pixel(view);
    double metres = Ticks.roundUp(Math.min(45, view.width / 8.0) * pixel);
    int length = (int) Math.round(metres / pixel);
    int right = view.width - 12;
    int y = view.height - 10;
    g.setColor(palette.text());
    g.setStroke(new BasicStroke(1));
    g.drawPolyline(
        new int[] {right - length, right - length, right, right},
        new int[] {y - 4, y, y, y - 4},
        4);
    String text = Units.format(metres, "m");
    haloed(
        text, right - (length + g.getFontMetrics().stringWidth(text)) / 2, y - 6, palette.text());
  }

  private void callouts(List<Marker> markers) {
    if (view.width <= 300) {
      return;
    }
    int top = Legend.of(drawing, view.width - margin(drawing)).height() + 4;
    // The triad and the scale bar are below it.
    Rectangle room =
        new Rectangle(2, top, view.width - margin(drawing) - 8, view.height - top - 3 * ARM - 8);
    List<Callout> callouts =
        Callout.around(
            drawing.outline(),
            markers,
            point -> camera.project(point, view),
            marker -> new Dimension(10 + g.getFontMetrics().stringWidth(marker.label()), LINE + 4),
            room,
            view);
    g.setStroke(new BasicStroke(1));
    for (Callout callout : callouts) {
      g.setColor(WireLook.marker(callout.marker()));
      g.draw(callout.line());
    }
    callouts.forEach(
        callout ->
            write(
                callout.box(),
                List.of(callout.marker().label()),
                WireLook.marker(callout.marker())));
  }

  /** The nearest place above or below that is in view and not taken, or else the wanted one. */
  private Rectangle free(Rectangle wanted) {
    for (int shift = 0; shift < view.height; shift += 2) {
      for (int sign : new int[] {1, -1}) {
        Rectangle box =
            new Rectangle(wanted.x, wanted.y + sign * shift, wanted.width, wanted.height);
        if (box.y >= 2
            && box.getMaxY() <= view.height - 2 * LINE
            && taken.stream().noneMatch(box::intersects)) {
          return box;
        }
      }
    }
    return wanted;
  }

  private void ring(Point2D at, int radius, Color colour) {
    Ellipse2D ring =
        new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2.0 * radius, 2.0 * radius);
    g.setColor(palette.background());
    g.setStroke(new BasicStroke(4));
    g.draw(ring);
    g.setColor(colour);
    g.setStroke(new BasicStroke(2));
    g.draw(ring);
  }

  /** A box of text beside a point, within the view and clear of earlier boxes. */
  void note(Point2D at, List<String> lines, Color border) {
    int width = 10 + lines.stream().mapToInt(g.getFontMetrics()::stringWidth).max().orElse(0);
    int height = LINE * lines.size() + 4;
    int x =
        at.getX() + 11 + width < view.width - margin(drawing)
            ? (int) at.getX() + 11
            : (int) at.getX() - 11 - width;
    write(free(new Rectangle(Math.max(2, x), (int) at.getY() - 9, width, height)), lines, border);
  }

  private void write(Rectangle box, List<String> lines, Color border) {
    taken.add(new Rectangle(box.x, box.y - 2, box.width, box.height + 4));
    g.setColor(veil(230));
    g.fillRoundRect(box.x, box.y, box.width, box.height, 6, 6);
    g.setColor(border);
    g.setStroke(new BasicStroke(1));
    g.drawRoundRect(box.x, box.y, box.width, box.height, 6, 6);
    g.setColor(palette.text());
    for (int i = 0; i < lines.size(); i++) {
      g.drawString(lines.get(i), box.x + 5, box.y + LINE * (i + 1) - 1);
    }
  }

  private void haloed(String text, int x, int y, Color colour) {
    if (!text.isEmpty()) {
      g.setColor(veil(190));
      g.fillRoundRect(x - 2, y - 11, g.getFontMetrics().stringWidth(text) + 4, LINE, 5, 5);
      g.setColor(colour);
      g.drawString(text, x, y);
    }
  }

  private Color veil(int alpha) {
    return new Color((palette.background().getRGB() & 0xFFFFFF) | (alpha << 24), true);
  }
}

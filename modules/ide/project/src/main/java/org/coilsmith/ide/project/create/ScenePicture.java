package org.coilsmith.ide.project.create;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Scene;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.painter.ScenePainter;

/** A small picture of a surface and its regions, turned by dragging. It needs no OpenGL. */
final class ScenePicture extends JComponent {
  private static final Color SURFACE = new Color(0x7FA8D0);
  private static final Color TARGET = new Color(0xE07F22);
  private static final Color LINES = new Color(0xC2418C);
  private static final double RADIANS_PER_PIXEL = 0.01;
  private static final int MOST_FACES = 60_000;
  private static final double YAW = 1.0;
  private static final double PITCH = 0.35;
  private static final int FEWEST_PIXELS_FOR_EDGES = 200;

  private final LatestTask drawing = new LatestTask();
  private Optional<Scene> scene = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private double yaw = YAW;
  private double pitch = PITCH;

  ScenePicture() {
    setPreferredSize(new Dimension(340, 250));
    setBorder(BorderFactory.createLineBorder(Theme.line()));
    MouseAdapter turning =
        new MouseAdapter() {
          private Point last = new Point();

          @Override
          public void mousePressed(MouseEvent event) {
            last = event.getPoint();
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            yaw += (event.getX() - last.x) * RADIANS_PER_PIXEL;
            pitch += (event.getY() - last.y) * RADIANS_PER_PIXEL;
            last = event.getPoint();
            redraw();
          }
        };
    addMouseListener(turning);
    addMouseMotionListener(turning);
  }

  void show(Optional<Scene> next) {
    scene = next;
    image = Optional.empty();
    drawing.cancel();
    redraw();
    repaint();
  }

  /** A picture from the first direction of view, this many pixels a side. */
  static Image usual(Scene scene, int side) {
    return draw(scene, YAW, PITCH, side, Progress.NONE);
  }

  private void redraw() {
    double across = yaw;
    double down = pitch;
    // Twice the size, which smooths the edges when it is scaled down.
    int side = 2 * getPreferredSize().height;
    scene.ifPresent(
        shown ->
            drawing.start(
                "Drawing",
                progress -> draw(shown, across, down, side, progress),
                drawn -> {
                  image = Optional.of(drawn);
                  repaint();
                }));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D canvas = (Graphics2D) graphics;
    canvas.setColor(Theme.canvas());
    canvas.fillRect(0, 0, getWidth(), getHeight());
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    int side = Math.min(getWidth(), getHeight());
    image.ifPresent(
        drawn ->
            canvas.drawImage(
                drawn, (getWidth() - side) / 2, (getHeight() - side) / 2, side, side, null));
  }

  private static Image draw(Scene scene, double yaw, double pitch, int side, Progress progress) {
    Vec3 right = new Vec3(Math.cos(yaw), 0, Math.sin(yaw));
    Vec3 up =
        new Vec3(
            Math.sin(yaw) * Math.sin(pitch), Math.cos(pitch), -Math.cos(yaw) * Math.sin(pitch));
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    List<Points> all = new ArrayList<>(scene.lines());
    scene.surface().ifPresent(mesh -> all.add(mesh.vertices()));
    scene.targets().forEach(target -> all.add(target.points()));
    Points points = Points.concat(all);
    if (points.size() == 0) {
      return image;
    }
    Vec3 centre = points.bounds().centre();
    double scale = 0.49 * side / points.stream().mapToDouble(centre::distance).max().orElse(1);
    ScenePainter painter = new ScenePainter(right, up);
    ScenePainter.Lamp lamp = new ScenePainter.Lamp(right.cross(up), 0.6, 0.45);
    scene
        .surface()
        .ifPresent(
            mesh ->
                painter.addFaces(
                    mesh,
                    face -> SURFACE,
                    lamp,
                    mesh.faceCount() <= MOST_FACES && side >= FEWEST_PIXELS_FOR_EDGES));
    // Lines that lie in the surface are lifted clear of it.
    double lift =
        scene.surface().map(mesh -> Math.sqrt(mesh.area() / mesh.faceCount())).orElse(0.0);
    scene.lines().forEach(line -> painter.addWire(line, LINES, side / 90.0 / scale, lift));
    for (Target target : scene.targets()) {
      Color colour = target.shield() ? Theme.muted() : TARGET;
      target.points().stream().forEach(point -> painter.addDot(point, colour, 4));
    }
    for (Finding finding : scene.findings()) {
      if (finding instanceof Marker marker) {
        painter.addDot(marker.position(), Theme.error(), 10);
      }
    }
    Graphics2D canvas = image.createGraphics();
    painter.paint(
        canvas, painter.seen(centre), new Point2D.Double(side / 2.0, side / 2.0), scale, progress);
    canvas.dispose();
    return image;
  }
}

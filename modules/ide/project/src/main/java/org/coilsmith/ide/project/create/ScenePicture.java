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
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Scene;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.numerics.api.Progress;

/** A small picture of a surface and its regions, turned by dragging. It needs no OpenGL. */
final class ScenePicture extends JComponent {
  private static final Color SURFACE = new Color(0x7FA8D0);
  private static final Color TARGET = new Color(0xE07F22);
  private static final double RADIANS_PER_PIXEL = 0.01;
  private static final int MOST_FACES = 60_000;

  private final LatestTask drawing = new LatestTask();
  private Optional<Scene> scene = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private double yaw = 1.0;
  private double pitch = 0.35;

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

  private void redraw() {
    Vec3 right = new Vec3(Math.cos(yaw), 0, Math.sin(yaw));
    Vec3 up =
        new Vec3(
            Math.sin(yaw) * Math.sin(pitch), Math.cos(pitch), -Math.cos(yaw) * Math.sin(pitch));
    // Twice the size, which smooths the edges when it is scaled down.
    int side = 2 * getPreferredSize().height;
    scene.ifPresent(
        shown ->
            drawing.start(
                "Drawing",
                progress -> draw(shown, right, up, side, progress),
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

  private static Image draw(Scene scene, Vec3 right, Vec3 up, int side, Progress progress) {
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
    Vec3 front = right.cross(up);
    UnaryOperator<Vec3> project =
        point -> {
          Vec3 offset = point.minus(centre).times(scale);
          return new Vec3(
              side / 2.0 + offset.dot(right), side / 2.0 - offset.dot(up), offset.dot(front));
        };
    Graphics2D canvas = image.createGraphics();
    scene.surface().ifPresent(mesh -> faces(canvas, mesh.map(project), progress));
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (Target target : scene.targets()) {
      dots(canvas, target.points().map(project), target.shield() ? Theme.muted() : TARGET, 4);
    }
    dots(
        canvas,
        Points.of(
            scene.findings().stream()
                .filter(Marker.class::isInstance)
                .map(found -> project.apply(((Marker) found).position()))
                .toList()),
        Theme.error(),
        10);
    canvas.dispose();
    return image;
  }

  private static void faces(Graphics2D canvas, Mesh mesh, Progress progress) {
    double[] depth =
        IntStream.range(0, mesh.faceCount()).mapToDouble(face -> mesh.centroid(face).z()).toArray();
    for (int face :
        IntStream.range(0, depth.length)
            .boxed()
            .sorted(Comparator.comparingDouble(face -> depth[face]))
            .toList()) {
      progress.checkCancelled();
      Path2D triangle = new Path2D.Double();
      triangle.moveTo(mesh.point(face, 2).x(), mesh.point(face, 2).y());
      for (int corner = 0; corner < 3; corner++) {
        triangle.lineTo(mesh.point(face, corner).x(), mesh.point(face, corner).y());
      }
      double light = 0.6 + 0.45 * Math.abs(mesh.normal(face).z());
      canvas.setColor(shade(light));
      canvas.fill(triangle);
      if (mesh.faceCount() <= MOST_FACES) {
        canvas.setColor(shade(0.8 * light));
        canvas.draw(triangle);
      }
    }
  }

  private static Color shade(double light) {
    return new Color(
        (int) (SURFACE.getRed() * light),
        (int) (SURFACE.getGreen() * light),
        (int) (SURFACE.getBlue() * light));
  }

  private static void dots(Graphics2D canvas, Points points, Color color, double size) {
    canvas.setColor(color);
    points.stream()
        .forEach(
            point ->
                canvas.fill(
                    new Ellipse2D.Double(point.x() - size / 2, point.y() - size / 2, size, size)));
  }
}

package org.coilsmith.ide.widgets.api;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.PicturePainter;
import org.jspecify.annotations.Nullable;

/**
 * Flat pictures side by side, which zoom and pan together. The wheel zooms, dragging pans, a double
 * click shows the whole, and the value under the pointer is read out below.
 */
public final class PictureView extends JComponent {
  private static final Rectangle2D WHOLE = new Rectangle2D.Double(0, 0, 1, 1);
  private static final int READOUT = 16;
  private static final double LEAST_PART = 1e-3;

  private List<Picture> pictures = List.of();
  private List<Rectangle> tiles = List.of();
  private List<PicturePainter.Placement> placements = List.of();
  private @Nullable BufferedImage painted;
  private Rectangle2D part = WHOLE;
  private String readout = "";

  public PictureView() {
    setOpaque(true);
    Pointer pointer = new Pointer();
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
    addMouseWheelListener(pointer);
  }

  /** Shows these, at the present zoom. */
  public void show(List<Picture> next) {
    pictures = List.copyOf(next);
    placements = List.of();
    readout = "";
    zoom(part);
  }

  public List<Picture> pictures() {
    return pictures;
  }

  /** Shows the whole of each picture. */
  public void fit() {
    zoom(WHOLE);
  }

  /** What is shown now, on white, as a file. */
  public SaveFile.Format png() {
    List<Picture> shown = pictures;
    Rectangle2D zoomed = part;
    int width = shown.size() == 1 ? 700 : 1100;
    int height = shown.size() <= 2 ? 540 : 860;
    return SaveFile.Format.png(
        () ->
            Images.paint(
                width,
                height,
                g ->
                    paintAll(
                        g,
                        shown,
                        zoomed,
                        tiles(shown, width, height),
                        Palette.LIGHT,
                        new Dimension(width, height))));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    double density = ((Graphics2D) graphics).getTransform().getScaleX();
    int width = Math.max(1, (int) (getWidth() * density));
    int height = Math.max(1, (int) (getHeight() * density));
    if (painted == null || painted.getWidth() != width || painted.getHeight() != height) {
      painted = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D g = painted.createGraphics();
      g.scale(density, density);
      tiles = tiles(pictures, getWidth(), getHeight() - READOUT);
      placements = paintAll(g, pictures, part, tiles, Stage.palette(), getSize());
      g.dispose();
    }
    Graphics2D g = Images.smooth(graphics);
    g.drawImage(painted, 0, 0, getWidth(), getHeight(), null);
    g.setFont(Palette.FONT);
    g.setColor(Theme.text());
    g.drawString(readout, 8, getHeight() - 4);
    g.dispose();
  }

  private static List<Rectangle> tiles(List<Picture> shown, int width, int height) {
    double shape =
        shown.stream()
            .mapToDouble(p -> p.aspect() * p.extent().getWidth() / p.extent().getHeight())
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    // Axes and the colour bar make a tile wider than its picture.
    return Stage.tiles(shown.size(), width, height, 1.2 * Math.max(0.6, Math.min(3, shape)));
  }

  private static List<PicturePainter.Placement> paintAll(
      Graphics2D g,
      List<Picture> shown,
      Rectangle2D part,
      List<Rectangle> tiles,
      Palette palette,
      Dimension size) {
    g.setColor(palette.background());
    g.fillRect(0, 0, size.width, size.height);
    List<PicturePainter.Placement> placed = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      Rectangle tile = tiles.get(i);
      Rectangle2D all = shown.get(i).extent();
      Rectangle2D window =
          new Rectangle2D.Double(
              all.getX() + part.getX() * all.getWidth(),
              all.getY() + part.getY() * all.getHeight(),
              part.getWidth() * all.getWidth(),
              part.getHeight() * all.getHeight());
      Graphics2D inside = (Graphics2D) g.create(tile.x, tile.y, tile.width, tile.height);
      placed.add(
          new PicturePainter(shown.get(i), window, palette).paint(inside, tile.width, tile.height));
      inside.dispose();
    }
    return placed;
  }

  private void zoom(Rectangle2D wanted) {
    double side = wanted.getWidth();
    part =
        new Rectangle2D.Double(
            Math.max(0, Math.min(1 - side, wanted.getX())),
            Math.max(0, Math.min(1 - side, wanted.getY())),
            side,
            side);
    painted = null;
    repaint();
  }

  /** The index of the picture whose axes enclose a pixel; -1 if none does. */
  private int under(Point at) {
    return IntStream.range(0, placements.size())
        .filter(i -> area(i).contains(at))
        .findFirst()
        .orElse(-1);
  }

  private Rectangle area(int index) {
    Rectangle area = new Rectangle(placements.get(index).area());
    area.translate(tiles.get(index).x, tiles.get(index).y);
    return area;
  }

  private final class Pointer extends MouseAdapter {
    private Point last = new Point();

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
      if (event.getClickCount() == 2) {
        fit();
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (!placements.isEmpty()) {
        Rectangle area = area(Math.max(0, under(last)));
        double side = part.getWidth();
        zoom(
            new Rectangle2D.Double(
                part.getX() - side * (event.getX() - last.x) / area.width,
                part.getY() + side * (event.getY() - last.y) / area.height,
                side,
                side));
      }
      last = event.getPoint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      int index = under(event.getPoint());
      if (index >= 0) {
        Rectangle area = area(index);
        double side =
            Math.max(
                LEAST_PART,
                Math.min(1, part.getWidth() * Math.pow(1.25, event.getPreciseWheelRotation())));
        double shrink = part.getWidth() - side;
        zoom(
            new Rectangle2D.Double(
                part.getX() + shrink * (event.getX() - area.x) / area.width,
                part.getY() + shrink * (area.getMaxY() - event.getY()) / area.height,
                side,
                side));
      }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      int index = under(event.getPoint());
      readout = "";
      if (index >= 0) {
        Point2D at =
            placements
                .get(index)
                .position(
                    event.getX() - tiles.get(index).getX(), event.getY() - tiles.get(index).getY());
        readout = pictures.get(index).describe(at.getX(), at.getY());
      }
      setCursor(
          Cursor.getPredefinedCursor(index >= 0 ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
      repaint(0, getHeight() - READOUT, getWidth(), READOUT);
    }

    @Override
    public void mouseExited(MouseEvent event) {
      readout = "";
      repaint();
    }
  }
}

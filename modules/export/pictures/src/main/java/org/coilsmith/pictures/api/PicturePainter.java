package org.coilsmith.pictures.api;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.coilsmith.api.units.Units;

/** Paints a {@link Picture} with its axes, colour bar and legend. */
public final class PicturePainter {
  private static final int LEFT = 52;
  private static final int TOP = 24;
  private static final int BELOW = 36;
  private static final int LEAST = 20;

  private final Picture picture;
  private final Rectangle2D window;
  private final Palette palette;

  /**
   * Where a picture was painted.
   *
   * @param area within the axes, in pixels
   * @param window what that area shows, in SI units
   */
  public record Placement(Rectangle area, Rectangle2D window) {
    /** The position that a pixel shows. */
    public Point2D position(double x, double y) {
      return new Point2D.Double(
          window.getX() + (x - area.x) / area.width * window.getWidth(),
          window.getMaxY() - (y - area.y) / area.height * window.getHeight());
    }
  }

  /** A painter of the whole picture. */
  public PicturePainter(Picture picture, Palette palette) {
    this(picture, picture.extent(), palette);
  }

  /** A painter of a part, which has the proportions of the whole. */
  public PicturePainter(Picture picture, Rectangle2D window, Palette palette) {
    this.picture = picture;
    this.window = window;
    this.palette = palette;
  }

  /** Fills this many pixels from the origin. */
  public Placement paint(Graphics2D target, int width, int height) {
    Graphics2D g = Images.smooth(target);
    g.setColor(palette.background());
    g.fillRect(0, 0, width, height);
    g.setFont(Palette.FONT);
    Legend legend = new Legend(picture.marks(), g.getFontMetrics(), width);
    Rectangle area = area(width, height - legend.height());
    AffineTransform toScreen = AffineTransform.getTranslateInstance(area.x, area.getMaxY());
    toScreen.scale(area.width / window.getWidth(), -area.height / window.getHeight());
    toScreen.translate(-window.getX(), -window.getY());

    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(area);
    inside.setRenderingHint(
        java.awt.RenderingHints.KEY_STROKE_CONTROL, java.awt.RenderingHints.VALUE_STROKE_PURE);
    picture.marks().forEach(new MarkPainter(inside, area, toScreen, picture.scale())::paint);
    inside.dispose();

    axes(g, area);
    picture
        .scale()
        .ifPresent(
            scale ->
                scale.paintBar(
                    g,
                    new Rectangle(
                        area.x + area.width + 12, area.y, ColourScale.BAR_WIDTH, area.height),
                    palette));
    legend.paint(g, area.y + area.height + BELOW - 2, palette);
    g.setFont(Palette.FONT.deriveFont(Font.BOLD));
    g.setColor(palette.text());
    Texts.centred(g, Texts.fitted(g, picture.title(), width - 16), width / 2.0, area.y - 9);
    g.dispose();
    return new Placement(area, window);
  }

  private Rectangle area(int width, int height) {
    int right = picture.scale().isPresent() ? ColourScale.BAR_WIDTH + 14 : 18;
    int across = Math.max(LEAST, width - LEFT - right);
    int up = Math.max(LEAST, height - TOP - BELOW);
    double shape = picture.aspect() * window.getWidth() / window.getHeight();
    int w = Double.isNaN(shape) ? across : (int) Math.max(LEAST, Math.min(across, up * shape));
    int h = Double.isNaN(shape) ? up : (int) Math.max(LEAST, Math.min(up, across / shape));
    return new Rectangle(LEFT + (across - w) / 2, TOP + (up - h) / 2, w, h);
  }

  private void axes(Graphics2D g, Rectangle area) {
    g.setStroke(new BasicStroke(1));
    g.setColor(palette.muted());
    g.draw(area);
    g.setColor(palette.text());
    int bottom = area.y + area.height;
    double reachX = Math.max(-window.getMinX(), window.getMaxX());
    double sizeX = picture.x().scaled(reachX).size();
    for (double tick :
        ticks(picture.x(), window.getMinX() / sizeX, window.getMaxX() / sizeX, area.width / 40)) {
      int x =
          area.x
              + (int) Math.round((tick * sizeX - window.getX()) / window.getWidth() * area.width);
      g.drawLine(x, bottom, x, bottom + 3);
      Texts.centred(g, Units.number(tick, 7), x, bottom + 15);
    }
    Texts.centred(g, picture.x().title(reachX), area.getCenterX(), bottom + 29);
    double reachY = Math.max(-window.getMinY(), window.getMaxY());
    double sizeY = picture.y().scaled(reachY).size();
    int widest = 0;
    for (double tick :
        ticks(picture.y(), window.getMinY() / sizeY, window.getMaxY() / sizeY, area.height / 28)) {
      int y =
          bottom
              - (int) Math.round((tick * sizeY - window.getY()) / window.getHeight() * area.height);
      String text = Units.number(tick, 7);
      int length = g.getFontMetrics().stringWidth(text);
      g.drawLine(area.x - 3, y, area.x, y);
      g.drawString(text, area.x - 5 - length, y + 4);
      widest = Math.max(widest, length);
    }
    Texts.upright(
        g, picture.y().title(reachY), Math.max(11, area.x - widest - 11), area.getCenterY());
  }

  private double[] ticks(Measure measure, double low, double high, int room) {
    if (measure.unit().isEmpty()
        && picture.marks().stream()
            .anyMatch(
                mark ->
                    mark instanceof Mark.Cells cells
                        && cells.width() == 1
                        && cells.height() == 1)) {
      // The rows and columns of a matrix.
      return Ticks.multiples(
          low, high, Math.max(1, Ticks.roundUp((high - low) / Math.max(5, room))));
    }
    return measure.unit().equals("deg") && high - low > 200
        ? Ticks.multiples(low, high, room >= 8 ? 45 : 90)
        : Ticks.forScale(low, high, Math.max(3, room));
  }
}

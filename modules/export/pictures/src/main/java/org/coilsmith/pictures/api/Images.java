package org.coilsmith.pictures.api;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures as PNG. */
public final class Images {
  /** Pixels in a file for each one of the layout, so that it prints well. */
  private static final int DENSITY = 2;

  private Images() {}

  /** An image of what is painted in a layout of this size, at twice that size in pixels. */
  public static BufferedImage paint(int width, int height, Consumer<Graphics2D> painter) {
    BufferedImage image =
        new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D plain = image.createGraphics();
    Graphics2D g = smooth(plain);
    g.scale(DENSITY, DENSITY);
    painter.accept(g);
    g.dispose();
    plain.dispose();
    return image;
  }

  /** A picture on white. */
  public static BufferedImage of(Picture picture, int width, int height) {
    return paint(
        width, height, g -> new PicturePainter(picture, Palette.LIGHT).paint(g, width, height));
  }

  /** A chart on white. */
  public static BufferedImage of(Chart chart, int width, int height) {
    return paint(
        width,
        height,
        g -> ChartPainter.of(chart, Palette.LIGHT).draw(g, new java.awt.Rectangle(width, height)));
  }

  /** Writes PNG, and leaves the stream open. */
  public static void writePng(BufferedImage image, OutputStream out) throws IOException {
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  /** A copy of the graphics with antialiased lines and text, which the caller disposes of. */
  public static Graphics2D smooth(java.awt.Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return g;
  }
}

package org.coilsmith.pictures.api;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Paints marks within a plot area. */
record MarkPainter(
    Graphics2D g, Rectangle area, AffineTransform toScreen, Optional<ColourScale> scale) {
  static BasicStroke stroke(Mark.Lines lines) {
    return lines.dashed()
        ? new BasicStroke(
            lines.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0)
        : new BasicStroke(lines.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  void paint(Mark mark) {
    if (mark instanceof Mark.Lines lines) {
      g.setColor(lines.colour());
      g.setStroke(stroke(lines));
      g.draw(toScreen.createTransformedShape(lines.shape()));
    } else if (mark instanceof Mark.Ring ring) {
      Point2D at = toScreen.transform(new Point2D.Double(ring.x(), ring.y()), null);
      g.setColor(ring.colour());
      g.setStroke(new BasicStroke(2));
      g.draw(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14));
    } else if (mark instanceof Mark.Layer flat) {
      LayerShapes shapes = new LayerShapes(flat.layer());
      g.setColor(new Color(flat.layer().argb(), true));
      g.fill(toScreen.createTransformedShape(shapes.areas()));
      g.fill(shapes.tracks(toScreen));
    } else if (mark instanceof Mark.Raster raster) {
      scale.ifPresent(colours -> raster(raster, colours));
    } else if (mark instanceof Mark.Cells cells) {
      scale.ifPresent(colours -> cells(cells, colours));
    }
  }

  /** Values are interpolated before they are coloured, so that zooming shows no blocks. */
  private void raster(Mark.Raster raster, ColourScale colours) {
    BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[area.width];
    for (int y = 0; y < area.height; y++) {
      double up = (area.y + y + 0.5 - toScreen.getTranslateY()) / toScreen.getScaleY();
      for (int x = 0; x < area.width; x++) {
        row[x] =
            colours.argb(
                raster.at(
                    (area.x + x + 0.5 - toScreen.getTranslateX()) / toScreen.getScaleX(), up));
      }
      image.getRaster().setDataElements(0, y, area.width, 1, row);
    }
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(image, area.x, area.y, null);
  }

  private void cells(Mark.Cells cells, ColourScale colours) {
    // Cells may overlap, so their middles are painted again on top.
    DoubleStream.of(1, 0.6)
        .forEach(share -> cells(cells, colours, cells.width() * share, cells.height() * share));
  }

  private void cells(Mark.Cells cells, ColourScale colours, double width, double height) {
    for (int i = 0; i < cells.values().length; i++) {
      Rectangle2D cell =
          new Rectangle2D.Double(
              cells.x()[i] - width / 2, cells.y()[i] - height / 2, width, height);
      g.setColor(new Color(colours.argb(cells.values()[i]), true));
      g.fill(toScreen.createTransformedShape(cell).getBounds());
    }
  }
}

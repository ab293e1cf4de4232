package org.coilsmith.pictures.api;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.coilsmith.api.result.Artwork;

/** One part of a {@link Picture}, in the SI units of its axes. */
public sealed interface Mark {
  /**
   * Values on a regular grid, coloured by the picture's scale.
   *
   * @param area from the first node to the last
   * @param values row by row from the lowest; NaN is left blank
   */
  record Raster(Rectangle2D area, int columns, int rows, double[] values) implements Mark {
    /** The value at a position, interpolated between the nodes; NaN outside. */
    public double at(double x, double y) {
      double u = (x - area.getX()) / area.getWidth() * (columns - 1);
      double v = (y - area.getY()) / area.getHeight() * (rows - 1);
      if (!(u >= 0 && v >= 0 && u <= columns - 1 && v <= rows - 1)) {
        return Double.NaN;
      }
      int column = Math.min((int) u, columns - 2);
      int row = Math.min((int) v, rows - 2);
      int at = row * columns + column;
      double below = values[at] + (u - column) * (values[at + 1] - values[at]);
      double above =
          values[at + columns] + (u - column) * (values[at + columns + 1] - values[at + columns]);
      return below + (v - row) * (above - below);
    }
  }

  /** Values at scattered positions, each a cell of this size coloured by the picture's scale. */
  record Cells(double[] x, double[] y, double[] values, double width, double height)
      implements Mark {}

  /**
   * Lines.
   *
   * @param legend their name in the legend; "" for none
   * @param width in pixels
   */
  record Lines(String legend, Shape shape, Color colour, float width, boolean dashed)
      implements Mark {}

  /** A layer of a flat part, at its true widths. */
  record Layer(Artwork.Layer layer) implements Mark {}

  /** A ring about a position. */
  record Ring(String legend, double x, double y, Color colour) implements Mark {}
}

package org.coilsmith.pictures.api;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import org.coilsmith.api.units.Units;

/**
 * Values as colours. A range about zero runs from blue through white to red, and any other from
 * dark violet to yellow. Values beyond the range take the colour of its end.
 *
 * @param low in SI units, like high
 */
public record ColourScale(Measure measure, double low, double high) {
  /** The width in pixels that {@link #paintBar} needs. */
  public static final int BAR_WIDTH = 66;

  private static final int[] DIVERGING = {
    0x4A6FD0, 0x7A9FEA, 0xB2CBF5, 0xF1F0EE, 0xF7C4A8, 0xEC8F70, 0xCF4F45
  };
  private static final int[] RISING = {
    0x440154, 0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725
  };
  private static final int STRIP = 11;

  public ColourScale {
    if (!(high > low)) {
      double half = low == 0 ? 1 : Math.abs(low) * 0.05;
      high = low + half;
      low -= half;
    }
  }

  /** The scale that spans all finite values; symmetric about zero if they have both signs. */
  public static ColourScale spanning(Measure measure, double... values) {
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new ColourScale(measure, 0, 1);
    }
    double reach = Math.max(-range.getMin(), range.getMax());
    return range.getMin() < 0 && range.getMax() > 0
        ? new ColourScale(measure, -reach, reach)
        : new ColourScale(measure, range.getMin(), range.getMax());
  }

  /** The scale that spans this one and another. */
  public ColourScale union(ColourScale other) {
    return spanning(measure, low, high, other.low, other.high);
  }

  /** The colour of a value as ARGB; clear for NaN. */
  public int argb(double value) {
    if (Double.isNaN(value)) {
      return 0;
    }
    int[] stops = low < 0 && high > 0 ? DIVERGING : RISING;
    double at = Math.max(0, Math.min(1, (value - low) / (high - low))) * (stops.length - 1);
    int index = Math.min((int) at, stops.length - 2);
    int argb = 0xFF000000;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (stops[index] >> shift) & 0xFF;
      int to = (stops[index + 1] >> shift) & 0xFF;
      argb |= (int) Math.round(from + (at - index) * (to - from)) << shift;
    }
    return argb;
  }

  /** Paints an upright bar with its values and its title. */
  public void paintBar(Graphics2D g, Rectangle area, Palette palette) {
    for (int row = 0; row < area.height; row++) {
      g.setColor(new Color(argb(high - (high - low) * (row + 0.5) / area.height)));
      g.fillRect(area.x, area.y + row, STRIP, 1);
    }
    g.setStroke(new java.awt.BasicStroke(1));
    g.setColor(palette.muted());
    g.drawRect(area.x, area.y, STRIP, area.height);
    g.setFont(Palette.FONT);
    g.setColor(palette.text());
    FontMetrics metrics = g.getFontMetrics();
    double magnitude = Math.max(Math.abs(low), Math.abs(high));
    double size = measure.scaled(magnitude).size();
    int widest = 0;
    for (double tick :
        Ticks.forScale(low / size, high / size, Math.max(4, Math.min(10, area.height / 22)))) {
      int y = area.y + (int) Math.round((high - tick * size) / (high - low) * area.height);
      String text = Units.number(tick, 6);
      g.drawLine(area.x + STRIP, y, area.x + STRIP + 2, y);
      g.drawString(text, area.x + STRIP + 5, y + 4);
      widest = Math.max(widest, metrics.stringWidth(text));
    }
    // Bars that stand above each other may be shorter than their titles; the unit is kept.
    String unit = new Measure("", measure.unit()).title(magnitude);
    String label =
        Texts.fitted(g, measure.label(), area.height + 20 - metrics.stringWidth(" " + unit));
    Texts.upright(
        g,
        (label + " " + unit).strip(),
        area.x + Math.min(BAR_WIDTH - 4, STRIP + widest + 20),
        area.getCenterY());
  }
}

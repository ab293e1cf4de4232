package org.coilsmith.pictures.api;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;

/**
 * An axis whose title, where it would be cut off, shrinks from "Name, symbol (unit)" to the unit.
 */
final class ShorteningAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  /** How far a title may overhang its axis, in pixels. */
  private static final int OVERHANG = 16;

  ShorteningAxis(String title) {
    super(title);
  }

  @Override
  protected org.jfree.chart.axis.AxisState drawLabel(
      String title,
      Graphics2D g,
      Rectangle2D plot,
      Rectangle2D data,
      org.jfree.chart.ui.RectangleEdge edge,
      org.jfree.chart.axis.AxisState state) {
    double room =
        OVERHANG
            + (org.jfree.chart.ui.RectangleEdge.isTopOrBottom(edge)
                ? data.getWidth()
                : data.getHeight());
    String unit = title.replaceFirst(".*\\((.*)\\)", "$1");
    String shown =
        Stream.of(title, title.replaceFirst("^[^,]*, (?=\\P{ASCII})", ""))
            .filter(text -> g.getFontMetrics(getLabelFont()).stringWidth(text) <= room)
            .findFirst()
            .orElse(unit);
    return super.drawLabel(shown, g, plot, data, edge, state);
  }
}

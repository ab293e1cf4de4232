package org.coilsmith.pictures.api;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The named marks of a picture, in rows under it. */
final class Legend {
  private static final int ROW = 15;
  private static final int SAMPLE = 20;

  private final List<List<Mark>> rows = new ArrayList<>();
  private final java.awt.FontMetrics metrics;
  private final int width;

  Legend(List<Mark> marks, java.awt.FontMetrics metrics, int width) {
    this.metrics = metrics;
    this.width = width;
    Set<String> seen = new HashSet<>(Set.of(""));
    int used = width;
    for (Mark mark : marks) {
      if (seen.add(name(mark))) {
        if (used + width(mark) > width) {
          rows.add(new ArrayList<>());
          used = 0;
        }
        rows.get(rows.size() - 1).add(mark);
        used += width(mark);
      }
    }
  }

  int height() {
    return ROW * rows.size();
  }

  void paint(Graphics2D g, int top, Palette palette) {
    int y = top + ROW / 2;
    for (List<Mark> row : rows) {
      int x = Math.max(4, (width - row.stream().mapToInt(this::width).sum() + 12) / 2);
      for (Mark mark : row) {
        if (mark instanceof Mark.Lines lines) {
          if (palette == Palette.DARK
              && lines.colour().getRed() + lines.colour().getGreen() + lines.colour().getBlue()
                  < 200) {
            g.setColor(palette.text());
            g.fillRect(x - 1, y - 4, SAMPLE + 3, 9);
          }
          g.setColor(lines.colour());
          g.setStroke(MarkPainter.stroke(lines));
          g.drawLine(x, y, x + SAMPLE, y);
        } else if (mark instanceof Mark.Layer flat) {
          g.setColor(new Color(flat.layer().argb(), true));
          g.fillRoundRect(x + SAMPLE - 14, y - 4, 14, 9, 3, 3);
        } else if (mark instanceof Mark.Ring ring) {
          g.setColor(ring.colour());
          g.setStroke(new BasicStroke(2));
          g.draw(new Ellipse2D.Double(x + SAMPLE - 10, y - 4, 9, 9));
        }
        g.setColor(palette.text());
        g.drawString(name(mark), x + SAMPLE + 5, y + 4);
        x += width(mark);
      }
      y += ROW;
    }
  }

  private int width(Mark mark) {
    return SAMPLE + 17 + metrics.stringWidth(name(mark));
  }

  private static String name(Mark mark) {
    if (mark instanceof Mark.Layer flat) {
      return flat.layer().name();
    }
    return mark instanceof Mark.Lines lines
        ? lines.legend()
        : mark instanceof Mark.Ring ring ? ring.legend() : "";
  }
}

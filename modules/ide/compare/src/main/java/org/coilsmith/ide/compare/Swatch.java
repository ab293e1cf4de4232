package org.coilsmith.ide.compare;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import org.coilsmith.pictures.api.Images;

/** A dot in the colour that a run has in the charts. */
record Swatch(Color colour) implements javax.swing.Icon {
  private static final int SIZE = 10;

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D g = Images.smooth(graphics);
    g.setColor(colour);
    g.fillOval(x, y, SIZE, SIZE);
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}

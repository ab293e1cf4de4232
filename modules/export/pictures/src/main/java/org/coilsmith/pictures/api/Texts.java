package org.coilsmith.pictures.api;

import java.awt.Graphics2D;

/** Places text. */
final class Texts {
  private Texts() {}

  static void centred(Graphics2D g, String text, double x, double baseline) {
    g.drawString(
        text,
        (int) Math.round(x - g.getFontMetrics().stringWidth(text) / 2.0),
        (int) Math.round(baseline));
  }

  /** Reading upwards, centred on y. */
  static void upright(Graphics2D g, String text, double baseline, double y) {
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate((int) Math.round(baseline), (int) Math.round(y));
    turned.rotate(-Math.PI / 2);
    centred(turned, text, 0, 0);
    turned.dispose();
  }

  /** The text, cut short with an ellipsis if it is wider than this. */
  static String fitted(Graphics2D g, String text, int width) {
    int length = text.length();
    while (length > 1 && g.getFontMetrics().stringWidth(text.substring(0, length)) > width) {
      length--;
    }
    return length == text.length() ? text : text.substring(0, length - 1) + "…";
  }
}

package org.coilsmith.pictures.api;

import java.awt.Graphics2D;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Places text. */
final class Texts {
  private static final Pattern RUN_NUMBER = Pattern.compile(" #\\d+");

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

  /** The text, cut short with an ellipsis if it is wider than this. A run's number stays. */
  static String fitted(Graphics2D g, String text, int width) {
    if (g.getFontMetrics().stringWidth(text) <= width) {
      return text;
    }
    Matcher number = RUN_NUMBER.matcher(text);
    boolean numbered = number.find();
    String end = "…" + (numbered ? number.group() : "");
    int length = numbered ? number.start() : text.length();
    while (length > 0 && g.getFontMetrics().stringWidth(text.substring(0, length) + end) > width) {
      length--;
    }
    return text.substring(0, length)
        + (numbered && length == number.start() ? number.group() + "…" : end);
  }
}

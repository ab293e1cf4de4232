package org.coilsmith.ide.core.api;

import java.awt.Color;
import javax.swing.UIManager;

/** Colours for the light or the dark theme. The theme changes only at a restart. */
public final class Theme {
  private Theme() {}

  public static boolean isDark() {
    return UIManager.getBoolean("laf.dark") || UIManager.getBoolean("nb.dark.theme");
  }

  /** Behind pictures, charts and tables. */
  public static Color canvas() {
    return pick(0xFFFFFF, 0x2B2B2B);
  }

  public static Color text() {
    return pick(0x1F2328, 0xDCDFE4);
  }

  /** For help and other text of the second rank. */
  public static Color muted() {
    return pick(0x656D76, 0x9DA5B0);
  }

  /** For grid lines and dividers. */
  public static Color line() {
    return pick(0xD5D9DE, 0x515557);
  }

  public static Color accent() {
    return pick(0x1A66B8, 0x6CB2F5);
  }

  /** A specification that is met, or the best of several. */
  public static Color good() {
    return pick(0x1A7F37, 0x6BCB77);
  }

  public static Color warning() {
    return pick(0x9A6700, 0xE3B341);
  }

  /** Behind a warning that must not be overlooked. */
  public static Color warningGround() {
    return pick(0xFFF4CE, 0x4A3F1C);
  }

  public static Color error() {
    return pick(0xC62828, 0xFF8078);
  }

  private static Color pick(int light, int dark) {
    return new Color(isDark() ? dark : light);
  }
}

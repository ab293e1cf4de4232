package org.coilsmith.pictures.api;

import java.awt.Color;
import java.awt.Font;

/** The colours of pictures on a light or a dark ground. */
public enum Palette {
  LIGHT,
  DARK;

  /** The font of axes and legends. */
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private static final int[] ON_LIGHT = {
    0x1A66B8, 0xD9640A, 0x1E8E4E, 0xB8327F, 0x6F4FC2, 0x0E8F9C, 0x9A7B00, 0xC62828, 0x5C6770
  };
  private static final int[] ON_DARK = {
    0x6CB2F5, 0xFFA14F, 0x6BCB77, 0xF285C1, 0xB39DFF, 0x4FD1DB, 0xE3C341, 0xFF8078, 0xAAB4BE
  };

  public Color background() {
    return pick(0xFFFFFF, 0x2B2B2B);
  }

  public Color text() {
    return pick(0x1F2328, 0xDCDFE4);
  }

  /** For axes, and text of the second rank. */
  public Color muted() {
    return pick(0x656D76, 0x9DA5B0);
  }

  /** For grid lines. */
  public Color line() {
    return pick(0xE1E4E8, 0x45484A);
  }

  /** The colour of a curve or a channel, counted from 0; they repeat after nine. */
  public Color series(int index) {
    return pick(ON_LIGHT[index % ON_LIGHT.length], ON_DARK[index % ON_DARK.length]);
  }

  /** The colour of a wire on either ground: red for sense +1, blue for -1 and copper for 0. */
  public static Color wire(int sense) {
    return new Color(sense > 0 ? 0xD7261E : sense < 0 ? 0x1F5FE0 : 0xC77B30);
  }

  private Color pick(int light, int dark) {
    return new Color(this == DARK ? dark : light);
  }
}

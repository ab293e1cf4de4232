package org.coilsmith.ide.viewer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.pictures.api.Palette;

/** The names of what a 3D view shows, in rows under its title. The model is fitted below them. */
record Legend(List<Entry> entries, int rows) {
  /** The height of a row, in pixels. */
  static final int ROW = 14;

  /** The width of a sample, with the gap before its name. */
  static final int SAMPLE = 17;

  private static final int TITLE = 20;
  private static final int LEFT = 8;
  private static final int GAP = 12;
  private static final int MOST_ROWS = 3;
  private static final java.awt.font.FontRenderContext SMOOTH =
      new java.awt.font.FontRenderContext(null, true, false);

  /** A name at its left end and baseline. The entry that counts those left out has no item. */
  record Entry(String text, Optional<Drawing.Item> item, int x, int y) {}

  /** The legend of a drawing, within this many pixels. */
  static Legend of(Drawing drawing, int width) {
    Map<String, Drawing.Item> named = new LinkedHashMap<>();
    drawing.items().stream()
        .filter(
            item ->
                item.style().scale().isEmpty()
                    && !List.of("", "Surface").contains(item.style().name()))
        .forEach(item -> named.putIfAbsent(item.style().name(), item));
    List<Entry> entries = new ArrayList<>();
    int row = 1;
    int x = LEFT;
    for (Drawing.Item item : named.values()) {
      String name = item.style().name();
      int length = SAMPLE + (int) Palette.FONT.getStringBounds(name, SMOOTH).getWidth();
      if (x > LEFT && x + length > width) {
        if (row == MOST_ROWS) {
          Entry last = entries.remove(entries.size() - 1);
          String rest = "and " + (named.size() - entries.size()) + " more";
          entries.add(new Entry(rest, Optional.empty(), last.x, last.y));
          break;
        }
        row++;
        x = LEFT;
      }
      entries.add(new Entry(name, Optional.of(item), x, TITLE + row * ROW - 3));
      x += length + GAP;
    }
    return new Legend(entries, entries.isEmpty() ? 0 : row);
  }

  /** The pixels that it takes at the top of the view, with the title. */
  int height() {
    return TITLE + rows * ROW;
  }
}

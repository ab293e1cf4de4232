package org.coilsmith.tableformats;

import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;

/** Writes cells as the lines of a text table. */
public final class TableText {
  /** Thins the grid of an image or of arrays. */
  public static final Parameter<Integer> EVERY =
      Parameter.whole(
              "every", 1, 1000, "Of an image or a grid, keep every n-th point along each index.")
          .withDefault(1);

  private final Path file;
  private final StringBuilder text = new StringBuilder();
  private int lines;

  public TableText(Path file) {
    this.file = file;
  }

  /** The shortest text that reads back as this number, with no point in a whole one. */
  public static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Whether {@link #EVERY} keeps this index. It keeps the middle, so a thin slab survives. */
  public static boolean isKept(int index, int count, int every) {
    return (index - count / 2) % every == 0;
  }

  /** Adds a line. */
  public void add(List<String> cells) {
    if (++lines > Limits.POINTS + 1 || text.length() > Limits.FILE_BYTES) {
      throw new InputException(
          Place.of(file),
          "its table is larger than the limit of 2,000,000 rows or 512 MB; keep fewer points, as read = { every = 2 } does of a grid");
    }
    text.append(String.join("\t", cells)).append('\n');
  }

  /** Words as a cell: on one line, and quoted if they could pass for several cells. */
  public static String words(String raw) {
    String words = raw.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return words.contains("\"")
            || (words.contains(" ") && words.chars().anyMatch(Character::isDigit))
        ? '"' + words.replace("\"", "\"\"") + '"'
        : words;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

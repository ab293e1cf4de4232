package org.coilsmith.api.io;

import java.nio.file.Path;

/**
 * Where something stands in the input.
 *
 * @param file as it is shown to the user; may also be a flag, such as "--set"
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 * @param key the dotted path in a design file, such as "target.1.tolerance"; or ""
 */
public record Place(String file, int line, int column, String key) {
  public static Place of(Path file) {
    return of(file, 0);
  }

  public static Place of(Path file, int line) {
    return new Place(file.toString(), line, 0, "");
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (key.isEmpty() ? "" : ": " + key);
  }
}

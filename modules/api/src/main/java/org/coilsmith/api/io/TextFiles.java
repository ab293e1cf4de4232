package org.coilsmith.api.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where users' text files are decoded. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text of a file, without a byte-order mark.
   *
   * @throws InputException if it cannot be read
   */
  public static String read(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}

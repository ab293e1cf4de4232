package org.coilsmith.api.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The most input that is taken. Readers check these before they allocate. */
public final class Limits {
  /** Bytes in any one file. */
  public static final int FILE_BYTES = 512 << 20;

  /** Triangles in one mesh, read or generated. */
  public static final int FACES = 5_000_000;

  /** Rows in a table, and points in a region. */
  public static final int POINTS = 2_000_000;

  private Limits() {}

  /**
   * Refuses a count above its limit.
   *
   * @param things what is counted, such as "faces"
   * @param remedy what to change
   * @throws InputException if the count is too great
   */
  public static void check(Place place, double count, long limit, String things, String remedy) {
    if (!(count <= limit)) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              count < 1e15
                  ? "%,.0f %s are more than the limit of %,d; %s"
                  : "%.1e %s are more than the limit of %,d; %s",
              count,
              things,
              limit,
              remedy));
    }
  }

  /**
   * The content of a file within {@link #FILE_BYTES}.
   *
   * @throws InputException if it is larger, or cannot be read
   */
  public static byte[] readBytes(Path file) {
    try {
      checkSize(file);
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  static void checkSize(Path file) throws IOException {
    long size = Files.size(file);
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.isDirectory(file)
              ? "this is a folder, not a file"
              : "this is not an ordinary file");
    }
    if (size > FILE_BYTES) {
      throw new IOException(
          "the file has "
              + (size >> 20)
              + " MB, more than the limit of "
              + (FILE_BYTES >> 20)
              + " MB; save it more coarsely");
    }
  }
}

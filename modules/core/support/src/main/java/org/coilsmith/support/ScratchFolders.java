package org.coilsmith.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Temporary folders of Coilsmith's own, which never hold a user's file. */
public final class ScratchFolders {
  private ScratchFolders() {}

  /** Deletes one with all in it, following no link. */
  public static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException inUse) {
      // The system clears its temporary files in the end.
    }
  }
}

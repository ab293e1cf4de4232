package org.coilsmith.ide.core.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.coilsmith.api.io.AtomicFiles;

/** Finds names for new files, so that none takes the place of another. */
public final class FreeNames {
  private FreeNames() {}

  /** This path if it is free, or else the first free one of name-2, name-3 and so on. */
  public static Path unused(Path wanted) {
    Path path = wanted;
    for (int n = 2; Files.exists(path); n++) {
      path = numbered(wanted, n);
    }
    return path;
  }

  /** Writes content under this name or a numbered one, and reuses a file that already holds it. */
  public static Path keep(Path wanted, byte[] content) throws IOException {
    Path path = wanted;
    for (int n = 2; Files.exists(path); n++) {
      if (Files.isRegularFile(path) && Arrays.equals(Files.readAllBytes(path), content)) {
        return path;
      }
      path = numbered(wanted, n);
    }
    AtomicFiles.write(path, out -> out.write(content));
    return path;
  }

  private static Path numbered(Path path, int n) {
    String name = String.valueOf(path.getFileName());
    return path.resolveSibling(
        Files.isDirectory(path)
            ? name + "-" + n
            : name.replaceFirst("((\\.[^.]*)?\\.gz|\\.[^.]*)?$", "-" + n + "$1"));
  }
}

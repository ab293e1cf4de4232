package org.coilsmith.support.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;

/** Names of files within a folder, with "/" between their parts. */
final class Names {
  /** Starts the name of everything that this package keeps for itself. */
  static final String RESERVED = ".coilsmith-";

  private Names() {}

  /** The plain spelling of a name; empty if it leads out of the folder, or is reserved. */
  static Optional<String> plain(String name) {
    try {
      Path path = Path.of(name).normalize();
      StringJoiner parts = new StringJoiner("/");
      path.forEach(part -> parts.add(part.toString()));
      String plain = parts.toString();
      return path.getRoot() != null
              || plain.isEmpty()
              || path.startsWith("..")
              || plain.startsWith(RESERVED)
              || plain.chars().anyMatch(Character::isISOControl)
          ? Optional.empty()
          : Optional.of(plain);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The same for all of a series, such as board-1.drl and board-12.drl. */
  static String unnumbered(String name) {
    return name.replaceAll("-\\d+(?=[-.])", "-0");
  }

  /** Whether a name, from a list that anyone may have written, is safe to act on. */
  static boolean isSafe(Path folder, String name) throws IOException {
    return plain(name).equals(Optional.of(name)) && obstacle(folder, name).isEmpty();
  }

  /** The first link on the way to a name, or the file that stands where a folder must. */
  static Optional<Path> obstacle(Path folder, String name) throws IOException {
    Path end = folder.resolve(name);
    Path path = folder;
    for (Path part : Path.of(name)) {
      path = path.resolve(part);
      if (Disk.isLink(path)
          || (!path.equals(end) && Disk.exists(path) && !Files.isDirectory(path))) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }
}

package org.coilsmith.ide.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.ide.core.api.Move;
import org.coilsmith.ide.core.api.StoredRuns;

/** Keeps a project's studies and assemblies naming their designs. */
final class References {
  private static final int DEEPEST = 8;

  private References() {}

  /** Rewrites those that name a design which has moved, and returns them. */
  static List<Path> follow(Move move) throws IOException {
    List<Path> changed = new ArrayList<>();
    Path folder = ProjectFiles.parent(move.to());
    Optional<Path> project =
        Stream.iterate(folder, Objects::nonNull, Path::getParent)
            .filter(outer -> Files.exists(outer.resolve(CoilProject.MARKER)))
            .findFirst();
    // A folder that merely holds a design may be the user's whole home.
    for (Path file : readers(project.orElse(folder), project.isPresent() ? DEEPEST : 0)) {
      try {
        String before = Files.readString(file);
        String after = move.applyTo(before, file);
        if (!after.equals(before)) {
          AtomicFiles.writeText(file.toRealPath(), after);
          changed.add(file);
        }
      } catch (CharacterCodingException notText) {
        // It named no design before, either.
      }
    }
    return changed;
  }

  private static List<Path> readers(Path folder, int depth) {
    List<Path> found = new ArrayList<>();
    for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      Path path = entry.toPath();
      if (entry.isFile() && entry.getName().matches(".*\\.(study|assembly)")) {
        found.add(path);
      } else if (depth > 0
          && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
          && !entry.getName().matches("\\..*|.*\\.results|" + StoredRuns.FOLDER)) {
        found.addAll(readers(path, depth - 1));
      }
    }
    return found;
  }
}

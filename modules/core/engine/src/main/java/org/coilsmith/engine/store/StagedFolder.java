package org.coilsmith.engine.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.OutputFolder;

/** Files that are written beside their folder's content, and moved in together at the end. */
public final class StagedFolder implements OutputFolder, AutoCloseable {
  private final Path folder;
  private final Path stage;
  private final boolean existed;
  private final Set<String> names = new LinkedHashSet<>();
  private boolean committed;

  public StagedFolder(Path folder) throws IOException {
    this.folder = folder.toAbsolutePath().normalize();
    existed = Files.exists(folder);
    Files.createDirectories(folder);
    stage = Files.createTempDirectory(this.folder, ".writing-");
  }

  @Override
  public void write(String name, AtomicFiles.Content<OutputStream> content) throws IOException {
    if (!isInside(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is not a file name within the folder");
    }
    AtomicFiles.write(stage.resolve(name), content);
    names.add(name);
  }

  /** The names written so far. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** Moves the files in, in the order they were written, and removes those they supersede. */
  public void commit(List<String> earlier) throws IOException {
    // Whatever could stop a move is found before the first one.
    for (String name : names) {
      Files.createDirectories(Objects.requireNonNull(folder.resolve(name).getParent()));
      if (Files.isDirectory(folder.resolve(name))) {
        throw new IOException("a folder is in the way of the file " + name);
      }
    }
    for (String name : names) {
      Files.move(stage.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    committed = true;
    for (String name : earlier) {
      if (!names.contains(name) && isInside(name) && Files.isRegularFile(folder.resolve(name))) {
        Files.delete(folder.resolve(name));
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> left = Files.walk(stage)) {
      for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    if (!committed && !existed) {
      try (Stream<Path> content = Files.list(folder)) {
        if (content.findAny().isEmpty()) {
          Files.delete(folder);
        }
      }
    }
  }

  private boolean isInside(String name) {
    Path path = folder.resolve(name).normalize();
    return path.startsWith(folder) && !path.equals(folder);
  }
}

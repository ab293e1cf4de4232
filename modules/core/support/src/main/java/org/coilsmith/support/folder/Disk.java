package org.coilsmith.support.folder;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;

/** Every step by which this package changes a folder, so that a test can stop it at each. */
public final class Disk {
  private static volatile Watcher watcher = paths -> {};

  /** Hears of each step before it is taken, and may fail it. */
  @FunctionalInterface
  public interface Watcher {
    void before(List<Path> changed) throws IOException;
  }

  private Disk() {}

  /** Does some work under a watcher, which hears of the steps of every thread. For tests. */
  public static void watched(Watcher given, Runnable work) {
    Watcher usual = watcher;
    watcher = given;
    try {
      work.run();
    } finally {
      watcher = usual;
    }
  }

  static void makeFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      watcher.before(List.of(folder));
      Files.createDirectories(folder);
    }
  }

  /** Writes a file that nothing reads yet, and waits until it is on the disk. */
  static void write(Path file, AtomicFiles.Content<OutputStream> content) throws IOException {
    makeFolders(parent(file));
    watcher.before(List.of(file));
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      if (channel.isOpen()) {
        channel.force(false);
      }
    }
  }

  static void move(Path from, Path to) throws IOException {
    makeFolders(parent(to));
    watcher.before(List.of(from, to));
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  static void delete(Path path) throws IOException {
    watcher.before(List.of(path));
    Files.deleteIfExists(path);
  }

  /** Deletes a folder and all in it. A link is removed, and not followed. */
  static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !isLink(path)) {
      for (Path inner : list(path)) {
        deleteTree(inner);
      }
    }
    delete(path);
  }

  /** Deletes a folder and those around it, short of the limit, as long as they are empty. */
  static void deleteEmpty(Path folder, Path limit) {
    try {
      for (Path path = folder; !path.equals(limit); path = parent(path)) {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) || !list(path).isEmpty()) {
          return;
        }
        delete(path);
      }
    } catch (IOException inUse) {
      // An empty folder harms nothing.
    }
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> content = Files.list(folder)) {
      return content.toList();
    }
  }

  /** Whether anything has this name, even a link that leads nowhere. */
  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isFile(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** A junction on Windows is no symbolic link, but shows by where it leads. */
  static boolean isLink(Path path) throws IOException {
    return Files.isSymbolicLink(path)
        || (Files.isDirectory(path)
            && !parent(path).toRealPath().equals(path.toRealPath().getParent()));
  }

  static Path parent(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }
}

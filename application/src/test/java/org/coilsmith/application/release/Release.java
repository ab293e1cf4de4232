package org.coilsmith.application.release;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one release offered and stored. The README beside the folders describes them. */
public record Release(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("coilsmith.root"));
  static final Path FOLDERS = ROOT.resolve("application/src/test/resources/releases");

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDERS)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Either folder may be in a zip. */
  static void copy(Path from, Path to) throws IOException {
    for (Path file : filesUnder(from)) {
      Path target = to.resolve(from.relativize(file).toString());
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
  }

  /** The project's runs and the results of its study. */
  Path stored() {
    return folder.resolve("stored.zip");
  }

  /** A copy that may be written to, with what was stored unpacked in its project. */
  public Path copyTo(Path work) throws IOException {
    copy(folder, work);
    try (FileSystem zip = FileSystems.newFileSystem(stored())) {
      copy(zip.getPath("/"), work.resolve("project"));
    }
    return work;
  }

  Inventory list(String name) {
    return Inventory.read(folder.resolve(name));
  }

  @Override
  public String toString() {
    return "release " + folder.getFileName();
  }
}

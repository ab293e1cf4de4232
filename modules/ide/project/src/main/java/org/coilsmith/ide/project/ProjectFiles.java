package org.coilsmith.ide.project;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Importer;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.windows.WindowManager;

/** Paths, names and copies of a project's files. */
public final class ProjectFiles {
  private ProjectFiles() {}

  public static Path path(FileObject file) {
    return Objects.requireNonNull(FileUtil.toFile(file)).toPath();
  }

  /** The platform's view of a file, which may have only just been written. */
  public static FileObject find(Path path) {
    File file = FileUtil.normalizeFile(path.toFile());
    FileObject found = FileUtil.toFileObject(file);
    if (found == null) {
      throw new InputException(Place.of(path), "there is no such file");
    }
    return found;
  }

  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  public static Path parent(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }

  /**
   * Asks for a file over the main window; left to itself, the platform centres on any part of it.
   */
  public static Optional<Path> ask(FileChooserBuilder builder) {
    JFileChooser chooser = builder.setFileHiding(true).createFileChooser();
    return chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
            == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  public static boolean isDesign(Path file) {
    return name(file).endsWith(".toml");
  }

  static boolean isStudy(Path file) {
    return name(file).endsWith(".study");
  }

  /** The folder of a study's points. */
  static Path resultsOf(Path study) {
    return study.resolveSibling(name(study).replaceFirst("study$", "results"));
  }

  /** Whether a module of Coilsmith edits this file, as it does designs and studies. */
  static boolean hasOwnEditor(FileObject file) {
    return file.getMIMEType().startsWith("text/x-coilsmith");
  }

  public static List<String> meshSuffixes() {
    return Extensions.all(Importer.class).stream()
        .flatMap(importer -> importer.suffixes().stream())
        .toList();
  }

  public static boolean isMesh(Path file) {
    String name = name(file).toLowerCase(Locale.ROOT);
    return meshSuffixes().stream().anyMatch(suffix -> name.endsWith("." + suffix));
  }

  /** Why a name would not do for a file on every system; or empty. */
  public static Optional<String> objection(String name) {
    if (name.isBlank()) {
      return Optional.of("Give a name.");
    }
    return name.matches("(?s)[. ].*|.*[. ]|.*[\\\\/:*?\"<>|\\p{Cntrl}].*")
        ? Optional.of(
            "A name cannot hold \\ / : * ? \" < > |, nor start or end with a dot or a space.")
        : Optional.empty();
  }

  /** Work on files. */
  @FunctionalInterface
  public interface Change {
    void run() throws IOException;
  }

  /** Changes files in the background, lets the tree see the change, and shows any failure. */
  public static void change(String title, Path folder, Change change, Runnable then) {
    Task.start(
        title,
        progress -> {
          try {
            change.run();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          FileUtil.refreshFor(folder.toFile());
          return folder;
        },
        unused -> then.run());
  }
}

package org.coilsmith.support.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.OutputFolder;

/** Files that wait, hidden in their folder, until all of them are ready. */
public final class Stage implements OutputFolder {
  static final String NEW = "new/";
  static final String OLD = "old/";

  private static final String PREFIX = Names.RESERVED + "writing-";
  private static final Pattern STAGE = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f-]{36}");
  private static final Pattern STAGE_OF_RELEASE_1 = Pattern.compile("\\.writing-\\d{10,20}");
  private static final Pattern DRAFT_OF_ATOMIC_FILES = Pattern.compile("\\.[0-9a-f-]{36}\\.tmp");

  /** Where no lock can tell, what has not changed for this long has no writer. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path path;
  private final FolderLock alive;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> removed = new LinkedHashSet<>();

  private Stage(Path path, FolderLock alive) {
    this.path = path;
    this.alive = alive;
  }

  /** The caller holds the folder's lock, so nobody takes the new stage for a leftover. */
  static Stage open(Path folder) throws IOException {
    Path path = folder.resolve(PREFIX + UUID.randomUUID());
    Disk.makeFolders(path);
    return new Stage(path, FolderLock.attempt(path, FolderLock.MOVING).orElseThrow());
  }

  static boolean isStage(Path folder, String name) throws IOException {
    return STAGE.matcher(name).matches()
        && Files.isDirectory(folder.resolve(name))
        && !Disk.isLink(folder.resolve(name));
  }

  /** Whether a writer that was killed may have left this. */
  static boolean mayBeLeftover(String name) {
    return name.equals(Swap.JOURNAL)
        || name.equals(Names.RESERVED + FolderLock.MOVING)
        || STAGE.matcher(name).matches()
        || STAGE_OF_RELEASE_1.matcher(name).matches()
        || DRAFT_OF_ATOMIC_FILES.matcher(name).matches();
  }

  /** Deletes what dead writers left. The caller holds the lock, and has undone any exchange. */
  static void clearLeftovers(Path folder) throws IOException {
    for (Path path : Disk.list(folder)) {
      try {
        if (isLeftover(folder, path)) {
          Disk.deleteTree(path);
        }
      } catch (IOException inUse) {
        // It is in nobody's way, and the next writer tries again.
      }
    }
  }

  private static boolean isLeftover(Path folder, Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    if (isStage(folder, name)) {
      boolean old = isOld(path);
      Optional<FolderLock> free = FolderLock.attempt(path, FolderLock.MOVING);
      free.ifPresent(FolderLock::close);
      return free.filter(lock -> lock.isSure() || old).isPresent();
    }
    return STAGE_OF_RELEASE_1.matcher(name).matches()
        ? Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
        : DRAFT_OF_ATOMIC_FILES.matcher(name).matches() && Disk.isFile(path) && isOld(path);
  }

  private static boolean isOld(Path path) throws IOException {
    return Files.getLastModifiedTime(path).toInstant().plus(ABANDONED).isBefore(Instant.now());
  }

  @Override
  public void write(String name, AtomicFiles.Content<OutputStream> content) throws IOException {
    String plain = plain(name);
    // Whoever catches the failure of a file goes on without it.
    names.remove(plain);
    Disk.write(file(plain), content);
    names.add(plain);
  }

  /** Has a file removed along with the others' coming, if it is there and could be replaced. */
  public void remove(String name) {
    removed.add(plain(name));
  }

  private static String plain(String name) {
    return Names.plain(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + name + "\" is not a file name within the folder"));
  }

  /** The names to remove, less any that were written too. */
  List<String> removed() {
    return removed.stream().filter(name -> !names.contains(name)).toList();
  }

  /** The names written so far, in order. */
  public List<String> names() {
    return List.copyOf(names);
  }

  Path path() {
    return path;
  }

  Path file(String name) {
    return path.resolve(NEW + name);
  }

  /** Deletes the stage, unless a journal still needs the old files in it. */
  void close() {
    alive.close();
    try {
      List<String> journal = Inventory.lines(path.resolveSibling(Swap.JOURNAL));
      if (!journal.contains(String.valueOf(path.getFileName()))) {
        Disk.deleteTree(path);
      }
    } catch (IOException inUse) {
      // The outcome stands, and the next writer clears this away.
    }
  }
}

package org.coilsmith.ide.core.api;

import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.Staleness;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.OwnedFolder;

/**
 * The runs of {@code name.toml}, which are kept beside it as {@code runs/name/001} and so on.
 * Methods that read or write files are for use off the event thread.
 */
public final class StoredRuns {
  /** The folder, beside the designs, that holds their runs. */
  public static final String FOLDER = Staleness.RUNS;

  private static final Map<Version, SoftReference<OpenRun>> LOADED = new ConcurrentHashMap<>();

  private record Version(Path folder, long modified) {
    static Version of(Path folder) {
      return new Version(folder, folder.toFile().lastModified());
    }
  }

  private StoredRuns() {}

  /** A design's file name without its suffix. */
  public static String name(Path design) {
    return String.valueOf(design.getFileName()).replaceFirst("\\.toml$", "");
  }

  /** The folder that holds a design's runs; it may not exist. */
  public static Path folderOf(Path design) {
    return design.resolveSibling(FOLDER).resolve(name(design));
  }

  /** The file that describes a design's measurement; it may not exist. */
  public static Path measurementOf(Path design) {
    return design.resolveSibling(name(design) + ".measurement");
  }

  /** The design that a run's folder belongs to; empty for a run that is kept anywhere else. */
  public static Optional<Path> designOf(Path run) {
    return Staleness.designOf(run);
  }

  /** A name for titles and legends, such as "head-x #3". */
  public static String label(Path run) {
    String own = number(run) > 0 ? "#" + number(run) : String.valueOf(run.getFileName());
    return designOf(run).map(design -> name(design) + " " + own).orElse(own);
  }

  /** A run's number, or 0 if it has been given a name. */
  public static int number(Path run) {
    String name = String.valueOf(run.getFileName());
    return name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
  }

  /** A design's runs: the numbered ones from the newest down, then the named ones. */
  public static List<Path> of(Path design) {
    return entries(folderOf(design)).stream()
        .filter(Runs::isRun)
        .sorted(
            Comparator.comparingInt(StoredRuns::number)
                .reversed()
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /**
   * Reads a stored run, or returns it from memory.
   *
   * @throws InputException if it is missing or damaged
   */
  public static OpenRun open(Path folder) {
    SoftReference<OpenRun> loaded = LOADED.get(Version.of(folder));
    OpenRun known = loaded == null ? null : loaded.get();
    return known != null ? known : remember(folder, Runs.read(folder));
  }

  /**
   * Refuses a design whose runs cannot be stored, before it is solved.
   *
   * @throws InputException if the way to its runs leads through a link or a file
   */
  public static void checkFolder(Path design) {
    Path runs = folderOf(design.toAbsolutePath());
    OwnedFolder.requireWithin(
        Objects.requireNonNull(design.toAbsolutePath().getParent()), runs.resolve("run"));
  }

  /** Stores a run under its design's next number, with the exports that the design asks for. */
  public static synchronized OpenRun store(Run run, Progress progress) {
    checkFolder(run.design().file());
    Path runs = folderOf(run.design().file());
    entries(runs).forEach(StoredRuns::clearIfUnfinished);
    int last = entries(runs).stream().mapToInt(StoredRuns::number).max().orElse(0);
    Path folder = runs.resolve(String.format(Locale.ROOT, "%03d", last + 1));
    return remember(
        folder,
        Runs.write(
            Stamp.today(Optional.of(label(folder)), Optional.empty()).on(run), folder, progress));
  }

  /** A design's newest run that can be read. */
  public static Optional<OpenRun> newest(Path design) {
    for (Path folder : of(design)) {
      try {
        return Optional.of(open(folder));
      } catch (InputException damaged) {
        // The Projects window says so.
      }
    }
    return Optional.empty();
  }

  /** An IDE that was killed while it stored a run leaves a numbered folder with no run in it. */
  private static void clearIfUnfinished(Path folder) {
    if (number(folder) > 0 && !Files.isSymbolicLink(folder) && !Runs.isRun(folder)) {
      OwnedFolder.mend(folder);
    }
  }

  /** A study's points stay where they are when their design moves, but must learn its name. */
  static void forget(Move move) {
    LOADED
        .values()
        .removeIf(
            loaded ->
                Optional.ofNullable(loaded.get())
                    .flatMap(OpenRun::origin)
                    .filter(origin -> origin.design().startsWith(move.from()))
                    .isPresent());
  }

  private static OpenRun remember(Path folder, Run run) {
    Optional<Path> design = designOf(folder);
    OpenRun open =
        new OpenRun(
            label(folder),
            design,
            Optional.of(folder),
            run,
            design.map(Origin::of).or(() -> Origin.ofPoint(folder, run)));
    LOADED.keySet().removeIf(version -> version.folder().equals(folder));
    LOADED.put(Version.of(folder), new SoftReference<>(open));
    return open;
  }

  private static List<Path> entries(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
  }
}

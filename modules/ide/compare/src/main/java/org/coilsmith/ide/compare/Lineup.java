package org.coilsmith.ide.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Note;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.numerics.api.Progress;

/**
 * The runs being compared, once read.
 *
 * @param failures why any could not be read
 * @param others stored runs beside them, which the user may add
 */
record Lineup(List<OpenRun> runs, List<Note> failures, List<Path> others) {
  static final Lineup EMPTY = new Lineup(List.of(), List.of(), List.of());

  private static final int MOST_OTHERS = 200;

  /** Reads runs, and looks for others beside their designs and beside one more. */
  static Lineup read(
      List<Path> folders, Map<Path, String> labels, Optional<Path> design, Progress progress) {
    List<OpenRun> runs = new ArrayList<>();
    List<Note> failures = new ArrayList<>();
    for (Path folder : folders) {
      progress.checkCancelled();
      try {
        OpenRun run = StoredRuns.open(folder);
        String label = labels.getOrDefault(folder, "");
        runs.add(label.isEmpty() ? run : run.withLabel(label));
      } catch (InputException e) {
        failures.add(Note.warning(StoredRuns.label(folder) + " is left out: " + e.getMessage()));
      }
    }
    List<Path> others =
        Stream.concat(runs.stream().flatMap(run -> run.design().stream()), design.stream())
            .flatMap(Lineup::neighbours)
            .distinct()
            .flatMap(neighbour -> StoredRuns.of(neighbour).stream())
            .filter(folder -> !folders.contains(folder))
            .limit(MOST_OTHERS)
            .toList();
    return new Lineup(distinctlyNamed(runs), failures, others);
  }

  List<Path> folders() {
    return runs.stream().flatMap(run -> run.folder().stream()).toList();
  }

  /** Legends and headings have little room, and must tell runs of different projects apart. */
  private static List<OpenRun> distinctlyNamed(List<OpenRun> runs) {
    Map<String, Integer> seen = new HashMap<>();
    List<OpenRun> named = new ArrayList<>();
    for (OpenRun run : runs) {
      String label = Labels.shortened(run.label());
      int count = seen.merge(label, 1, Integer::sum);
      named.add(run.withLabel(count == 1 ? label : label + " (" + count + ")"));
    }
    return named;
  }

  private static Stream<Path> neighbours(Path design) {
    java.io.File[] files =
        design
            .resolveSibling(".")
            .normalize()
            .toFile()
            .listFiles((folder, name) -> name.endsWith(".toml"));
    return files == null ? Stream.empty() : Stream.of(files).map(java.io.File::toPath).sorted();
  }
}

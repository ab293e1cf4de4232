package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/**
 * The executor's files in the study's folder: scripts, logs, and which task has which points. With
 * these, a study that was killed finds its tasks again.
 */
final class Ledger {
  private static final String SUFFIX = ".tasks";

  private final Path folder;

  Ledger(Path study) {
    folder = study.resolve("slurm");
  }

  Path folder() {
    return folder;
  }

  /** The name of all this study's jobs. */
  String jobName() {
    return "coilsmith-" + Integer.toHexString(folder.toString().hashCode());
  }

  /** Slurm copies the script, so one file serves every array. */
  Path writeScript(String text) throws IOException {
    return write("job.sh", Owner.EXPORT, text);
  }

  /** Notes a job: a line of points for each index. */
  void record(String job, List<List<String>> tasks) throws IOException {
    // A job's number is new, so no file of the user's has this name.
    write(
        job + SUFFIX,
        Owner.NOBODY,
        tasks.stream()
            .map(points -> String.join(" ", points) + "\n")
            .collect(Collectors.joining()));
  }

  private Path write(String name, Owner owner, String text) throws IOException {
    try {
      OwnedFolder.requireWithin(Objects.requireNonNull(folder.getParent()), folder);
      OwnedFolder.of(folder, owner).write(name, AtomicFiles.utf8(out -> out.write(text)));
      return folder.resolve(name);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The points of a task, named JOB_INDEX; none if it is not one of this folder's. */
  List<String> points(String task) throws IOException {
    String[] parts = task.split("_");
    if (!task.matches("\\d+_\\d{1,9}") || !Files.isRegularFile(folder.resolve(parts[0] + SUFFIX))) {
      return List.of();
    }
    try (Stream<String> lines = Files.lines(folder.resolve(parts[0] + SUFFIX))) {
      return lines
          .skip(Integer.parseInt(parts[1]))
          .findFirst()
          .map(line -> List.of(line.split(" ")))
          .orElse(List.of());
    }
  }

  /** What a task's log says about its end. */
  String lastWords(String task) {
    Path log = folder.resolve(task + ".log");
    if (!Files.exists(log)) {
      return "it left no log, so it never started, or the nodes cannot see " + folder;
    }
    try {
      List<String> lines =
          TextFiles.read(log)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("\t"))
              .toList();
      String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
      return "its log, slurm/"
          + task
          + ".log, ends: "
          + last.substring(0, Math.min(200, last.length()));
    } catch (InputException unreadable) {
      return "see slurm/" + task + ".log";
    }
  }
}

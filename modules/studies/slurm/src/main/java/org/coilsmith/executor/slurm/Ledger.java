package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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

  /** In place of a job's id: the latest submission to which sbatch gave no answer. */
  static final String UNANSWERED = "unanswered";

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
        job.equals(UNANSWERED) ? Owner.EXPORT : Owner.NOBODY,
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

  /** What was noted for a job; nothing if it is not one of this folder's. */
  List<List<String>> tasks(String job) throws IOException {
    return job.matches("\\d+|" + UNANSWERED)
        ? lines(job + SUFFIX).stream().map(line -> List.of(line.split(" "))).toList()
        : List.of();
  }

  /** Notes the cluster that sbatch named; none stands for the local one. */
  void recordCluster(Optional<String> name) throws IOException {
    if (!name.equals(cluster())) {
      write("cluster", Owner.EXPORT, name.orElse(""));
    }
  }

  Optional<String> cluster() throws IOException {
    return lines("cluster").stream().findFirst();
  }

  private List<String> lines(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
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

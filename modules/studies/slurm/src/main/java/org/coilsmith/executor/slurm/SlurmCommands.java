package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm through its commands on the PATH. No shell comes between. */
final class SlurmCommands implements Cluster {
  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:(?m:^)MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^\\d+(;\\S+)?$");

  /** Slurm's own default. */
  private static final int USUAL_ARRAY_LIMIT = 1001;

  /** Finds a command by its name. */
  private final UnaryOperator<String> programs;

  /** The option that chooses a cluster other than the local one, if any. */
  private final List<String> where;

  /** Only sbatch reads SBATCH_CLUSTERS, and the other commands must look where it submits. */
  SlurmCommands() {
    this(UnaryOperator.identity(), System.getenv().getOrDefault("SBATCH_CLUSTERS", ""));
  }

  SlurmCommands(UnaryOperator<String> programs, String cluster) {
    this.programs = programs;
    this.where = cluster.isBlank() ? List.of() : List.of("--clusters=" + cluster);
  }

  @Override
  public Cluster named(String name) {
    return new SlurmCommands(programs, name);
  }

  @Override
  public int largestArray() throws IOException {
    return arrayLimit(run(List.of("scontrol", "show", "config")));
  }

  /** Indices start at 0, so MaxArraySize is also the most tasks; max_array_tasks may lower that. */
  static int arrayLimit(String configuration) {
    return ARRAY_LIMIT
        .matcher(configuration)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .min()
        .orElse(USUAL_ARRAY_LIMIT);
  }

  @Override
  public void rehearse(List<String> options) throws IOException {
    run(
        Stream.concat(Stream.of("sbatch", "--test-only", "--wrap=true"), options.stream())
            .toList());
  }

  @Override
  public String submit(Path script, List<String> options) throws IOException {
    String answer =
        run(
            Stream.of(List.of("sbatch", "--parsable"), options, List.of(script.toString()))
                .flatMap(List::stream)
                .toList());
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new IOException("sbatch named no job: " + answer);
    }
    return id.group();
  }

  @Override
  public Map<String, String> states(String name) throws IOException {
    // By name, since asking for an id that Slurm has forgotten is an error.
    return run(List.of(
            "squeue",
            "--noheader",
            "--all",
            "--array",
            "--states=all",
            "--name=" + name,
            "--format=%F_%K|%T"))
        .lines()
        .map(line -> line.strip().split("\\|"))
        .filter(cells -> cells.length == 2)
        .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1], (first, second) -> second));
  }

  @Override
  public boolean hasJobs() throws IOException {
    return run(List.of(
            "squeue",
            "--noheader",
            "--all",
            "--user=" + System.getProperty("user.name"),
            "--format=%F"))
        .lines()
        .anyMatch(line -> line.strip().matches("\\d+"));
  }

  @Override
  public void cancel(Collection<String> jobs) throws IOException {
    run(Stream.concat(Stream.of("scancel", "--quiet"), jobs.stream()).toList());
  }

  @Override
  public void pause(long milliseconds) throws InterruptedException {
    Thread.sleep(milliseconds);
  }

  private String run(List<String> command) throws IOException {
    List<String> words = new ArrayList<>(command);
    words.set(0, programs.apply(command.get(0)));
    // scontrol takes one cluster at most, and an array that is too long is offered again in halves.
    words.addAll(1, command.get(0).equals("scontrol") ? List.of() : where);
    Path output = Files.createTempFile("coilsmith-slurm", ".txt");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile());
      // A user's own filters would hide our tasks, which would then seem lost.
      builder
          .environment()
          .keySet()
          .removeIf(
              name ->
                  name.startsWith("SQUEUE_")
                      || name.startsWith("SCANCEL_")
                      || name.equals("SBATCH_WAIT"));
      Process process = start(builder);
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IOException(command.get(0) + " did not answer in " + PATIENCE_SECONDS + " s");
      }
      String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip();
      if (process.exitValue() != 0) {
        throw new IOException(
            text.isEmpty() ? command.get(0) + " failed" : text.replaceAll("\\s*\\R\\s*", "; "));
      }
      return text;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      throw new IOException(
          "the command "
              + builder.command().get(0)
              + " is not on the PATH; start the study on a login node of the cluster",
          e);
    }
  }
}

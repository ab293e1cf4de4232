package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Settings;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.spi.Batch;

/** Sees one batch through the cluster: submits it, follows it, and submits again what is lost. */
final class Dispatch {
  private static final long TICK_MILLISECONDS = 500;

  /**
   * The folder is looked at every tick, but Slurm is asked ever more rarely, down to every 15 s.
   */
  private static final int MOST_TICKS_BETWEEN_POLLS = 30;

  /** A shared file system may take a minute to show what another machine wrote. */
  private static final int GRACE_TICKS = 120;

  /** Five minutes of silence from the controller. */
  private static final int MOST_FAILED_POLLS = 25;

  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");
  private static final String FORGOTTEN = "gone from the queue";

  private final Cluster cluster;
  private final Batch batch;
  private final Settings settings;
  private final Progress progress;
  private final Ledger ledger;
  private final Set<String> open;
  private final Deque<List<String>> unsubmitted = new ArrayDeque<>();
  private final Map<String, List<String>> submitted = new LinkedHashMap<>();
  private final Map<String, Long> completedAt = new HashMap<>();
  private final Map<String, Integer> losses = new HashMap<>();
  private long tick;
  private int failedPolls;

  Dispatch(Cluster cluster, Batch batch, Settings settings, Progress progress) {
    this.cluster = cluster;
    this.batch = batch;
    this.settings = settings;
    this.progress = progress;
    this.ledger = new Ledger(batch.folder());
    this.open = new LinkedHashSet<>(batch.points());
  }

  void run() throws IOException {
    int largest = cluster.largestArray();
    List<String> fresh = adoptRunningTasks();
    int size = settings.get(SlurmExecutor.POINTS_PER_TASK);
    for (int from = 0; from < fresh.size(); from += size) {
      unsubmitted.add(fresh.subList(from, Math.min(fresh.size(), from + size)));
    }
    try {
      follow(largest);
    } catch (CancellationException e) {
      withdraw();
      throw e;
    } catch (InterruptedException e) {
      withdraw();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void follow(int largest) throws IOException, InterruptedException {
    submit(largest);
    long nextPoll = 2;
    while (!open.isEmpty()) {
      progress.checkCancelled();
      cluster.pause(TICK_MILLISECONDS);
      // A task solves its points in order, so only the first open one of each can be new.
      submitted
          .values()
          .forEach(
              points ->
                  points.stream()
                      .filter(open::contains)
                      .takeWhile(batch::collect)
                      .toList()
                      .forEach(open::remove));
      if (++tick >= nextPoll && !open.isEmpty()) {
        nextPoll = tick + Math.min(MOST_TICKS_BETWEEN_POLLS, 2 + tick / 10);
        poll();
        submit(largest);
      }
    }
  }

  /** Takes over the tasks of a study that was killed, and returns the points that have none. */
  private List<String> adoptRunningTasks() throws IOException {
    Set<String> fresh = new LinkedHashSet<>(open);
    for (Map.Entry<String, String> task : cluster.states(ledger.jobName()).entrySet()) {
      List<String> points =
          ENDED.contains(task.getValue())
              ? List.of()
              : ledger.points(task.getKey()).stream().filter(fresh::contains).toList();
      if (!points.isEmpty()) {
        points.forEach(fresh::remove);
        submitted.put(task.getKey(), points);
      }
    }
    if (!submitted.isEmpty()) {
      progress.log(
          "Following " + submitted.size() + " Slurm tasks that are already queued or running.");
    }
    return List.copyOf(fresh);
  }

  private void submit(int largest) throws IOException {
    Optional<Integer> parallel = settings.find(SlurmExecutor.MAX_PARALLEL);
    // Slurm limits each array on its own, so under a limit the arrays go one after another.
    while (!unsubmitted.isEmpty() && (parallel.isEmpty() || submitted.isEmpty())) {
      progress.checkCancelled();
      List<List<String>> tasks = unsubmitted.stream().limit(largest).toList();
      List<String> options = new ArrayList<>(JobScript.options(settings));
      options.addAll(
          List.of(
              "--job-name=" + ledger.jobName(),
              "--chdir=" + batch.folder(),
              "--output=/dev/null",
              "--no-requeue",
              "--array=0-" + (tasks.size() - 1) + parallel.map(most -> "%" + most).orElse("")));
      Path script =
          ledger.writeScript(
              JobScript.text(
                  ledger.folder(), tasks.stream().map(batch::arguments).toList(), settings));
      String job;
      try {
        job = cluster.submit(script, options);
      } catch (IOException refused) {
        // Probably the limit on queued jobs: wait for our own to finish, or else offer fewer.
        if (!submitted.isEmpty()) {
          return;
        }
        if (tasks.size() == 1) {
          throw refused;
        }
        submit(tasks.size() / 2);
        return;
      }
      for (int index = 0; index < tasks.size(); index++) {
        submitted.put(job + "_" + index, unsubmitted.remove());
      }
      ledger.record(job, tasks);
      progress.log(
          "Submitted Slurm job "
              + job
              + " with "
              + tasks.size()
              + (tasks.size() == 1 ? " task." : " tasks."));
    }
  }

  private void poll() throws IOException {
    Map<String, String> states;
    try {
      states = cluster.states(ledger.jobName());
      failedPolls = 0;
    } catch (IOException silence) {
      if (++failedPolls >= MOST_FAILED_POLLS) {
        throw new IOException(
            silence.getMessage()
                + ". Its tasks may still be running; run the study again to resume",
            silence);
      }
      return;
    }
    for (String task : List.copyOf(submitted.keySet())) {
      String state = states.getOrDefault(task, FORGOTTEN);
      if (ENDED.contains(state) || state.equals(FORGOTTEN)) {
        settle(task, state);
      }
    }
    long running =
        submitted.keySet().stream().filter(task -> "RUNNING".equals(states.get(task))).count();
    progress.stage(
        "Slurm: "
            + running
            + " running, "
            + (submitted.size() + unsubmitted.size() - running)
            + " waiting");
  }

  /**
   * Lost points go back one to a task, so that a point that kills its task takes no others with it.
   */
  private void settle(String task, String state) {
    List<String> points = submitted.getOrDefault(task, List.of());
    points.stream().filter(batch::collect).forEach(open::remove);
    List<String> missing = points.stream().filter(open::contains).toList();
    if (!missing.isEmpty()
        && state.equals("COMPLETED")
        && tick - completedAt.computeIfAbsent(task, unused -> tick) < GRACE_TICKS) {
      return;
    }
    submitted.remove(task);
    for (String point : missing) {
      if (losses.merge(point, 1, Integer::sum) <= settings.get(SlurmExecutor.RETRIES)) {
        unsubmitted.add(List.of(point));
      } else {
        batch.abandon(
            point,
            "Slurm task "
                + task
                + " ended as "
                + state
                + advice(state)
                + "; "
                + ledger.lastWords(task));
        open.remove(point);
      }
    }
    if (!missing.isEmpty()) {
      progress.log(
          "Slurm task "
              + task
              + " ended as "
              + state
              + " with "
              + missing.size()
              + " of its points unsolved.");
    }
  }

  private static String advice(String state) {
    return state.equals("TIMEOUT")
        ? ", so raise the time"
        : state.equals("OUT_OF_MEMORY") ? ", so raise the memory" : "";
  }

  private void withdraw() {
    Set<String> jobs =
        submitted.keySet().stream()
            .map(task -> task.split("_")[0])
            .collect(Collectors.toCollection(TreeSet::new));
    try {
      if (!jobs.isEmpty()) {
        cluster.cancel(jobs);
      }
    } catch (IOException e) {
      progress.log(
          "The jobs " + String.join(", ", jobs) + " could not be cancelled: " + e.getMessage());
    }
    open.removeIf(batch::collect);
  }
}

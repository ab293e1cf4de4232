package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** A busy controller may get to a request some seconds after sbatch has given up on it. */
  private static final int DOUBT_TICKS = 20;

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

  private final Batch batch;
  private final Settings settings;
  private final Progress progress;
  private final Ledger ledger;
  private final Set<String> open;
  private final Deque<List<String>> unsubmitted = new ArrayDeque<>();
  private final Map<String, List<String>> submitted = new LinkedHashMap<>();
  private final Map<String, Long> completedAt = new HashMap<>();
  private final Map<String, Integer> losses = new HashMap<>();
  private final Backoff backoff;

  /** Jobs of this study's name that are accounted for. */
  private final Set<String> known = new HashSet<>();

  /** The tasks of a submission that got no answer, and may or may not be queued. */
  private List<List<String>> inDoubt = List.of();

  private long doubtUntil;
  private boolean anyUnanswered;
  private Cluster cluster;
  private int largest;

  /** The tasks in the next array: halved when the queue is full, and doubled when it is not. */
  private int offer;

  private long tick;
  private int failedPolls;

  Dispatch(Cluster cluster, Batch batch, Settings settings, Progress progress) {
    this.cluster = cluster;
    this.batch = batch;
    this.settings = settings;
    this.progress = progress;
    this.ledger = new Ledger(batch.folder());
    this.backoff = new Backoff(progress);
    this.open = new LinkedHashSet<>(batch.points());
  }

  void run() throws IOException {
    try {
      List<String> fresh = begin();
      int size = settings.get(SlurmExecutor.POINTS_PER_TASK);
      for (int from = 0; from < fresh.size(); from += size) {
        unsubmitted.add(fresh.subList(from, Math.min(fresh.size(), from + size)));
      }
      follow();
      if (anyUnanswered) {
        cancel(strays());
      }
    } catch (CancellationException e) {
      withdraw();
      throw e;
    } catch (InterruptedException e) {
      withdraw();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Waits for the controller if need be, and returns the points that have no task yet. */
  private List<String> begin() throws IOException, InterruptedException {
    while (true) {
      try {
        largest = cluster.largestArray();
        offer = largest;
        List<String> fresh = adoptRunningTasks();
        backoff.reset();
        return fresh;
      } catch (IOException failure) {
        if (Trouble.of(failure) != Trouble.BUSY) {
          throw failure;
        }
        backoff.failed(tick, failure, false);
      }
      for (; !backoff.isDue(tick); tick++) {
        progress.checkCancelled();
        cluster.pause(TICK_MILLISECONDS);
      }
    }
  }

  private void follow() throws IOException, InterruptedException {
    submit();
    long nextPoll = tick + 2;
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
        submit();
      }
    }
  }

  /** Takes over the tasks of a study that was killed, and returns the points that have none. */
  private List<String> adoptRunningTasks() throws IOException {
    Cluster earlier = ledger.cluster().map(cluster::named).orElse(cluster);
    Map<String, String> states = earlier.states(ledger.jobName());
    Set<String> fresh = new LinkedHashSet<>(open);
    for (String job : jobsOf(states.keySet())) {
      known.add(job);
      List<List<String>> tasks = ledger.tasks(job);
      if (tasks.isEmpty()) {
        tasks = ledger.tasks(Ledger.UNANSWERED);
      }
      for (int index = 0; index < tasks.size(); index++) {
        String task = job + "_" + index;
        List<String> points = tasks.get(index).stream().filter(fresh::contains).toList();
        if (!hasEnded(states, task) && !points.isEmpty()) {
          points.forEach(fresh::remove);
          submitted.put(task, points);
          cluster = earlier;
        }
      }
    }
    if (!submitted.isEmpty()) {
      progress.log(
          "Following " + submitted.size() + " Slurm tasks that are already queued or running.");
    }
    return List.copyOf(fresh);
  }

  private void submit() throws IOException {
    Optional<Integer> parallel = settings.find(SlurmExecutor.MAX_PARALLEL);
    // Slurm limits each array on its own, so under a limit the arrays go one after another.
    while (!unsubmitted.isEmpty()
        && (parallel.isEmpty() || submitted.isEmpty())
        && inDoubt.isEmpty()
        && backoff.isDue(tick)) {
      progress.checkCancelled();
      List<List<String>> tasks = unsubmitted.stream().limit(offer).toList();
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
      String[] answer;
      try {
        answer = cluster.submit(script, options).split(";", 2);
      } catch (IOException failure) {
        putOff(tasks, failure);
        continue;
      }
      Optional<String> name = Stream.of(answer).skip(1).findFirst();
      // Later arrays go to the same cluster, since ids are unique only within one.
      cluster = name.map(cluster::named).orElse(cluster);
      accept(answer[0], tasks);
      ledger.recordCluster(name);
      offer = (int) Math.min(largest, 2L * offer);
    }
  }

  /** Decides what follows a submission that failed. */
  private void putOff(List<List<String>> tasks, IOException failure) throws IOException {
    switch (Trouble.ofRehearsed(failure)) {
      case BUSY -> {
        backoff.failed(tick, failure, false);
        inDoubt = tasks;
        doubtUntil = tick + DOUBT_TICKS;
        anyUnanswered = true;
        ledger.record(Ledger.UNANSWERED, tasks);
      }
      case FULL -> {
        offer = Math.max(1, tasks.size() / 2);
        if (!submitted.isEmpty() || tasks.size() == 1) {
          backoff.failed(tick, failure, !submitted.isEmpty() || hasOtherJobs());
        }
      }
      case REFUSED -> {
        // Tasks that are running are seen to their end, which may also lift a site's own limit.
        if (submitted.isEmpty()) {
          throw failure;
        }
        backoff.failed(tick, failure, true);
      }
    }
  }

  private boolean hasOtherJobs() {
    try {
      return cluster.hasJobs();
    } catch (IOException silence) {
      return false;
    }
  }

  private void accept(String job, List<List<String>> tasks) throws IOException {
    known.add(job);
    for (int index = 0; index < tasks.size(); index++) {
      submitted.put(job + "_" + index, unsubmitted.remove());
    }
    backoff.reset();
    ledger.record(job, tasks);
    progress.log(
        "Submitted Slurm job "
            + job
            + " with "
            + tasks.size()
            + (tasks.size() == 1 ? " task." : " tasks."));
  }

  /**
   * A job that nobody announced is the one that got no answer. If it turns up only after it has
   * been submitted again, it is cancelled.
   */
  private void resolveDoubt(Map<String, String> states) throws IOException {
    NavigableSet<String> strays = jobsOf(states.keySet());
    strays.removeAll(known);
    if (!inDoubt.isEmpty() && !strays.isEmpty()) {
      accept(Objects.requireNonNull(strays.pollFirst()), inDoubt);
      ledger.record(Ledger.UNANSWERED, List.of());
      inDoubt = List.of();
    } else if (!inDoubt.isEmpty() && tick >= doubtUntil && backoff.isDue(tick)) {
      // It may also have run, and been forgotten, while the controller was silent.
      inDoubt.stream().flatMap(List::stream).filter(batch::collect).forEach(open::remove);
      unsubmitted.removeIf(points -> points.stream().noneMatch(open::contains));
      inDoubt = List.of();
    }
    if (cancel(strays)) {
      known.addAll(strays);
    }
  }

  /** The jobs of this study's name that are not accounted for, as far as Slurm will say. */
  private Set<String> strays() {
    try {
      Set<String> jobs = jobsOf(cluster.states(ledger.jobName()).keySet());
      jobs.removeAll(known);
      return jobs;
    } catch (IOException silence) {
      progress.log(
          "A job named " + ledger.jobName() + " may still be queued: " + silence.getMessage());
      return Set.of();
    }
  }

  private static NavigableSet<String> jobsOf(Set<String> tasks) {
    return tasks.stream()
        .map(task -> task.split("_")[0])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean hasEnded(Map<String, String> states, String task) {
    return !states.containsKey(task) || ENDED.contains(states.get(task));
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
    if (anyUnanswered) {
      resolveDoubt(states);
    }
    for (String task : List.copyOf(submitted.keySet())) {
      if (hasEnded(states, task)) {
        settle(task, states.getOrDefault(task, FORGOTTEN));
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
    cancel(jobsOf(submitted.keySet()));
    if (anyUnanswered) {
      cancel(strays());
    }
    open.removeIf(batch::collect);
  }

  /** Returns whether Slurm took the order. */
  private boolean cancel(Set<String> jobs) {
    try {
      if (!jobs.isEmpty()) {
        cluster.cancel(jobs);
      }
      return true;
    } catch (IOException e) {
      progress.log(
          "The jobs " + String.join(", ", jobs) + " could not be cancelled: " + e.getMessage());
      return false;
    }
  }
}

package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Progress;

/** The engine's side of a job. */
final class RunningJob implements Job {
  private final Cache cache;
  private final Design design;
  private final Progress progress;
  private final Map<Object, Cache.Entry> used = new ConcurrentHashMap<>();
  private final List<Finding> reported = new ArrayList<>();

  RunningJob(Cache cache, Design design, Progress progress) {
    this.cache = cache;
    this.design = design;
    this.progress = progress;
  }

  /** Findings without repeats; a later figure or table takes the place of one with its key. */
  static List<Finding> distinct(List<Finding> findings) {
    Map<Object, Finding> byKey = new LinkedHashMap<>();
    for (Finding finding : findings) {
      byKey.put(
          finding instanceof Figure figure
              ? figure.key()
              : finding instanceof DataTable table ? List.of(table.id()) : finding,
          finding);
    }
    return List.copyOf(byKey.values());
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public synchronized void report(Finding finding) {
    if (finding instanceof Note note && !reported.contains(note)) {
      progress.log(note.text());
    }
    reported.add(finding);
  }

  @Override
  public synchronized List<Finding> findings() {
    return distinct(reported);
  }

  @Override
  @SuppressWarnings("unchecked") // A key always stands for a value of one type.
  public <T> T cached(Object key, Supplier<T> compute) {
    progress.checkCancelled();
    Cache.Result result =
        used.computeIfAbsent(key, cache::entry)
            .get(
                () -> {
                  int before = reportedSince(0).size();
                  T value = compute.get();
                  return new Cache.Result(value, reportedSince(before));
                });
    result.findings().forEach(this::report);
    return (T) result.value();
  }

  @Override
  public Attempt attempt(Design variant, CurrentModel model) {
    return new Pipeline(new RunningJob(cache, variant, progress.quiet())).attempt(model);
  }

  private synchronized List<Finding> reportedSince(int count) {
    return List.copyOf(reported.subList(count, reported.size()));
  }
}

package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Geometry;

/** The engine's side of a job. */
public final class RunningJob implements Job {
  private final Cache cache;
  private final Design design;
  private final Progress progress;
  private final Map<Object, Cache.Entry> used;

  /** The last field rows of each target, which those with more points start from. */
  private final Map<Object, FieldGoal> goals;

  private final List<Finding> reported = new ArrayList<>();

  /** Drafts share it, so that a note which each of them makes is logged once. */
  private Set<Note> logged = ConcurrentHashMap.newKeySet();

  /** What is meshed in the place of a surface whose element size the engine has chosen. */
  private Map<Configured<Geometry>, Configured<Geometry>> resized = Map.of();

  RunningJob(Cache cache, Design design, Progress progress) {
    this(cache, design, progress, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  }

  private RunningJob(
      Cache cache,
      Design design,
      Progress progress,
      Map<Object, Cache.Entry> used,
      Map<Object, FieldGoal> goals) {
    this.cache = cache;
    this.design = design;
    this.progress = progress;
    this.used = used;
    this.goals = goals;
  }

  /**
   * A job that goes on from this one, for work that may be thrown away with all that it reports.
   */
  RunningJob draft() {
    RunningJob draft = new RunningJob(cache, design, progress, used, goals);
    draft.reported.addAll(reportedSince(0));
    draft.resized = resized;
    draft.logged = logged;
    return draft;
  }

  /** A draft with other meshes. */
  RunningJob withResizedSurfaces(Map<Configured<Geometry>, Configured<Geometry>> surfaces) {
    RunningJob draft = draft();
    draft.resized = Map.copyOf(surfaces);
    return draft;
  }

  Map<Configured<Geometry>, Configured<Geometry>> resizedSurfaces() {
    return resized;
  }

  @Override
  public Mesh mesh(Configured<Geometry> surface) {
    return Job.super.mesh(resized.getOrDefault(surface, surface));
  }

  /** A job for another design, which reports no progress. */
  RunningJob variant(Design other) {
    return new RunningJob(cache, other, progress.quiet());
  }

  /** A job whose findings and progress go nowhere. */
  RunningJob scratch() {
    RunningJob scratch = new RunningJob(cache, design, progress.quiet());
    scratch.resized = resized;
    return scratch;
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
    if (finding instanceof Note note && logged.add(note)) {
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
  public FieldGoal goal(CurrentBasis basis, Target target) {
    Object key = List.of(basis, target.key(), target.direction());
    FieldGoal known = goals.get(key);
    Points all = target.points();
    int count = known == null ? 0 : known.rows().rows();
    FieldGoal goal;
    if (known != null
        && count < all.size()
        && Points.generate(count, all::get).equals(known.target().points())) {
      Points more = Points.generate(all.size() - count, i -> all.get(count + i));
      goal =
          new FieldGoal(
              target,
              cached(
                  List.of(FieldGoal.class, basis, all, target.direction()),
                  () ->
                      Matrix.stack(
                          basis.size(),
                          List.of(known.rows(), basis.field(more, target.direction(), progress)))));
    } else {
      goal = Job.super.goal(basis, target);
    }
    goals.put(key, goal);
    return goal;
  }

  @Override
  public Attempt attempt(Design variant, CurrentModel model) {
    return new Pipeline(variant(variant)).attempt(model);
  }

  private synchronized List<Finding> reportedSince(int count) {
    return List.copyOf(reported.subList(count, reported.size()));
  }
}

package org.coilsmith.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.studies.spi.Batch;
import org.coilsmith.studies.store.Entry;
import org.coilsmith.studies.store.Request;
import org.coilsmith.studies.store.Stored;
import org.coilsmith.studies.store.StudyFolder;

/** One running of a study: hands its points to the executor, and keeps its table as they finish. */
final class StudyRun {
  /** The subcommand with which another process solves points. */
  static final String WORKER = "sweep-points";

  /** Past this many rows, rewriting sweep.csv after every point would cost more than the points. */
  private static final int ROWS_ALWAYS_WRITTEN = 500;

  private final Plan plan;
  private final StudyFolder folder;
  private final boolean retryFailed;
  private final Progress progress;
  private final Consumer<StudyTable> listener;
  private final Drafts drafts;
  private final PointSolver solver;
  private final List<String> formulas;
  private final List<Entry> entries = new ArrayList<>();
  private final List<StudyRow> rows = new ArrayList<>();
  private final Map<String, List<Integer>> waiting = new HashMap<>();
  private int published;

  StudyRun(
      Plan plan, Path path, boolean retryFailed, Progress progress, Consumer<StudyTable> listener) {
    this.plan = plan;
    this.folder = new StudyFolder(path);
    this.retryFailed = retryFailed;
    this.progress = progress;
    this.listener = listener;
    this.drafts = new Drafts(plan);
    this.solver = new PointSolver(folder);
    this.formulas =
        Stream.concat(
                plan.charts().stream().flatMap(chart -> Stream.of(chart.x(), chart.y())),
                plan.strategy().goal().stream().flatMap(Goal::formulas).map(Formula::text))
            .distinct()
            .toList();
  }

  StudyTable run() {
    progress.stage("Reading the designs");
    List<Drafts.Draft> first = new ArrayList<>();
    for (Map<String, String> point : plan.strategy().firstPoints()) {
      progress.checkCancelled();
      first.add(drafts.of(point));
    }
    Drafts.requireOneValid(first.stream());
    List<Request> requests = first.stream().flatMap(draft -> draft.request().stream()).toList();
    folder.check(requests, plan.charts().size(), plan.strategy().goal().isPresent());
    plan.executor().extension().check(plan.executor().settings());
    return folder.exclusively(
        () -> {
          if (folder.isDamaged()) {
            progress.log(
                "The study.json in " + folder.path() + " cannot be read, and is written anew.");
          }
          progress.stage("Solving " + plan.name());
          try {
            plan.strategy().proceed(solve(first), point -> solve(List.of(drafts.of(point))).get(0));
          } finally {
            folder.save(table(), entries, formulas);
          }
          return table();
        });
  }

  private List<StudyRow> solve(List<Drafts.Draft> points) {
    progress.checkCancelled();
    int start = rows.size();
    List<Drafts.Draft> unsolved = new ArrayList<>();
    for (Drafts.Draft draft : points) {
      Entry entry =
          new Entry(
              draft.values(),
              draft.request().map(Request::id),
              draft.fault().map(StudyRun::reason));
      entry.id().ifPresent(folder::prepare);
      entry.id().ifPresent(id -> folder.forgetFailure(id, retryFailed));
      entries.add(entry);
      StudyRow row = folder.row(entry, formulas);
      if (row.status() == StudyRow.Status.WAITING) {
        waiting.computeIfAbsent(entry.id().orElseThrow(), id -> new ArrayList<>()).add(rows.size());
        unsolved.add(draft);
      }
      rows.add(row);
    }
    if (start == 0 || !unsolved.isEmpty()) {
      folder.save(table(), entries, formulas);
      publish();
    }
    if (!unsolved.isEmpty()) {
      Pending batch = new Pending(unsolved);
      plan.executor().extension().execute(batch, plan.executor().settings(), progress);
      progress.checkCancelled();
      batch.points().stream()
          .filter(id -> !batch.collect(id))
          .forEach(id -> batch.abandon(id, "the executor returned without solving it"));
    }
    return List.copyOf(rows.subList(start, rows.size()));
  }

  /** The row already shows the values, so the flag that gave them is left out. */
  private static String reason(InputException fault) {
    return String.valueOf(fault.getMessage()).replaceFirst("^--\\w+: ", "");
  }

  private synchronized StudyTable table() {
    Optional<Goal> goal = plan.strategy().goal();
    return new StudyTable(
        plan.name(),
        plan.strategy().dimensions(),
        List.copyOf(rows),
        plan.charts(),
        goal.isPresent(),
        goal.flatMap(sought -> sought.best(rows)));
  }

  private synchronized void publish() {
    StudyTable table = table();
    if (published++ % (1 + rows.size() / ROWS_ALWAYS_WRITTEN) == 0) {
      try {
        folder.writeTable(table);
      } catch (InputException inUse) {
        // A spreadsheet may hold it open for a look. The points go on, and the last save tells.
      }
    }
    progress.fraction((double) (rows.size() - table.count(StudyRow.Status.WAITING)) / plan.size());
    listener.accept(table);
  }

  private synchronized boolean enter(String id) {
    List<Integer> indices = waiting.get(id);
    if (indices != null && folder.readResult(id).isPresent()) {
      waiting.remove(id);
      indices.forEach(index -> rows.set(index, folder.row(entries.get(index), formulas)));
      publish();
    }
    return !waiting.containsKey(id);
  }

  private final class Pending implements Batch {
    private final Map<String, Request> requests = new LinkedHashMap<>();

    /** Brings points that share operators together, and otherwise keeps their order. */
    Pending(List<Drafts.Draft> unsolved) {
      Map<String, Integer> ranks = new HashMap<>();
      unsolved.forEach(
          draft -> draft.sharing().forEach(digest -> ranks.putIfAbsent(digest, ranks.size())));
      IntFunction<Comparator<Drafts.Draft>> level =
          depth ->
              Comparator.comparingInt(draft -> ranks.getOrDefault(draft.sharing().get(depth), 0));
      unsolved.stream()
          .sorted(level.apply(0).thenComparing(level.apply(1)))
          .map(draft -> draft.request().orElseThrow())
          .forEach(request -> requests.put(request.id(), request));
      requests.values().forEach(folder::copyInputs);
    }

    @Override
    public Path folder() {
      return folder.path();
    }

    @Override
    public List<String> points() {
      return List.copyOf(requests.keySet());
    }

    @Override
    public void solve(String point, Progress inner) {
      solver.solve(request(point), inner);
      enter(point);
    }

    @Override
    public List<String> arguments(List<String> points) {
      points.forEach(point -> folder.writeRequest(request(point)));
      return Stream.concat(Stream.of(WORKER, folder.path().toString()), points.stream()).toList();
    }

    @Override
    public boolean collect(String point) {
      return enter(point);
    }

    @Override
    public void abandon(String point, String reason) {
      folder.writeResult(request(point).id(), Stored.failure(reason, true));
      enter(point);
    }

    private Request request(String point) {
      return Objects.requireNonNull(requests.get(point), "No such point in this batch");
    }
  }
}

package org.coilsmith.ide.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileUtil;

/** Solves designs, one at a time, on an engine whose operators outlive each run. */
final class Solving {
  static final Solving INSTANCE = new Solving();

  private static final java.util.logging.Logger LOG =
      java.util.logging.Logger.getLogger(Solving.class.getName());

  private final Engine engine = new Engine();
  private final Watched<Boolean> busy = new Watched<>(false);
  private @Nullable Task running;
  private @Nullable Runnable waiting;

  private Solving() {}

  Watched<Boolean> busy() {
    return busy;
  }

  /** Saves, solves and stores a design, in place of any solve under way. */
  void solve(DesignDataObject design) {
    cancel();
    submit(() -> start(design, Optional.empty()));
  }

  /** Solves a text without storing the run. While one is under way, only the newest text waits. */
  void tune(DesignDataObject design, String text) {
    submit(() -> start(design, Optional.of(text)));
  }

  void cancel() {
    waiting = null;
    if (running != null) {
      running.cancel();
    }
  }

  private void submit(Runnable request) {
    if (running == null) {
      request.run();
    } else {
      waiting = request;
    }
  }

  private void start(DesignDataObject design, Optional<String> tuned) {
    Path file = design.path();
    String name = StoredRuns.name(file);
    Checking checking = design.model().checking();
    checking.stopChecking();
    SolveLog log = new SolveLog(file, tuned.isEmpty());
    busy.set(true);
    AtomicReference<@Nullable Function<Progress, OpenRun>> rescue = new AtomicReference<>();
    Consumer<OpenRun> solved =
        run -> {
          checking.report(List.of());
          // The user may have turned to another design, or to a study.
          if (checking.isActive()) {
            Workspace.show(run);
          }
          log.finished(run);
          next();
        };
    Consumer<Throwable> failed =
        failure -> {
          if (!(failure instanceof CancellationException)) {
            checking.report(Checking.errorsOf(failure, file));
          }
          log.failed(failure);
          next();
        };
    running =
        Task.start(
            "Solving " + name,
            task -> {
              Progress progress = log.tee(task);
              if (tuned.isEmpty()) {
                return solveAndStore(design, progress, log, rescue::set);
              }
              Design parsed = Designs.parse(tuned.get(), file, Map.of());
              LOG.fine("Tuning starts");
              Run run = engine.solve(parsed, progress);
              LOG.fine("Tuning ends");
              return new OpenRun(name + " (not stored)", Optional.of(file), Optional.empty(), run);
            },
            solved,
            failure -> {
              Function<Progress, OpenRun> keep = rescue.get();
              if (failure instanceof CancellationException && keep != null) {
                running = Task.start("Storing " + name, task -> keep.apply(task), solved, failed);
              } else {
                failed.accept(failure);
              }
            });
  }

  /** The rescue is told, as the work goes on, what there is to keep if the user stops it. */
  private OpenRun solveAndStore(
      DesignDataObject design,
      Progress progress,
      SolveLog log,
      Consumer<Function<Progress, OpenRun>> rescue) {
    design.saveOrRefuse();
    StoredRuns.checkFolder(design.path());
    Run run =
        engine.solveAndAdvise(
            Designs.read(design.path()),
            progress,
            missed -> {
              rescue.accept(later -> store(design, missed, later));
              log.missed();
              LOG.fine("Advice starts");
            });
    OpenRun stored = store(design, run, progress);
    rescue.accept(later -> stored);
    return stored;
  }

  private static OpenRun store(DesignDataObject design, Run run, Progress progress) {
    OpenRun stored = StoredRuns.store(run, progress);
    Path runs = StoredRuns.folderOf(design.path());
    FileUtil.refreshFor(design.model().folder().toFile(), runs.toFile());
    return stored;
  }

  private void next() {
    Runnable request = waiting;
    running = null;
    waiting = null;
    if (request == null) {
      busy.set(false);
    } else {
      request.run();
    }
  }
}

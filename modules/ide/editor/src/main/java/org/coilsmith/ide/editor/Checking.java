package org.coilsmith.ide.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.Timer;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.InputChanges;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Preview;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.editor.schema.Pieces;
import org.coilsmith.numerics.api.Progress;

/** Checks a design in the background as it is edited, and shows its geometry. */
final class Checking {
  private static final int PAUSE_MS = 300;
  static final Engine PREVIEWS = new Engine();

  private final DesignDataObject design;
  private final Watched<List<InputError>> errors = new Watched<>(List.of());
  private final LatestTask task = new LatestTask();
  private final Timer pause = new Timer(PAUSE_MS, event -> check(true));
  private String text = "";
  private boolean open;
  private boolean tuning;
  private Optional<Path> sharedAs = Optional.empty();

  Checking(DesignDataObject design) {
    this.design = design;
    pause.setRepeats(false);
  }

  Watched<List<InputError>> errors() {
    return errors;
  }

  void opened(String loaded) {
    text = loaded;
    open = true;
    shareText();
    check(false);
  }

  void edited(String changed) {
    text = changed;
    shareText();
    task.cancel();
    if (!tuning) {
      pause.restart();
    }
  }

  /** While a slider moves, its solves check the design and fill the view. */
  void tuning(boolean active) {
    tuning = active;
    stopChecking();
  }

  /** Makes this the current design, and shows it unless it or one of its runs is being shown. */
  void activate() {
    Workspace.select(design);
    if (Workspace.shown().get().isEmpty()) {
      check(false);
    }
  }

  /** Tells {@link Freshness} of the unsaved text, under the name that the design has now. */
  void shareText() {
    Optional<Path> now = Optional.of(design.path()).filter(unused -> open);
    sharedAs
        .filter(unused -> !sharedAs.equals(now))
        .ifPresent(old -> Freshness.edited(old, Optional.empty()));
    now.ifPresent(path -> Freshness.edited(path, Optional.of(text)));
    sharedAs = now;
  }

  void stop() {
    open = false;
    shareText();
    stopChecking();
    report(List.of());
    if (isActive() && design.isValid()) {
      // Edits may have been discarded, and the view must not go on showing them.
      check(true);
    }
  }

  /** Takes the errors of a solve, which finds some that a preview cannot. */
  void report(List<InputError> found) {
    errors.set(found);
    if (isActive()) {
      Workspace.faults().set(Points.concat(found.stream().map(InputError::spots).toList()));
    }
  }

  /** Drops a check that is pending, because a solve is about to say more. */
  void stopChecking() {
    pause.stop();
    task.cancel();
  }

  boolean isActive() {
    return Workspace.activeDesign().get().equals(Optional.of(design));
  }

  /** Only an edit takes the view from a run that is being shown. */
  private void check(boolean edited) {
    Optional<String> unsaved = Optional.of(text).filter(unused -> open);
    Path file = design.path();
    Optional<OpenRun> active = Workspace.activeRun().get().filter(unused -> isActive());
    Optional<Shown> before = Workspace.shown().get();
    // The user may choose a run in the meantime.
    BooleanSupplier mayShow =
        () ->
            isActive()
                && Workspace.shown().get().equals(before)
                && (edited || !(before.orElse(null) instanceof OpenRun));
    AtomicReference<Optional<Preview>> faulty = new AtomicReference<>(Optional.empty());
    List<OpenRun> runs = new CopyOnWriteArrayList<>(active.stream().toList());
    task.start(
        "Checking " + StoredRuns.name(file),
        progress -> {
          StoredRuns.newest(file).ifPresent(runs::add);
          Design parsed =
              Designs.parse(unsaved.orElseGet(() -> TextFiles.read(file)), file, Map.of());

          Map<String, String> inputs = Designs.inputs(parsed);
          return runs.stream()
              .filter(run -> InputChanges.between(run.run().inputs(), inputs, Set.of()).isEmpty())
              .<Shown>map(run -> run)
              .findFirst()
              .orElseGet(
                  () -> {
                    try {
                      return preview("", PREVIEWS.preview(parsed, progress), parsed.axis());
                    } catch (InputException fault) {
                      faulty.set(
                          fault
                              .mesh()
                              .map(
                                  mesh ->
                                      preview("", despite(mesh, parsed, progress), parsed.axis())));
                      throw fault;
                    }
                  });
        },
        shown -> {
          report(List.of());
          if (!mayShow.getAsBoolean() || before.equals(Optional.of(shown))) {
            return;
          }
          if (shown instanceof OpenRun run) {
            Workspace.show(run);
          } else {
            Workspace.showDraft(Optional.of((Preview) shown), runs.stream().findFirst());
          }
        },
        failure -> {
          report(errorsOf(failure, file));
          if (mayShow.getAsBoolean()) {
            showBroken(Objects.requireNonNull(faulty.get()), runs.stream().findFirst());
          }
        });
  }

  /** What collides is all drawn, so that it can be dragged apart; a faulty mesh is drawn alone. */
  private static Scene despite(Mesh fault, Design parsed, Progress progress) {
    try {
      return Pieces.scene(PREVIEWS.job(parsed, progress));
    } catch (InputException unbuildable) {
      return Scene.of(List.of(Body.of("Surface", fault)));
    }
  }

  /** Shows the place of a fault, or else keeps the last good picture and says that it is old. */
  private void showBroken(Optional<Preview> faulty, Optional<OpenRun> run) {
    Shown before = Workspace.shown().get().orElse(null);
    if (faulty.isPresent()) {
      Workspace.showDraft(faulty, run);
    } else if (!(before instanceof OpenRun)) {
      Workspace.showDraft(
          Optional.ofNullable((Preview) before)
              .map(old -> preview(", before its error", old.scene(), old.axis())),
          run);
    }
  }

  private Preview preview(String remark, Scene scene, Axis axis) {
    return new Preview(
        StoredRuns.name(design.path()) + remark, Optional.of(design.path()), scene, axis);
  }

  static List<InputError> errorsOf(Throwable failure, Path file) {
    if (failure instanceof InputException input) {
      return input.errors();
    }
    Logger.getLogger(Checking.class.getName()).log(Level.INFO, "Failed on " + file, failure);
    return List.of(new InputError(Place.of(file), Failures.describe(failure), Points.EMPTY));
  }
}

package org.coilsmith.ide.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.Timer;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Preview;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.core.api.Workspace;

/** Checks a design in the background as it is edited, and shows its geometry. */
final class Checking {
  private static final int PAUSE_MS = 300;
  private static final Engine PREVIEWS = new Engine();

  private final DesignDataObject design;
  private final Watched<List<InputError>> errors = new Watched<>(List.of());
  private final LatestTask task = new LatestTask();
  private final Timer pause = new Timer(PAUSE_MS, event -> check(false));
  private String text = "";
  private boolean open;
  private boolean tuning;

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
    check(true);
  }

  void edited(String changed) {
    text = changed;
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

  /** Makes this the design that is solved, and shows it unless one of its runs is being shown. */
  void activate() {
    Workspace.activeDesign().set(Optional.of(design));
    if (open
        && !Workspace.shown().get().flatMap(Shown::design).equals(Optional.of(design.path()))) {
      check(true);
    }
  }

  void stop() {
    open = false;
    stopChecking();
    report(List.of());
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

  private boolean isActive() {
    return Workspace.activeDesign().get().equals(Optional.of(design));
  }

  private void check(boolean lookForRun) {
    String checked = text;
    Path file = design.path();
    Optional<OpenRun> active =
        Workspace.activeRun().get().filter(run -> run.design().equals(Optional.of(file)));
    Optional<Shown> before = Workspace.shown().get();
    AtomicReference<Axis> axis = new AtomicReference<>(Axis.Z);
    task.start(
        "Checking " + StoredRuns.name(file),
        progress -> {
          Design parsed = Designs.parse(checked, file, Map.of());
          axis.set(parsed.axis());
          Map<String, String> inputs = Designs.inputs(parsed);
          return active
              .or(() -> lookForRun ? newestRun(file) : Optional.empty())
              .filter(run -> run.run().inputs().equals(inputs))
              .<Shown>map(run -> run)
              .orElseGet(
                  () ->
                      new Preview(
                          StoredRuns.name(file),
                          Optional.of(file),
                          PREVIEWS.preview(parsed, progress),
                          parsed.axis()));
        },
        shown -> {
          report(List.of());
          // The user may have chosen a run in the meantime.
          if (isActive()
              && Workspace.shown().get().equals(before)
              && !before.equals(Optional.of(shown))) {
            Workspace.show(shown);
          }
        },
        failure -> {
          report(errorsOf(failure, file));
          if (!isActive() || !Workspace.shown().get().equals(before)) {
            return;
          }
          if (failure instanceof InputException input && input.mesh().isPresent()) {
            Scene faulty = Scene.of(List.of(Body.of("Surface", input.mesh().get())));
            Workspace.show(
                new Preview(
                    StoredRuns.name(file),
                    Optional.of(file),
                    faulty,
                    Objects.requireNonNull(axis.get())));
          } else if (!before.flatMap(Shown::design).equals(Optional.of(file))) {
            // The last good picture of this design stays, but not one of another design.
            Workspace.activeRun().set(Optional.empty());
            Workspace.shown().set(Optional.empty());
          }
        });
  }

  static List<InputError> errorsOf(Throwable failure, Path file) {
    if (failure instanceof InputException input) {
      return input.errors();
    }
    Logger.getLogger(Checking.class.getName()).log(Level.INFO, "Failed on " + file, failure);
    return List.of(new InputError(Place.of(file), Failures.describe(failure), Points.EMPTY));
  }

  private static Optional<OpenRun> newestRun(Path file) {
    try {
      return StoredRuns.of(file).stream().findFirst().map(StoredRuns::open);
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }
}

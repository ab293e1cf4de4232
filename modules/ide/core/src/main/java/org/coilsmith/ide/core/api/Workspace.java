package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.coilsmith.api.geometry.Points;

/** The state that the windows of the IDE share, and the names of places to register them. */
public final class Workspace {
  /** The window mode at the upper right, for pictures of the coil. */
  public static final String VIEWER_MODE = "viewer";

  /** The window mode at the lower right, for tables and charts. */
  public static final String FIGURES_MODE = "figures";

  /** The window mode under the editor, for the log and for convergence. */
  public static final String OUTPUT_MODE = "output";

  /** The Design menu. Positions up to 300 are for solving. */
  public static final String DESIGN_MENU = "Menu/Design";

  /** The toolbar with Solve and Stop. Positions up to 300 are for solving. */
  public static final String DESIGN_TOOLBAR = "Toolbars/Design";

  /** Actions in the context menu of a design; see {@link DesignFile}. */
  public static final String DESIGN_ACTIONS = "Coilsmith/DesignActions";

  /** Actions in the context menu of a stored run; see {@link RunFolder}. */
  public static final String RUN_ACTIONS = "Coilsmith/RunActions";

  private static final Watched<Optional<Shown>> SHOWN = new Watched<>(Optional.empty());
  private static final Watched<Optional<OpenRun>> ACTIVE_RUN = new Watched<>(Optional.empty());
  private static final Watched<List<Path>> SELECTED_RUNS = new Watched<>(List.of());
  private static final Watched<Optional<DesignFile>> ACTIVE_DESIGN =
      new Watched<>(Optional.empty());
  private static final Watched<SolveState> SOLVE = new Watched<>(SolveState.IDLE);
  private static final Watched<Points> FAULTS = new Watched<>(Points.EMPTY);

  private Workspace() {}

  /** What the main 3D view shows. Change it with {@link #show}. */
  public static Watched<Optional<Shown>> shown() {
    return SHOWN;
  }

  /** The run last shown. It stays while its design is edited, and goes when another is shown. */
  public static Watched<Optional<OpenRun>> activeRun() {
    return ACTIVE_RUN;
  }

  /** The folders of the runs last selected in the Projects window. */
  public static Watched<List<Path>> selectedRuns() {
    return SELECTED_RUNS;
  }

  /** The design that Solve applies to. */
  public static Watched<Optional<DesignFile>> activeDesign() {
    return ACTIVE_DESIGN;
  }

  /** The solve under way; it changes at most ten times a second. */
  public static Watched<SolveState> solve() {
    return SOLVE;
  }

  /** Where the errors of the active design lie in space, in metres; usually none. */
  public static Watched<Points> faults() {
    return FAULTS;
  }

  /** Shows a run or a preview in the windows that follow the workspace. */
  public static void show(Shown next) {
    if (next instanceof OpenRun run) {
      ACTIVE_RUN.set(Optional.of(run));
    } else if (ACTIVE_RUN.get().filter(run -> !run.design().equals(next.design())).isPresent()) {
      ACTIVE_RUN.set(Optional.empty());
    }
    SHOWN.set(Optional.of(next));
  }

  /** Stops showing whatever comes from this file or from inside this folder. */
  public static void forget(Path gone) {
    Predicate<Shown> affected =
        shown ->
            shown.design().filter(path -> path.startsWith(gone)).isPresent()
                || (shown instanceof OpenRun run
                    && run.folder().filter(path -> path.startsWith(gone)).isPresent());
    if (ACTIVE_RUN.get().filter(affected).isPresent()) {
      ACTIVE_RUN.set(Optional.empty());
    }
    if (SHOWN.get().filter(affected).isPresent()) {
      SHOWN.set(Optional.empty());
    }
    SELECTED_RUNS.set(SELECTED_RUNS.get().stream().filter(run -> !run.startsWith(gone)).toList());
  }
}

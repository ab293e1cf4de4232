package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;

/**
 * The state that the windows of the IDE share, and the names of places to register them. There is
 * one current design, and the current run and the 3D view are always of that design. They change
 * together, and only through the methods here.
 */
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

  /** Actions on the current run, for a study's point. */
  public static final String POINT_ACTIONS = "Coilsmith/PointActions";

  private static final Watched<List<Move>> MOVES = new Watched<>(List.of());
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

  /** The current run. It stays while its design is edited; see {@link Freshness}. */
  public static Watched<Optional<OpenRun>> activeRun() {
    return ACTIVE_RUN;
  }

  /** The folders of the runs last selected in the Projects window. */
  public static Watched<List<Path>> selectedRuns() {
    return SELECTED_RUNS;
  }

  /**
   * The current design, which Solve applies to; none while a study's point or a stray run is shown.
   */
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

  /** What is being renamed; empty but while {@link #moved} tells of it. */
  public static Watched<List<Move>> moves() {
    return MOVES;
  }

  /** Tells those who hold paths of a rename, before any of them finds its file gone. */
  public static void moved(List<Move> moves) {
    moves.forEach(StoredRuns::forget);
    MOVES.set(moves);
    MOVES.put(List.of());
    moves.forEach(move -> forget(move.from()));
  }

  /** Makes a design the current one, and lets go of all that belongs to any other. */
  public static void select(DesignFile design) {
    if (!ACTIVE_DESIGN.get().equals(Optional.of(design))) {
      change(Optional.of(design), Optional.empty(), Optional.empty());
    }
  }

  /** Makes a run the current one, together with its design. */
  public static void show(OpenRun run) {
    change(
        ACTIVE_DESIGN
            .get()
            .filter(design -> run.design().equals(Optional.of(design.path())))
            .or(() -> run.design().flatMap(DesignFile::at)),
        Optional.of(run),
        Optional.of(run));
  }

  /** Shows the current design as it is now in the 3D view, and an earlier run of it elsewhere. */
  public static void showDraft(Optional<Preview> preview, Optional<OpenRun> run) {
    change(ACTIVE_DESIGN.get(), run, preview.map(Shown.class::cast));
  }

  private static void change(
      Optional<DesignFile> design, Optional<OpenRun> run, Optional<Shown> shown) {
    boolean otherDesign = !design.equals(ACTIVE_DESIGN.get());
    boolean otherRun = otherDesign || !run.equals(ACTIVE_RUN.get());
    ACTIVE_DESIGN.put(design);
    ACTIVE_RUN.put(run);
    SHOWN.put(shown);
    if (otherDesign) {
      FAULTS.set(Points.EMPTY);
      ACTIVE_DESIGN.announce();
    }
    if (otherRun) {
      ACTIVE_RUN.announce();
    }
    SHOWN.announce();
  }

  /** Stops showing whatever comes from this file or from inside this folder. */
  public static void forget(Path gone) {
    Predicate<Shown> affected =
        shown ->
            shown.design().filter(path -> path.startsWith(gone)).isPresent()
                || (shown instanceof OpenRun run
                    && Stream.concat(
                            run.folder().stream(), run.origin().map(Origin::design).stream())
                        .anyMatch(path -> path.startsWith(gone)));
    Optional<DesignFile> design = ACTIVE_DESIGN.get().filter(one -> !one.path().startsWith(gone));
    if (!design.equals(ACTIVE_DESIGN.get())
        || ACTIVE_RUN.get().filter(affected).isPresent()
        || SHOWN.get().filter(affected).isPresent()) {
      change(design, Optional.empty(), Optional.empty());
      design.ifPresent(DesignFile::activate);
    }
    SELECTED_RUNS.set(SELECTED_RUNS.get().stream().filter(run -> !run.startsWith(gone)).toList());
  }
}

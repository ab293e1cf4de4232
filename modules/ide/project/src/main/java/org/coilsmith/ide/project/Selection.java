package org.coilsmith.ide.project;

import java.awt.EventQueue;
import java.beans.PropertyVetoException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.SolveState;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;
import org.netbeans.api.project.FileOwnerQuery;
import org.netbeans.api.project.Project;
import org.netbeans.api.project.ui.OpenProjects;
import org.openide.explorer.ExplorerManager;
import org.openide.nodes.Node;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** Keeps the selection in the Projects window and the {@link Workspace} in step. */
@OnShowing
public final class Selection implements Runnable {
  private static final String PROJECTS_WINDOW = "projectTabLogical_tc";

  private final LatestTask loading = new LatestTask();
  private final RequestProcessor finder = new RequestProcessor(Selection.class);
  private boolean following;

  /** The design whose own node the user chose. Delete must not then find its run selected. */
  private Optional<Path> picked = Optional.empty();

  /** The folder that a new design or mesh goes to: the selected project, or any that is open. */
  public static Optional<Path> folder() {
    Optional<Project> selected =
        explorer().stream()
            .flatMap(explorer -> Stream.of(explorer.getSelectedNodes()))
            .flatMap(node -> Stream.ofNullable(node.getLookup().lookup(Path.class)))
            .flatMap(path -> Stream.ofNullable(FileOwnerQuery.getOwner(path.toUri())))
            .findFirst();
    return selected
        .or(() -> Stream.of(OpenProjects.getDefault().getOpenProjects()).findFirst())
        .map(project -> ProjectFiles.path(project.getProjectDirectory()));
  }

  private static Optional<ExplorerManager> explorer() {
    return WindowManager.getDefault().findTopComponent(PROJECTS_WINDOW)
            instanceof ExplorerManager.Provider window
        ? Optional.of(window.getExplorerManager())
        : Optional.empty();
  }

  @Override
  public void run() {

    explorer()
        .ifPresent(
            explorer -> {
              explorer.addPropertyChangeListener(
                  event -> {
                    if (ExplorerManager.PROP_SELECTED_NODES.equals(event.getPropertyName())) {
                      selected(explorer.getSelectedNodes());
                    }
                  });
              // A restart may have restored the selection already.
              selected(explorer.getSelectedNodes());
              Workspace.shown().watch(unused -> wanted().ifPresent(path -> follow(explorer, path)));
              Workspace.solve().watch(this::solved);
            });
  }

  /** A new run is listed even if the user has turned to another design. */
  private void solved(SolveState state) {
    if (state.running()) {
      picked = Optional.empty();
    } else {
      state
          .design()
          .ifPresent(design -> finder.execute(() -> Listing.update(StoredRuns.folderOf(design))));
    }
  }

  /** What is shown; or else the current design, which has errors and so no picture. */
  private Optional<Path> wanted() {
    Optional<Path> design = Workspace.activeDesign().get().map(DesignFile::path);
    return picked.isPresent() && picked.equals(design)
        ? design
        : Workspace.shown().get().flatMap(Selection::place).or(() -> design);
  }

  private static Optional<Path> place(Shown shown) {
    return shown instanceof OpenRun run ? run.folder().or(run::design) : shown.design();
  }

  private void selected(Node[] nodes) {
    List<Path> runs =
        Stream.of(nodes)
            .flatMap(node -> Stream.ofNullable(node.getLookup().lookup(RunFolder.class)))
            .map(RunFolder::path)
            .toList();
    Workspace.selectedRuns().set(runs);
    picked = Optional.empty();
    if (following || nodes.length != 1) {
      return;
    }
    loading.cancel();
    Node owner = runs.isEmpty() ? nodes[0] : nodes[0].getParentNode();
    DesignFile design = owner == null ? null : owner.getLookup().lookup(DesignFile.class);
    if (design != null && runs.isEmpty()) {
      picked = Optional.of(design.path());
      design.activate();
    }
    if (!runs.isEmpty()) {
      if (design != null) {
        Workspace.select(design);
      }
      loading.start(
          "Opening " + StoredRuns.label(runs.get(0)),
          progress -> StoredRuns.open(runs.get(0)),
          run -> {
            // The user may have turned to another design's form while it was read.
            if (design == null || Workspace.activeDesign().get().equals(Optional.of(design))) {
              Workspace.show(run);
            }
          });
    }
  }

  /** Selects the node of what is shown, such as a new run, which also expands its design. */
  private void follow(ExplorerManager explorer, Path path) {
    finder.execute(
        () ->
            find(explorer, path)
                .or(
                    () -> {
                      Listing.update(ProjectFiles.parent(path));
                      return find(explorer, path);
                    })
                .ifPresent(node -> EventQueue.invokeLater(() -> select(explorer, node, path))));
  }

  private static Optional<Node> find(ExplorerManager explorer, Path path) {
    return Stream.of(explorer.getRootContext().getChildren().getNodes(true))
        .flatMap(project -> FileNode.find(project, path).stream())
        .findFirst();
  }

  private void select(ExplorerManager explorer, Node node, Path path) {
    if (!wanted().equals(Optional.of(path))) {
      return;
    }
    if (List.of(explorer.getSelectedNodes()).contains(node)) {
      if (picked.equals(Optional.of(path)) && Workspace.activeRun().get().isPresent()) {
        // Expands it, so that the run in view is among the rows.
        explorer.setExploredContext(node, explorer.getSelectedNodes());
      }
      return;
    }
    following = true;
    try {
      explorer.setSelectedNodes(new Node[] {node});
    } catch (PropertyVetoException | IllegalArgumentException gone) {
      // The node left the tree while it was being found.
    } finally {
      following = false;
    }
  }
}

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

  /** Lets go of a design, run or folder that is deleted, renamed or closed. */
  static void forget(Path gone) {
    Workspace.forget(gone);
    if (Workspace.activeDesign()
        .get()
        .filter(design -> design.path().startsWith(gone))
        .isPresent()) {
      Workspace.activeDesign().set(Optional.empty());
    }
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
            });
  }

  /** What is shown; or else the active design, which has errors and so no picture. */
  private static Optional<Path> wanted() {
    return Workspace.shown()
        .get()
        .flatMap(Selection::place)
        .or(() -> Workspace.activeDesign().get().map(DesignFile::path));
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
    if (following || nodes.length != 1) {
      return;
    }
    loading.cancel();
    Node owner = runs.isEmpty() ? nodes[0] : nodes[0].getParentNode();
    DesignFile design = owner == null ? null : owner.getLookup().lookup(DesignFile.class);
    if (design != null) {
      Workspace.activeDesign().set(Optional.of(design));
    }
    if (!runs.isEmpty()) {
      loading.start(
          "Opening " + StoredRuns.label(runs.get(0)),
          progress -> StoredRuns.open(runs.get(0)),
          Workspace::show);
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
    if (List.of(explorer.getSelectedNodes()).contains(node)
        || !wanted().equals(Optional.of(path))) {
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

package org.coilsmith.ide.compare;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.ide.compare.api.RunWindows;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** The ways into Compare. Two or more runs replace what it has, and a single one is added. */
public final class CompareActions {
  private CompareActions() {}

  private static void compare(List<Path> folders) {
    if (folders.size() > 1) {
      RunWindows.compare(folders);
    } else {
      RunWindows.addToCompare(folders);
    }
  }

  /** From the menu: the selected runs, or else the active one. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.compare.Compare")
  @ActionRegistration(displayName = "&Compare Runs", iconBase = CompareWindow.ICON)
  @ActionReferences({
    @ActionReference(path = Workspace.DESIGN_MENU, position = 400),
    @ActionReference(path = Workspace.DESIGN_TOOLBAR, position = 400),
    @ActionReference(path = "Shortcuts", name = "F7")
  })
  public static final class Compare implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      List<Path> selected = Workspace.selectedRuns().get();
      compare(
          selected.size() > 1
              ? selected
              : Workspace.activeRun()
                  .get()
                  .flatMap(OpenRun::folder)
                  .map(List::of)
                  .orElse(selected));
    }
  }

  /** From the context menu of runs. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.compare.CompareSelected")
  @ActionRegistration(displayName = "Compare")
  @ActionReference(path = Workspace.RUN_ACTIONS, position = 400)
  public static final class CompareSelected implements ActionListener {
    private final List<RunFolder> runs;

    public CompareSelected(List<RunFolder> runs) {
      this.runs = runs;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      compare(runs.stream().map(RunFolder::path).toList());
    }
  }
}

package org.coilsmith.ide.export;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.Optional;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.RunAction;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** The ways into the Export dialog. */
public final class ExportActions {
  private ExportActions() {}

  /** From the menu: the current run. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.export.Export")
  @ActionRegistration(displayName = "&Export…", iconBase = "org/coilsmith/ide/export/export.svg")
  @ActionReferences({
    @ActionReference(path = Workspace.DESIGN_MENU, position = 450),
    @ActionReference(path = Workspace.DESIGN_TOOLBAR, position = 450),
    @ActionReference(path = "Menu/File", position = 1170),
    @ActionReference(path = "Keymaps/NetBeans", name = "DS-E")
  })
  public static final class Export implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      Optional<OpenRun> current = Workspace.activeRun().get();
      Optional<Path> design = Workspace.activeDesign().get().map(DesignFile::path);
      // A design that has only just been selected may not have its run in view yet.
      Task.start(
          "Finding the run",
          progress -> current.or(() -> design.flatMap(StoredRuns::newest)),
          found -> found.ifPresentOrElse(ExportDialog::open, () -> sayNoRun(design)));
    }

    private static void sayNoRun(Optional<Path> design) {
      String message =
          design
              .map(
                  file ->
                      "\"" + StoredRuns.name(file) + "\" has no run to export yet. Solve it (F6).")
              .orElse("There is nothing to export yet. Solve a design (F6), or select a run.");
      DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(Labels.paragraph(message)));
    }
  }

  /** From the context menu of a run. */
  @ActionID(category = "Design", id = "org.coilsmith.ide.export.ExportSelected")
  @ActionRegistration(displayName = "Export…")
  @ActionReference(path = Workspace.RUN_ACTIONS, position = 450)
  public static final class ExportSelected extends RunAction {
    public ExportSelected(RunFolder run) {
      super(run, ExportDialog::open);
    }
  }
}

package org.coilsmith.ide.editor;

import java.awt.Component;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.util.actions.Presenter;

/** Design > Solve, for the design last edited or selected. */
@ActionID(category = "Design", id = "org.coilsmith.ide.editor.SolveAction")
@ActionRegistration(displayName = "Solve", lazy = false)
@ActionReferences({
  @ActionReference(path = Workspace.DESIGN_MENU, position = 100),
  @ActionReference(path = Workspace.DESIGN_TOOLBAR, position = 100),
  @ActionReference(path = Workspace.DESIGN_ACTIONS, position = 100),
  @ActionReference(path = "Shortcuts", name = "F6")
})
public final class SolveAction extends AbstractAction implements Presenter.Toolbar {
  public SolveAction() {
    super("Solve");
    putValue("iconBase", "org/coilsmith/ide/editor/solve.svg");
    Workspace.activeDesign()
        .watch(
            design -> {
              setEnabled(design.isPresent());
              putValue(
                  SHORT_DESCRIPTION,
                  "Save and solve "
                      + design.map(file -> StoredRuns.name(file.path())).orElse("the design"));
            });
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    Workspace.activeDesign().get().ifPresent(DesignFile::solve);
  }

  @Override
  public Component getToolbarPresenter() {
    JButton button = new JButton();
    Actions.connect(button, this);
    button.setText("Solve");
    return button;
  }
}

package org.coilsmith.ide.editor;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** Design > Stop Solving. */
@ActionID(category = "Design", id = "org.coilsmith.ide.editor.StopAction")
@ActionRegistration(displayName = "Stop Solving", lazy = false)
@ActionReferences({
  @ActionReference(path = Workspace.DESIGN_MENU, position = 200, separatorAfter = 300),
  @ActionReference(path = Workspace.DESIGN_TOOLBAR, position = 200),
  @ActionReference(path = "Shortcuts", name = "S-F5")
})
public final class StopAction extends AbstractAction {
  public StopAction() {
    super("Stop Solving");
    putValue("iconBase", "org/coilsmith/ide/editor/stop.svg");
    Solving.INSTANCE.busy().watch(this::setEnabled);
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    Solving.INSTANCE.cancel();
  }
}

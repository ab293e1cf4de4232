package org.coilsmith.ide.viewer;

import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.api.LayoutViews;
import org.coilsmith.ide.widgets.api.RunWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The current run laid flat. */
@TopComponent.Description(preferredID = "LayoutWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 200)
@TopComponent.OpenActionRegistration(displayName = "&Unrolled", preferredID = "LayoutWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.viewer.LayoutWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 20),
  @ActionReference(path = "Shortcuts", name = "O-2")
})
public final class LayoutWindow extends RunWindow {
  public LayoutWindow() {
    super("Unrolled", "org/coilsmith/ide/viewer/layout.svg", "layout", new LayoutViews());
  }
}

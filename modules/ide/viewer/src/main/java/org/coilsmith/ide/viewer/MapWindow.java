package org.coilsmith.ide.viewer;

import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.api.MapViews;
import org.coilsmith.ide.widgets.api.RunWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The current run's field on a plane. */
@TopComponent.Description(preferredID = "MapWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 300)
@TopComponent.OpenActionRegistration(displayName = "Field &Map", preferredID = "MapWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.viewer.MapWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 30),
  @ActionReference(path = "Shortcuts", name = "O-3")
})
public final class MapWindow extends RunWindow {
  public MapWindow() {
    super("Field Map", "org/coilsmith/ide/viewer/map.svg", "map", new MapViews());
  }
}

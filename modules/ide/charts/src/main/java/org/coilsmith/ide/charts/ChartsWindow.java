package org.coilsmith.ide.charts;

import org.coilsmith.ide.charts.api.RunCharts;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.RunWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The current run's charts and tables. */
@TopComponent.Description(preferredID = "ChartsWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 400)
@TopComponent.OpenActionRegistration(displayName = "C&harts", preferredID = "ChartsWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.charts.ChartsWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 40),
  @ActionReference(path = "Shortcuts", name = "O-4")
})
public final class ChartsWindow extends RunWindow {
  public ChartsWindow() {
    super("Charts", "org/coilsmith/ide/charts/charts.svg", "charts", new RunCharts());
  }
}

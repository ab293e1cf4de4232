package org.coilsmith.ide.charts;

import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.RunWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The current run's figures, checks and notes. */
@TopComponent.Description(preferredID = "FiguresWindow")
@TopComponent.Registration(mode = Workspace.FIGURES_MODE, openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Figures", preferredID = "FiguresWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.charts.FiguresWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 50),
  @ActionReference(path = "Shortcuts", name = "O-5")
})
public final class FiguresWindow extends RunWindow {
  public FiguresWindow() {
    super("Figures", "org/coilsmith/ide/charts/figures.svg", "figures", new FiguresView());
  }
}

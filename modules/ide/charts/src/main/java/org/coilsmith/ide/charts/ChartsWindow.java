package org.coilsmith.ide.charts;

import org.coilsmith.ide.charts.api.RunCharts;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The active run's charts and tables. */
@TopComponent.Description(preferredID = "ChartsWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 400)
@TopComponent.OpenActionRegistration(displayName = "C&harts", preferredID = "ChartsWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.charts.ChartsWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 40),
  @ActionReference(path = "Shortcuts", name = "O-4")
})
public final class ChartsWindow extends FollowingWindow {
  private final RunCharts charts;

  public ChartsWindow() {
    this(new RunCharts());
  }

  private ChartsWindow(RunCharts charts) {
    super("Charts", "org/coilsmith/ide/charts/charts.svg", charts);
    this.charts = charts;
  }

  @Override
  protected Runnable follow() {
    return Workspace.activeRun().watch(run -> charts.show(run.stream().toList()));
  }
}

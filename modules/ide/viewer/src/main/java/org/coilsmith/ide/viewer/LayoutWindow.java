package org.coilsmith.ide.viewer;

import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.api.LayoutViews;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The active run laid flat. */
@TopComponent.Description(preferredID = "LayoutWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 200)
@TopComponent.OpenActionRegistration(displayName = "&Unrolled", preferredID = "LayoutWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.viewer.LayoutWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 20),
  @ActionReference(path = "Shortcuts", name = "O-2")
})
public final class LayoutWindow extends FollowingWindow {
  private final LayoutViews views;

  public LayoutWindow() {
    this(new LayoutViews());
  }

  private LayoutWindow(LayoutViews views) {
    super("Unrolled", "org/coilsmith/ide/viewer/layout.svg", views);
    this.views = views;
  }

  @Override
  protected Runnable follow() {
    return Workspace.activeRun().watch(run -> views.show(run.stream().toList()));
  }
}

package org.coilsmith.ide.viewer;

import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.api.SceneViews;
import org.coilsmith.ide.viewer.gl.Renderer;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.UndoRedo;
import org.openide.windows.TopComponent;

/** The 3D view of whatever the workspace shows. */
@TopComponent.Description(preferredID = "SceneWindow")
@TopComponent.Registration(mode = Workspace.VIEWER_MODE, openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&3D View", preferredID = "SceneWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.viewer.SceneWindow")
@ActionReferences({
  @ActionReference(path = "Menu/Window", position = 10),
  @ActionReference(path = "Shortcuts", name = "O-1")
})
public final class SceneWindow extends FollowingWindow {
  private final SceneViews views;
  private final transient Runnable designChanged;

  public SceneWindow() {
    this(new SceneViews());
  }

  private SceneWindow(SceneViews views) {
    super("3D View", "org/coilsmith/ide/viewer/scene.svg", views);
    this.views = views;
    designChanged = views.allowShaping();
  }

  /** A drag is undone from here, as it is from the editor. */
  @Override
  public UndoRedo getUndoRedo() {
    return Workspace.activeDesign().get().map(DesignFile::undo).orElse(UndoRedo.NONE);
  }

  @Override
  protected Runnable follow() {
    Renderer.warmUp();
    Runnable shown = Workspace.shown().watch(next -> views.show(next.stream().toList()));
    Runnable faults = Workspace.faults().watch(views::markFaults);
    Runnable edits = Freshness.watch(designChanged);
    return () -> {
      shown.run();
      edits.run();
      faults.run();
    };
  }
}

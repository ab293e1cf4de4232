package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Workspace;

/** A window that shows the current run, under its {@link RunBanner}. */
public abstract class RunWindow extends FollowingWindow {
  private final RunsView<? super OpenRun> view;

  /** The prefix starts the names of the banner's parts. */
  protected RunWindow(String title, String icon, String prefix, RunsView<? super OpenRun> view) {
    super(title, icon, view);
    this.view = view;
    add(new RunBanner(prefix), BorderLayout.NORTH);
  }

  @Override
  protected final Runnable follow() {
    return Workspace.activeRun().watch(run -> view.show(run.stream().toList()));
  }
}

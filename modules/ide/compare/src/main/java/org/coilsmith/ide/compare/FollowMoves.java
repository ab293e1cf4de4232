package org.coilsmith.ide.compare;

import org.coilsmith.ide.core.api.Workspace;
import org.openide.windows.OnShowing;

/** Keeps the compared runs through a rename, whether or not the window is open. */
@OnShowing
public final class FollowMoves implements Runnable {
  @Override
  public void run() {
    Workspace.moves().watch(moves -> moves.forEach(CompareWindow::follow));
  }
}

package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;

/**
 * A window that follows a value of the {@link Workspace} while it is open, and survives a restart.
 */
public abstract class FollowingWindow extends TopComponent {
  private transient Runnable stop = () -> {};

  /** A window with a title and the resource path of an icon. */
  protected FollowingWindow(String title, String icon, JComponent content) {
    setName(title);
    setIcon(ImageUtilities.loadImage(icon, true));
    setLayout(new BorderLayout());
    add(content);
  }

  /** Starts to follow, and returns how to stop, as {@link Watched#watch} does. */
  protected abstract Runnable follow();

  @Override
  public final int getPersistenceType() {
    return PERSISTENCE_ALWAYS;
  }

  @Override
  protected final String preferredID() {
    return getClass().getSimpleName();
  }

  @Override
  protected final void componentOpened() {
    stop = follow();
  }

  @Override
  protected final void componentClosed() {
    stop.run();
  }
}

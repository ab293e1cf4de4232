package org.coilsmith.ide.core;

import java.util.prefs.Preferences;
import org.openide.modules.OnStart;
import org.openide.util.NbPreferences;

/** Runs before the main window appears. */
@OnStart
public final class Startup implements Runnable {

  @Override
  public void run() {
    // The platform's Favorites window, which is hidden here, would open with the first editor.
    NbPreferences.root()
        .node("org/netbeans/modules/favorites")
        .putBoolean("initial-open-done", true);
    Preferences output = NbPreferences.root().node("org/netbeans/core/output2");
    output.putBoolean("wrap", output.getBoolean("wrap", true));
  }
}

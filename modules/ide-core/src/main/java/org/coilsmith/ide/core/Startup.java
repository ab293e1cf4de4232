package org.coilsmith.ide.core;

import java.util.prefs.Preferences;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.openide.modules.OnStart;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** Runs before the main window appears. */
@OnStart
public final class Startup implements Runnable {
  /** Large enough for the native library to be chosen. */
  private static final int WARM_UP_SIZE = 256;

  @Override
  public void run() {
    // The platform's Favorites window, which is hidden here, would open with the first editor.
    NbPreferences.root()
        .node("org/netbeans/modules/favorites")
        .putBoolean("initial-open-done", true);
    Preferences output = NbPreferences.root().node("org/netbeans/core/output2");
    output.putBoolean("wrap", output.getBoolean("wrap", true));
    // Loading OpenBLAS inside a module takes seconds, which the first solve should not wait for.
    RequestProcessor.getDefault()
        .post(() -> Cholesky.of(Matrix.identity(WARM_UP_SIZE)), 3000, Thread.MIN_PRIORITY);
  }
}

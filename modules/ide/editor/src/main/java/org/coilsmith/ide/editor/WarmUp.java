package org.coilsmith.ide.editor;

import org.coilsmith.numerics.api.DenseAlgebra;

/**
 * Loads OpenBLAS once the main window is up, so that neither the start nor the first solve waits.
 * It takes over a second here, since a module's class loader unpacks each library just to find it.
 */
@org.openide.windows.OnShowing
public final class WarmUp implements Runnable {
  @Override
  public void run() {
    DenseAlgebra.preload();
  }
}

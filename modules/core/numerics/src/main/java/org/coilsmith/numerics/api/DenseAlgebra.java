package org.coilsmith.numerics.api;

import org.coilsmith.numerics.Backends;

/** Which library does the large dense work. */
public final class DenseAlgebra {
  private DenseAlgebra() {}

  /** Starts loading OpenBLAS in the background, so that it is ready when first needed. */
  public static void preload() {
    Thread loader = new Thread(DenseAlgebra::library, "Load OpenBLAS");
    loader.setDaemon(true);
    loader.start();
  }

  /** "OpenBLAS", or "EJML" where that has no binary or -Dcoilsmith.blas=false is set. */
  public static String library() {
    return Backends.forWork(Double.POSITIVE_INFINITY).name();
  }

  /** The library with its version, and the reason if it is not the best one. For people to read. */
  public static String description() {
    return Backends.description();
  }
}

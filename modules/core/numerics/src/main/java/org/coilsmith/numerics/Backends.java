package org.coilsmith.numerics;

import org.coilsmith.numerics.api.Matrix;

/** Chooses the library for a piece of work. */
public final class Backends {
  /** Below this many multiplications, a native call costs more than it saves. */
  private static final double NATIVE_WORK = 20_000;

  /** Rows in a strip: few enough that their cache lines survive the walk down a column. */
  private static final int STRIP = 32;

  private static final Backend JAVA = new EjmlBackend();

  private Backends() {}

  public static Backend forWork(double multiplications) {
    return multiplications < NATIVE_WORK ? JAVA : Fastest.CHOICE.backend();
  }

  /** See {@link BackendChoice#description}. */
  public static String description() {
    return Fastest.CHOICE.description();
  }

  /** Copies the lower triangle over the upper one, in strips that stay in the cache. */
  public static void mirrorLower(Matrix square) {
    int n = square.rows();
    double[] data = square.data();
    for (int first = 0; first < n; first += STRIP) {
      int last = Math.min(n, first + STRIP);
      for (int j = 0; j < last; j++) {
        for (int i = Math.max(first, j + 1); i < last; i++) {
          data[j * n + i] = data[i * n + j];
        }
      }
    }
  }

  private static final class Fastest {
    static final BackendChoice CHOICE = BackendChoice.make(JAVA);
  }
}

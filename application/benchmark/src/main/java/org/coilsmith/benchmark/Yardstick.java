package org.coilsmith.benchmark;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;

import java.util.SplittableRandom;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/**
 * The unit of time that travels between machines: one product of 3000 x 3000 matrices in OpenBLAS.
 * They lie in native memory, since any copying would lengthen the unit and flatter every figure.
 */
final class Yardstick {
  static final int SIZE = 3000;

  private Yardstick() {}

  static double[] entries() {
    return new SplittableRandom(1).doubles((long) SIZE * SIZE).toArray();
  }

  /** The best of five. */
  static double seconds() {
    double least = Double.POSITIVE_INFINITY;
    try (DoublePointer a = new DoublePointer(entries());
        DoublePointer c = new DoublePointer(entries())) {
      for (int k = 0; k < 5; k++) {
        long start = System.nanoTime();
        openblas.cblas_dgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasNoTrans,
            SIZE,
            SIZE,
            SIZE,
            1,
            a,
            SIZE,
            a,
            SIZE,
            0,
            c,
            SIZE);
        least = Math.min(least, (System.nanoTime() - start) / 1e9);
      }
    }
    return least;
  }
}

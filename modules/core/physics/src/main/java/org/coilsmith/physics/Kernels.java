package org.coilsmith.physics;

/**
 * The inner loops, all square roots and divisions. Each runs over arrays whose length is a multiple
 * of {@link #LANES}.
 */
public interface Kernels {
  /** At least the widest vector, in doubles. */
  int LANES = 8;

  /** The Vector API where the runtime has its module, unless -Dcoilsmith.vector=false is set. */
  Kernels BEST =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
              && !"false".equals(System.getProperty("coilsmith.vector"))
          ? VectorKernels.ifWide()
          : new ScalarKernels();

  /** The mean of 1/R between one triangle and each of a batch, up to their second moments. */
  void couplings(double[] triangle, double[][] batch, double[] out);

  /**
   * Adds the Biot-Savart integral of a polyline, without mu0 / 4 pi, at each point.
   *
   * @param core added to each denominator, so that a point on the wire stays finite
   */
  void addPolylineField(double[] xyz, double core, Columns points, Columns field);

  /**
   * Adds, for each segment of a batch, its step dotted with one other's over their softened
   * distance.
   */
  void addNeumannTerms(double[] segment, double[][] batch, double softening, double[] out);
}

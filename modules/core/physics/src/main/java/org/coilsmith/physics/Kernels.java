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

  /** How many doubles are worked on at once. */
  int width();

  /**
   * The mean of 1/R between one triangle and each of a batch, up to their second moments.
   *
   * <p>With R between the centroids, and Q and Q′ the two traceless quadrupoles:
   *
   * <pre>
   * out = 1 / |R| + Rᵀ(Q + Q′) R / |R|⁵
   * </pre>
   *
   * @param triangle nine values: the centroid, then Q's xx, yy, zz and doubled xy, xz, yz
   * @param batch the same nine, each an array as long as {@code out}
   */
  void couplings(double[] triangle, double[][] batch, double[] out);

  /**
   * Adds the Biot-Savart integral of a polyline, without mu0 / 4 pi, at each point.
   *
   * <p>With u and v running from a segment's start and end to the point, the segment gives exactly
   *
   * <pre>
   * (u × v) (|u| + |v|) / (|u| |v| (|u| |v| + u · v) + core)
   * </pre>
   *
   * @param xyz the polyline's corners, three coordinates each, in m
   * @param core added to each denominator, so that a point on the wire stays finite
   */
  void addPolylineField(double[] xyz, double core, Columns points, Columns field);

  /**
   * Adds, for each segment of a batch, its step dotted with one other's over their softened
   * distance.
   *
   * <p>This is the midpoint rule for Neumann's integral, with R between the middles:
   *
   * <pre>
   * out += step · step′ / √(|R|² + softening)
   * </pre>
   *
   * @param segment six values: the middle, then the step from start to end, in m
   * @param batch the same six, each an array as long as {@code out}
   * @param softening in m²
   */
  void addNeumannTerms(double[] segment, double[][] batch, double softening, double[] out);
}

package org.coilsmith.argyris;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A Gauss rule on a triangle, from a square with one side collapsed. It is exact up to degree 10.
 */
final class TriangleRule {
  private static final GaussIntegrator LINE = new GaussIntegratorFactory().legendre(6, 0, 1);

  /** For each point, its shares of the second and third corner, and its share of the area. */
  static final List<double[]> POINTS =
      IntStream.range(0, 36).mapToObj(k -> point(k / 6, k % 6)).toList();

  private TriangleRule() {}

  private static double[] point(int i, int j) {
    double rest = 1 - LINE.getPoint(i);
    return new double[] {
      LINE.getPoint(i), rest * LINE.getPoint(j), 2 * rest * LINE.getWeight(i) * LINE.getWeight(j)
    };
  }
}

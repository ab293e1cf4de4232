package org.coilsmith.heat;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.coilsmith.api.geometry.Vec3;

/**
 * Where a stretch of conductor heats the wall: a rectangle, or for round wire a line.
 *
 * <p>In a flat wall, heat that has diffused for some time is this shape blurred by a Gaussian of
 * width ρ, and exp(−ρ²/2λ²) of it is left. With D its density, each watt gives
 *
 * <pre>
 * T = (1 / κt) ∫ D(ρ) exp(−ρ²/2λ²) ρ dρ
 * </pre>
 */
record Footprint(Wall.Spot spot, Vec3 along, double length, double width) {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  /** The normal distribution's integral, at so many steps to each standard deviation. */
  private static final int STEPS = 256;

  private static final int DEVIATIONS = 6;
  private static final double[] BELOW =
      IntStream.rangeClosed(0, DEVIATIONS * STEPS + 1)
          .mapToDouble(k -> Erf.erf(k / (STEPS * Math.sqrt(2))) / 2)
          .toArray();

  /** From its middle to a corner, in metres. */
  double radius() {
    return Math.sqrt(length * length + width * width) / 2;
  }

  /** Its image in a line through a point. */
  Footprint mirrored(Vec3 foot, Vec3 line) {
    return new Footprint(
        new Wall.Spot(spot.point().towards(foot, 2), spot.normal(), spot.part(), spot.area()),
        line.times(2 * along.dot(line)).minus(along),
        length,
        width);
  }

  /** D at a point, in 1/m². */
  double density(Vec3 point, double blur) {
    Vec3 way = point.minus(spot.point());
    double x = way.dot(along);
    return blurred(x, length, blur)
        * blurred(Math.sqrt(Math.max(0, way.dot(way) - x * x)), width, blur);
  }

  /** The rise at a point in K/W, from the heat that has spread by no more than a distance. */
  double rise(Vec3 point, double reach, Cooling cooling) {
    double sum = 0;
    double spread = cooling.spread();
    for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
      double blur = reach * RULE.getPoint(k);
      double density = density(point, blur);
      sum +=
          density == 0
              ? 0
              : RULE.getWeight(k) * blur * density * Math.exp(-blur * blur / (2 * spread * spread));
    }
    return sum * reach / cooling.conductance();
  }

  /** A box of unit area about zero, blurred. */
  private static double blurred(double x, double side, double blur) {
    if (Math.abs(x) - side / 2 > DEVIATIONS * blur) {
      return 0;
    } else if (side < 0.05 * blur) {
      return Math.exp(-x * x / (2 * blur * blur)) / (Math.sqrt(2 * Math.PI) * blur);
    }
    return (fromMiddle((x + side / 2) / blur) - fromMiddle((x - side / 2) / blur)) / side;
  }

  private static double fromMiddle(double deviations) {
    double at = Math.min(Math.abs(deviations), DEVIATIONS) * STEPS;
    int k = (int) at;
    return Math.copySign(BELOW[k] + (at - k) * (BELOW[k + 1] - BELOW[k]), deviations);
  }
}

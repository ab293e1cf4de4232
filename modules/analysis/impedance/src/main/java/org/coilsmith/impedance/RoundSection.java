package org.coilsmith.impedance;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.physics.api.Constants;

/**
 * Round wire or tube. Each harmonic n answers by itself, through g = r A′ / A at the surface, which
 * for solid wire is a ratio of Bessel functions. It is found for a tube as well from
 *
 * <pre>
 * r g′ = n² + jωμ0σ r² − g²,   g = n at the bore
 * </pre>
 */
final class RoundSection extends Section {
  /** With more, two wires that all but touch change by under 0.5 %. */
  private static final int DEGREE = 4;

  private static final int RIM_POINTS = 12;

  /** Below so many skin depths the metal is as good as absent. */
  private static final int DEPTHS = 14;

  private static final int STEPS = 1500;

  private final double radius;
  private final double bore;
  private final double conductivity;

  /** With the radii of the wire and of its bore, in metres. */
  RoundSection(double radius, double bore, double conductivity) {
    super(
        2 * radius,
        2 * radius,
        DEGREE,
        IntStream.range(0, RIM_POINTS)
            .mapToObj(k -> new Complex(0, 2 * Math.PI * k / RIM_POINTS).exp().multiply(radius))
            .toList());
    this.radius = radius;
    this.bore = bore;
    this.conductivity = conductivity;
  }

  @Override
  Complex[][] response(double omega) {
    Complex[][] response = silence();
    double area = Math.PI * (radius * radius - bore * bore);
    // What the whole inner impedance has beyond the resistance at DC and a solid wire's inductance.
    response[0][0] =
        slope(0, omega)
            .reciprocal()
            .multiply(Constants.MU0 / (2 * Math.PI))
            .add(new Complex(-Constants.MU0 / (8 * Math.PI), 1 / (omega * conductivity * area)));
    for (int n = 1; n <= DEGREE; n++) {
      Complex slope = slope(n, omega);
      Complex reflected = slope.negate().add(n).divide(slope.add(n));
      response[2 * n][2 * n] = reflected.multiply(2 * Math.PI * n / Constants.MU0);
      response[2 * n - 1][2 * n - 1] = response[2 * n][2 * n];
      if (n == 1) {
        response[order() - 1][order() - 1] =
            reflected.multiply(Constants.MU0 * Math.PI * radius * radius);
      }
    }
    return response;
  }

  @Override
  double[] means() {
    return polynomials(Complex.ZERO);
  }

  @Override
  boolean contains(double u, double v) {
    return u * u + v * v < radius * radius;
  }

  @Override
  double highestFrequency() {
    return Double.POSITIVE_INFINITY;
  }

  /** By Runge and Kutta's rule in the logarithm of the radius. */
  private Complex slope(int n, double omega) {
    double waves = omega * Constants.MU0 * conductivity;
    double inner = Math.max(Math.max(bore, 1e-6 * radius), radius - DEPTHS * Math.sqrt(2 / waves));
    // Steps that shrink towards the surface, where g is great.
    double span = Math.log(radius / inner);
    BiFunction<Double, Complex, Complex> rate =
        (depth, g) ->
            new Complex(n * n, waves * radius * radius * Math.exp(-2 * depth))
                .subtract(g.multiply(g));
    Complex g = new Complex(n);
    for (int k = STEPS; k > 0; k--) {
      double depth = span * Math.pow((double) k / STEPS, 2);
      double step = depth - span * Math.pow((k - 1.0) / STEPS, 2);
      Complex a = rate.apply(depth, g);
      Complex b = rate.apply(depth - step / 2, g.add(a.multiply(step / 2)));
      Complex c = rate.apply(depth - step / 2, g.add(b.multiply(step / 2)));
      Complex d = rate.apply(depth - step, g.add(c.multiply(step)));
      g = g.add(a.add(b.add(c).multiply(2)).add(d).multiply(step / 6));
    }
    return g;
  }
}

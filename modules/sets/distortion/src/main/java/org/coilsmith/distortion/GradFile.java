package org.coilsmith.distortion;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.coilsmith.algorithms.SolidHarmonic;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;

/**
 * The shifts as spherical harmonics, in the text format that gradunwarp reads. Along each axis,
 *
 * <pre>
 * shift = R0 Σ (r / R0)ⁿ (A cos mφ + B sin mφ) N Pₙᵐ(cos θ)
 * </pre>
 *
 * <p>without the Condon-Shortley sign, where N is 1 for m = 0 and otherwise √((2n + 1) (n − m)! /
 * (2 (n + m)!)). That is the Schmidt function times √(2n + 1) / 2.
 */
final class GradFile {
  static final String FILE = "gradients.grad";

  private static final int ORDER = 19;

  /** Far more than the order needs, so that higher harmonics do not fold into these. */
  private static final int RINGS = 40;

  /** A term that moves no point by this share of R0 is left out. */
  private static final double LEAST = 2e-7;

  private final double radius;
  private final List<Term> terms = new ArrayList<>();

  /**
   * One harmonic.
   *
   * @param schmidt the coefficient of the Schmidt function, as a share of R0
   */
  private record Term(int axis, SolidHarmonic harmonic, double schmidt) {}

  /** By Gauss quadrature on a sphere that holds no wire and no iron. */
  GradFile(Encoding encoding, double radius) {
    this.radius = radius;
    GaussIntegrator rings = new GaussIntegratorFactory().legendre(RINGS);
    int around = 2 * RINGS;
    Points sphere =
        Points.generate(
            RINGS * around,
            i -> {
              double cos = rings.getPoint(i / around);
              double phi = 2 * Math.PI * (i % around) / around;
              return new Vec3(Math.cos(phi), Math.sin(phi), 0)
                  .times(Math.sqrt(1 - cos * cos))
                  .plus(cos, Axis.Z.unit())
                  .times(radius);
            });
    for (int axis = 0; axis < 3; axis++) {
      double[] shifts = encoding.shifts(axis, sphere);
      for (int n = 0; n <= ORDER; n++) {
        for (int m = -n; m <= n; m++) {
          SolidHarmonic harmonic = new SolidHarmonic(n, m);
          double[] waves =
              IntStream.range(0, around)
                  .mapToDouble(k -> wave(harmonic, 2 * Math.PI * k / around))
                  .toArray();
          double sum =
              IntStream.range(0, RINGS)
                  .mapToDouble(
                      ring ->
                          rings.getWeight(ring)
                              * harmonic.legendre(rings.getPoint(ring))
                              * Vectors.dot(shifts, ring * around, waves, 0, around))
                  .sum();
          double coefficient = sum * (2 * n + 1) / (2.0 * around * radius);
          if (Math.abs(coefficient) > LEAST) {
            terms.add(new Term(axis, harmonic, coefficient));
          }
        }
      }
    }
  }

  /** The shift that the series gives, in metres. */
  Vec3 shift(Vec3 point) {
    double[] sum = new double[3];
    double phi = Math.atan2(point.y(), point.x());
    for (Term term : terms) {
      sum[term.axis] +=
          radius
              * term.schmidt
              * Math.pow(point.norm() / radius, term.harmonic.n())
              * term.harmonic.legendre(point.unit().z())
              * wave(term.harmonic, phi);
    }
    return new Vec3(sum[0], sum[1], sum[2]);
  }

  /**
   * In plain decimals, since gradunwarp takes an exponent or a plus sign for zero. No user's text
   * is written.
   */
  void write(Writer out) throws IOException {
    out.write(
        "# Written by Coilsmith, from the built conductors. The nominal linear terms are left out.\n");
    out.write(String.format(Locale.ROOT, " %.6f m = R0\n\n NO. TYPE SPECTRUM AXIS\n", radius));
    int number = 0;
    for (Term term : terms) {
      int n = term.harmonic.n();
      int m = term.harmonic.m();
      out.write(
          String.format(
              Locale.ROOT,
              "%4d %s(%2d,%2d) %14.10f %s\n",
              ++number,
              m < 0 ? "B" : "A",
              n,
              Math.abs(m),
              m == 0 ? term.schmidt : term.schmidt * 2 / Math.sqrt(2 * n + 1),
              Axis.values()[term.axis].id()));
    }
  }

  private static double wave(SolidHarmonic harmonic, double phi) {
    return harmonic.m() < 0 ? Math.sin(-harmonic.m() * phi) : Math.cos(harmonic.m() * phi);
  }
}

package org.coilsmith.solver.targetfield;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * The wave numbers of one mode, and the field that each makes on an inner cylinder. A current j_phi
 * = sum of c_i cos(k_i z) cos(m phi) makes Bz = sum of gain_i c_i cos(k_i z) cos(m phi) there, and
 * likewise with sines.
 *
 * <p>For a coil of radius a and an inner cylinder of radius r, with kᵢ = (i + ½) step:
 *
 * <pre>
 * gain = −μ0 a k I_m(k r) K_m′(k a)
 * power ∝ Σ c² (1 + m² / (k a)²),   energy ∝ −Σ c² I_m′(k a) K_m′(k a)
 * </pre>
 *
 * <p>The basic method divides the field's Fourier transform by the gain. The others take the least
 * cost with the field exact at some heights, by the pseudo-inverse of a matrix of heights × waves.
 * All arrays of amplitudes hold one c a wave, in A/m.
 */
final class WaveSpectrum {
  /** Waves that decay by more than exp(-60) on their way in are of no use. */
  private static final double DECAY = 60;

  /** Bounds the time for a very long coil, at the price of a shorter period. */
  private static final int MOST_WAVES = 60_000;

  /**
   * Only singular values at the level of rounding are dropped: the small ones keep the field
   * uniform.
   */
  private static final double SINGULAR_NOISE = 1e-13;

  /** Parts of the spectrum below this share of its peak are the rounding of its sums. */
  private static final double SPECTRUM_NOISE = 1e-12;

  /** The greatest step of k times the reach, which makes the period 20 reaches. */
  private static final double STEP_BY_REACH = 0.3;

  /** The greatest step of k a, which makes the period 250 radii. A smaller one takes more waves. */
  private static final double STEP_BY_RADIUS = 0.025;

  private final Mode mode;
  private final double coilRadius;
  private final double step;
  private final double[] gains;

  /** The current round the cylinder and its integral along it, at one height. */
  record Profile(double density, double integral) {}

  WaveSpectrum(Mode mode, Cylinder cylinder, double radius) {
    this.mode = mode;
    double a = cylinder.radius();
    coilRadius = a;
    double highest = DECAY / (a - radius);
    // The sum repeats every 2 pi / step along the axis, which must be far beyond the coil.
    int count =
        (int)
            Math.min(
                MOST_WAVES,
                highest / Math.min(STEP_BY_RADIUS / a, STEP_BY_REACH / cylinder.reach()));
    step = highest / count;
    gains =
        IntStream.range(0, count)
            .mapToDouble(this::number)
            .map(
                k ->
                    Constants.MU0
                        * a
                        * k
                        * Bessel.scaledI(mode.order(), k * radius)
                        * Bessel.scaledFallK(mode.order(), k * a)
                        * Math.exp(k * (radius - a)))
            .toArray();
  }

  /**
   * The basic method: the current whose field is this one all along the inner cylinder.
   *
   * @param field at z of 0 or more; smooth, and zero beyond the range
   */
  double[] matching(DoubleUnaryOperator field, double range, Progress progress) {
    int count = (int) Math.ceil(range * number(gains.length) / 2);
    double dz = range / count;
    double[] samples =
        IntStream.range(0, count).mapToDouble(n -> field.applyAsDouble((n + 0.5) * dz)).toArray();
    double[] spectrum = new double[gains.length];
    Parallel.forEach(
        spectrum.length,
        progress,
        i -> {
          for (int n = 0; n < count; n++) {
            spectrum[i] += samples[n] * mode.along(number(i) * (n + 0.5) * dz);
          }
        });
    // Rounding would be amplified without bound.
    double noise = SPECTRUM_NOISE * Vectors.maxAbs(spectrum);
    return IntStream.range(0, gains.length)
        .mapToDouble(
            i ->
                Math.abs(spectrum[i]) > noise
                    ? 2 / Math.PI * dz * step * spectrum[i] / gains[i]
                    : 0)
        .toArray();
  }

  /**
   * The current of least power or inductance that has these fields at these heights. The Lagrange
   * matrix is far too ill-conditioned to invert, so its rectangular factor is decomposed instead.
   */
  double[] cheapest(double[] heights, double[] fields, boolean power) {
    double[] scales =
        IntStream.range(0, gains.length)
            .mapToDouble(i -> 1 / Math.sqrt(cost(number(i) * coilRadius, power)))
            .toArray();
    Matrix factor = Matrix.zeros(heights.length, gains.length);
    Arrays.setAll(
        factor.data(),
        cell -> {
          int i = cell % gains.length;
          return gains[i] * scales[i] * mode.along(number(i) * heights[cell / gains.length]);
        });
    Svd svd = Svd.of(factor);
    double[] parts = svd.left().times(fields);
    Arrays.setAll(
        parts,
        i -> svd.values()[i] > SINGULAR_NOISE * svd.values()[0] ? parts[i] / svd.values()[i] : 0);
    double[] whitened = svd.right().transposeTimes(parts);
    return IntStream.range(0, gains.length).mapToDouble(i -> whitened[i] * scales[i]).toArray();
  }

  /** Turner's apodisation, exp(-2 k^2 h^2), which smooths the current over about 2 h. */
  double[] apodised(double[] amplitudes, double h) {
    return IntStream.range(0, gains.length)
        .mapToDouble(i -> amplitudes[i] * Math.exp(-2 * Math.pow(number(i) * h, 2)))
        .toArray();
  }

  Profile profile(double[] amplitudes, double z) {
    double cos = Math.cos(number(0) * z);
    double sin = Math.sin(number(0) * z);
    double stepCos = Math.cos(step * z);
    double stepSin = Math.sin(step * z);
    double density = 0;
    double integral = 0;
    for (int i = 0; i < amplitudes.length; i++) {
      density += amplitudes[i] * (mode.odd() ? sin : cos);
      integral += amplitudes[i] * (mode.odd() ? -cos : sin) / number(i);
      double next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
    return new Profile(density, integral);
  }

  /** The power or the stored energy of a wave, but for a constant factor. */
  private double cost(double ka, boolean power) {
    int m = mode.order();
    return power ? 1 + m * m / (ka * ka) : Bessel.scaledSlopeI(m, ka) * Bessel.scaledFallK(m, ka);
  }

  private double number(int index) {
    return (index + 0.5) * step;
  }
}

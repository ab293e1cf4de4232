package org.coilsmith.impedance;

import java.util.List;
import java.util.stream.DoubleStream;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Trace;

/**
 * Repeating currents, as their weights at a few frequencies.
 *
 * <p>The loss of any eddy currents is a sum of terms ω² / (ω² + p²), and the mean of a current
 * under such a term is its mean square behind a high-pass filter with the pole p. That is exact for
 * straight lines, and takes one pass. The loss is interpolated by those terms, with a pole at each
 * frequency.
 */
final class Spectrum {
  /** In Hz. Below this, even a broad track's loss grows as the square of the frequency. */
  private static final double LOWEST = 40;

  private static final double RATIO = 2;
  private static final int LEAST_COUNT = 4;
  private static final int MOST_COUNT = 18;

  /** The highest frequency is so many times the inverse of the quickest ramp. */
  private static final double BEYOND = 4;

  private final List<Trace> currents;
  private final double[] frequencies;

  /** For currents on the same times. */
  Spectrum(List<Trace> currents) {
    this.currents = currents;
    double quickest =
        currents.stream()
            .filter(one -> one.peak() > 0)
            .mapToDouble(one -> one.peakSlope() / one.peak())
            .max()
            .orElse(0);
    double needed = 1 + Math.ceil(Math.log(BEYOND * quickest / LOWEST) / Math.log(RATIO));
    frequencies =
        DoubleStream.iterate(LOWEST, frequency -> RATIO * frequency)
            .limit((long) Math.max(LEAST_COUNT, Math.min(MOST_COUNT, needed)))
            .toArray();
  }

  /** In Hz. */
  double[] frequencies() {
    return frequencies;
  }

  /**
   * For each frequency, the share of the mean product of two currents that stands for it, in A².
   */
  double[] products(int one, int other, Progress progress) {
    int count = frequencies.length;
    Matrix terms = Matrix.zeros(count, count);
    double[] means = new double[count];
    for (int k = 0; k < count; k++) {
      progress.checkCancelled();
      means[k] =
          filteredProduct(currents.get(one), currents.get(other), 2 * Math.PI * frequencies[k]);
      for (int j = 0; j < count; j++) {
        terms.data()[k * count + j] = 1 / (1 + Math.pow(frequencies[k] / frequencies[j], 2));
      }
    }
    return terms.solve(Matrix.wrap(count, 1, means)).data();
  }

  private static double filteredProduct(Trace one, Trace other, double pole) {
    double a = settled(one, pole);
    double b = settled(other, pole);
    double sum = 0;
    for (int k = 0; k < one.times().length - 1; k++) {
      double span = pole * (one.times()[k + 1] - one.times()[k]);
      double gone = -Math.expm1(-span);
      // Each output runs from its value towards its slope over the pole.
      double endA = one.slope(k) / pole;
      double endB = other.slope(k) / pole;
      sum +=
          endA * endB * span
              + (endA * (b - endB) + endB * (a - endA)) * gone
              + (a - endA) * (b - endB) * gone * (2 - gone) / 2;
      a += (endA - a) * gone;
      b += (endB - b) * gone;
    }
    return sum / (pole * one.duration());
  }

  /** The filter's output at the start, after many repeats. */
  private static double settled(Trace trace, double pole) {
    double output = 0;
    for (int k = 0; k < trace.times().length - 1; k++) {
      output -=
          (trace.slope(k) / pole - output)
              * Math.expm1(-pole * (trace.times()[k + 1] - trace.times()[k]));
    }
    return -output / Math.expm1(-pole * trace.duration());
  }
}

package org.coilsmith.waveforms.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;

/**
 * A quantity that runs in straight lines between moments. Its arrays are never changed.
 *
 * @param times in seconds, rising from 0; at least two
 * @param values in SI units, one for each time
 */
@Provisional
public record Trace(double[] times, double[] values) {
  public Trace {
    if (times.length < 2 || times.length != values.length) {
      throw new IllegalArgumentException("A trace needs a value for each of two or more times");
    }
  }

  /** In seconds. */
  public double duration() {
    return times[times.length - 1];
  }

  /** The greatest size. */
  public double peak() {
    return Vectors.maxAbs(values);
  }

  /** The rate of change from the moment with this index to the next. */
  public double slope(int step) {
    return (values[step + 1] - values[step]) / (times[step + 1] - times[step]);
  }

  /** The greatest size of the rate of change. */
  public double peakSlope() {
    return IntStream.range(0, times.length - 1)
        .mapToDouble(k -> Math.abs(slope(k)))
        .max()
        .orElse(0);
  }

  /** The root of the mean square over the duration, which is exact for the straight lines. */
  public double rms() {
    double sum = 0;
    for (int k = 1; k < times.length; k++) {
      double a = values[k - 1];
      double b = values[k];
      sum += (times[k] - times[k - 1]) * (a * a + a * b + b * b) / 3;
    }
    return Math.sqrt(sum / duration());
  }

  /** The value at any time; before the first and after the last, the value there. */
  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return values[Math.min(next, times.length - 1)];
    }
    return values[next - 1] + slope(next - 1) * (time - times[next - 1]);
  }

  public Trace scaled(double factor) {
    return new Trace(times, Vectors.scaled(values, factor));
  }
}

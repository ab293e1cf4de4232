package org.coilsmith.pictures.api;

/** Round values, for axes, scales and contour levels. */
public final class Ticks {
  private Ticks() {}

  /** The least of 1, 2 or 5 times a power of ten that is not below a positive value. */
  public static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    double lead = value / decade / (1 + 1e-9);
    return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }

  /** Evenly spaced round values within a range, with at most this many intervals. */
  public static double[] between(double low, double high, int most) {
    if (!(high > low) || Double.isInfinite(high - low)) {
      return new double[0];
    }
    return multiples(low, high, roundUp((high - low) / Math.max(1, most)));
  }

  /** As {@link #between}, but never fewer than the two that it takes to read a scale. */
  static double[] forScale(double low, double high, int most) {
    double[] ticks = between(low, high, most);
    // Steps of 1, 2 and 5 are at most 2.5 apart, so one of a fifth of the range gives two.
    for (int more = most + 1; ticks.length < 2 && more <= 5; more++) {
      ticks = between(low, high, more);
    }
    return ticks;
  }

  static double[] multiples(double low, double high, double step) {
    return java.util.stream.LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToDouble(k -> k * step)
        .toArray();
  }
}

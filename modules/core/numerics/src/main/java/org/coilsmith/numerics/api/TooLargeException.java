package org.coilsmith.numerics.api;

import java.util.Locale;

/** Work that would not fit in memory, refused before it is allocated. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final double excess;

  private TooLargeException(double needed, double available) {
    super(
        String.format(
            Locale.ROOT,
            "it needs %.1f GB of memory, and %.1f GB can be had",
            needed / 1e9,
            available / 1e9));
    this.excess = needed / available;
  }

  /** Throws if so many bytes are more than the heap can hold. */
  public static void require(double bytes) {
    double available = 0.9 * Runtime.getRuntime().maxMemory();
    if (bytes > available) {
      throw new TooLargeException(bytes, available);
    }
  }

  static void requireArray(long doubles) {
    if (doubles > 1 << 20) {
      require(8.0 * doubles);
    }
    if (doubles > LONGEST_ARRAY) {
      throw new TooLargeException(8.0 * doubles, 8.0 * LONGEST_ARRAY);
    }
  }

  /** The memory needed over the memory available. */
  public double excess() {
    return excess;
  }
}

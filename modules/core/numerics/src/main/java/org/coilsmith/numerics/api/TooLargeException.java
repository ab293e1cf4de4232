package org.coilsmith.numerics.api;

import java.util.Locale;

/** Work that would not fit in memory, refused before it is allocated. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Arrays of up to so many doubles, 8 MB, are taken to fit. */
  private static final int WORTH_CHECKING = 1 << 20;

  /** The share of the heap that one piece of work may take. The rest is for everything else. */
  private static final double USABLE_HEAP = 0.9;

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
    double available = USABLE_HEAP * Runtime.getRuntime().maxMemory();
    if (bytes > available) {
      throw new TooLargeException(bytes, available);
    }
  }

  static void requireArray(long doubles) {
    if (doubles > WORTH_CHECKING) {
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

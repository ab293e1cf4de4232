package org.coilsmith.export.maps;

import java.util.Optional;

/** How many points a map may have: a fixed limit, or fewer where memory is short. */
final class MapLimit {
  private static final int MOST_POINTS = 4_000_000;

  /** Eight quantities and two copies of the positions, and half as much again for the collector. */
  private static final double BYTES_PER_POINT = 1.5 * 8 * (8 + 2 * 3);

  /** Bytes for the run, a batch of fields and a picture. */
  private static final double RESERVE = 24e6;

  /** Advice leaves this much spare, so that it still holds when a little more is in use. */
  private static final double MARGIN = 0.85;

  /** Bytes by which the heap in use differs between like runs. */
  private static final double UNSTEADY = 4e6;

  private MapLimit() {}

  /** Why a map cannot have so many points along each of its sides; or empty. */
  static Optional<String> objection(int count, int dimensions) {
    double points = Math.pow(count, dimensions);
    if (points <= Math.min(MOST_POINTS, room())) {
      return Optional.empty();
    }
    // What seems to be in use may be garbage.
    System.gc();
    double room = room();
    if (points <= Math.min(MOST_POINTS, room)) {
      return Optional.empty();
    }
    double safe = Math.max(0, MARGIN * room - UNSTEADY / BYTES_PER_POINT);
    boolean memory = safe < MOST_POINTS;
    long most = memory ? (long) safe : MOST_POINTS;
    return Optional.of(
        (memory
                ? "the heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB has room for a map of "
                : "a map holds up to ")
            + most
            + " points, so use at most "
            + Math.max(2, (int) (Math.pow((double) most, 1.0 / dimensions) + 1e-9))
            + " along each side"
            + (memory && points <= MOST_POINTS ? ", or raise -Xmx in COILSMITH_JAVA_OPTIONS" : ""));
  }

  /** In points. */
  private static double room() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return Math.max(0, runtime.maxMemory() - used - RESERVE) / BYTES_PER_POINT;
  }
}

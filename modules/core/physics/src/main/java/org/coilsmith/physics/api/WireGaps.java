package org.coilsmith.physics.api;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.physics.SelfGaps;
import org.coilsmith.physics.WireSegments;
import org.coilsmith.spi.Provisional;

/** How near the centre lines of a winding come to each other. */
public final class WireGaps {
  /** Bounds the time and memory when the bend is tiny beside the wire's length. */
  private static final int MOST_PIECES = 200_000;

  private WireGaps() {}

  /** The tightest place between different paths; empty if there is only one. */
  public static Optional<Segments.Gap> betweenPaths(Winding winding) {
    return tightest(WireSegments.of(winding, Double.POSITIVE_INFINITY), Double.POSITIVE_INFINITY);
  }

  /**
   * The tightest place between stretches of one path that are not neighbours; empty if there are
   * none. Such places have at least four times their distance and four conductors' thicknesses of
   * wire between them, which no bend has, or lie half way round a loop from each other. An open
   * path counts as going on from its end to its start.
   *
   * @param pitch the spacing that is asked for, in metres. A round loop of about this diameter is
   *     one bend.
   */
  @Provisional
  public static Optional<Segments.Gap> withinPaths(Winding winding, double pitch) {
    return SelfGaps.tightest(winding, pitch);
  }

  /** The tighter of {@link #betweenPaths} and {@link #withinPaths}. */
  @Provisional
  public static Optional<Segments.Gap> least(Winding winding, double pitch) {
    return Stream.concat(betweenPaths(winding).stream(), withinPaths(winding, pitch).stream())
        .min(Comparator.comparingDouble(Segments.Gap::length));
  }

  /**
   * The tightest place, also between stretches of one path.
   *
   * @param bend stretches less than this far apart along the wire, in metres, are neighbours
   */
  public static Optional<Segments.Gap> anywhere(Winding winding, double bend) {
    return tightest(
        WireSegments.of(winding, Math.max(bend / 2, winding.length() / MOST_PIECES)), bend);
  }

  private static Optional<Segments.Gap> tightest(WireSegments segments, double bend) {
    BoxTree tree = BoxTree.spanning(segments.starts(), segments.ends());
    double[] halves =
        IntStream.range(0, segments.size()).mapToDouble(i -> segments.step(i).norm() / 2).toArray();
    Segments.Gap[] best = new Segments.Gap[1];
    double[] least = {Double.POSITIVE_INFINITY};
    for (int index = 0; index < segments.size(); index++) {
      int i = index;
      tree.forEachNear(
          segments.middle(i),
          least[0] + halves[i],
          j -> {
            if (j > i && segments.apart(i, j) - halves[i] - halves[j] >= bend) {
              Segments.Gap gap =
                  Segments.gap(
                      segments.starts().get(i),
                      segments.ends().get(i),
                      segments.starts().get(j),
                      segments.ends().get(j));
              if (gap.length() < least[0]) {
                least[0] = gap.length();
                best[0] = gap;
              }
            }
          });
      if (best[0] == null && Double.isInfinite(bend)) {
        // The first path has been tried against all others, so there are none.
        break;
      }
    }
    return Optional.ofNullable(best[0]);
  }
}

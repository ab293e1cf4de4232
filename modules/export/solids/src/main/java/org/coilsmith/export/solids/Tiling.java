package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One triangle, divided into convex tiles of groove and of land by straight sides of the groove.
 */
record Tiling(List<Tile> tiles, List<Side> sides) {
  /** Where a stretch is sampled. */
  static final List<Double> SHARES = List.of(0.5, 0.25, 0.75);

  private static final int MOST_CROSSINGS = 12;

  /** Anticlockwise. */
  record Tile(List<Spot> ring, boolean inGroove) {}

  /** A side of the groove, with the land on its left. */
  record Side(Spot from, Spot to) {}

  /** A crossing, and whether the triangle's outline enters the groove there. */
  private record Crossing(Spot spot, int edge, boolean enters) {}

  /** Empty if the groove is not straight enough within the triangle, which must then be halved. */
  static Optional<Tiling> of(Refinement.Triangle triangle, Groove groove) {
    List<Spot> ring = new ArrayList<>();
    List<Crossing> open = new ArrayList<>();
    boolean inside = triangle.corner(0).inGroove();
    for (int k = 0; k < 3; k++) {
      ring.add(triangle.corner(k));
      for (Spot spot : triangle.edge(k).crossingsFrom(triangle.corner(k))) {
        inside = !inside;
        ring.add(spot);
        open.add(new Crossing(spot, k, inside));
      }
    }
    Edge longest = triangle.longest();
    if (open.size() > MOST_CROSSINGS
        || (!longest.finest() && groove.mayHideIn(triangle.corner(0).point(), longest.length()))) {
      return Optional.empty();
    }
    List<Tile> tiles = new ArrayList<>(1 + open.size() / 2);
    List<Side> sides = new ArrayList<>(open.size() / 2);
    int k = 0;
    while (k < open.size()) {
      Crossing first = open.get(k);
      Crossing second = open.get((k + 1) % open.size());
      if (first.edge() != second.edge()
          && (longest.finest() || followsSide(first.spot(), second.spot(), groove))) {
        Collections.rotate(ring, -ring.indexOf(first.spot()));
        int end = ring.indexOf(second.spot());
        tiles.add(new Tile(List.copyOf(ring.subList(0, end + 1)), first.enters()));
        ring.subList(1, end).clear();
        sides.add(
            first.enters()
                ? new Side(first.spot(), second.spot())
                : new Side(second.spot(), first.spot()));
        inside = !first.enters();
        open.remove(first);
        open.remove(second);
        k = 0;
      } else {
        k++;
      }
    }
    tiles.add(new Tile(ring, inside));
    boolean fits =
        open.isEmpty()
            && (longest.finest() || tiles.stream().allMatch(tile -> isDeepEnough(tile, groove)));
    return fits ? Optional.of(new Tiling(tiles, sides)) : Optional.empty();
  }

  /** Where grooves meet, the floor of the deeper may lie between a tile's corners. */
  private static boolean isDeepEnough(Tile tile, Groove groove) {
    List<Spot> ring = tile.ring();
    for (int i = 0; i < ring.size() && tile.inGroove(); i++) {
      for (int j = 0; j < i; j++) {
        double needed = groove.probe(ring.get(i).point().towards(ring.get(j).point(), 0.5)).floor();
        if ((ring.get(i).floor() + ring.get(j).floor()) / 2 > needed + groove.wall().tolerance()) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean followsSide(Spot from, Spot to, Groove groove) {
    double tolerance = groove.wall().tolerance();
    for (double share : SHARES) {
      Groove.Probe probe = groove.probe(from.point().towards(to.point(), share));
      if (Math.abs(probe.outside()) > 0.8 * tolerance
          || from.floor() + share * (to.floor() - from.floor()) > probe.floor() + tolerance) {
        return false;
      }
    }
    return true;
  }
}

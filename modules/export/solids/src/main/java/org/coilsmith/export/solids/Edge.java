package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the surface, with the points at which the groove's sides cross it. Both its triangles
 * use these same points, which is what keeps the former watertight.
 */
final class Edge {
  private final Spot from;
  private final Spot to;
  private final double length;
  private final Groove groove;
  private final List<Refinement.Triangle> triangles = new ArrayList<>(2);
  private @Nullable List<Spot> crossings;

  Edge(Spot from, Spot to, Groove groove) {
    this.from = from;
    this.to = to;
    this.length = from.point().distance(to.point());
    this.groove = groove;
  }

  double length() {
    return length;
  }

  /** One on the boundary, and otherwise two. */
  List<Refinement.Triangle> triangles() {
    return triangles;
  }

  /** Whether it is too short to be halved. It is then crossed once at most. */
  boolean finest() {
    return length < 0.6 * groove.wall().halfWidth();
  }

  /**
   * The crossings in order from one of its ends; an odd number if just one end is in the groove.
   */
  List<Spot> crossingsFrom(Spot end) {
    if (crossings == null) {
      crossings = places().stream().map(place -> new Spot(at(place), groove)).toList();
    }
    if (end.equals(from) || crossings.size() < 2) {
      return crossings;
    }
    List<Spot> backwards = new ArrayList<>(crossings);
    Collections.reverse(backwards);
    return backwards;
  }

  private List<Double> places() {
    double margin = Math.min(groove.wall().tolerance() / 2, length / 4);
    List<Double> places = new ArrayList<>();
    boolean startsInside = false;
    for (double place : groove.crossings(from.point(), to.point())) {
      if (place <= margin) {
        startsInside = !startsInside;
      } else if (place < length - margin) {
        places.add(place);
      }
    }
    if (startsInside != from.inGroove()) {
      places.add(0, margin);
    }
    if (places.size() % 2 == 1 == (from.inGroove() == to.inGroove())) {
      places.add(length - margin);
    }
    int k = 0;
    while (k + 1 < places.size()) {
      if (finest() || grazes(places.get(k), places.get(k + 1))) {
        places.subList(k, k + 2).clear();
      } else {
        k++;
      }
    }
    return places;
  }

  /** Whether the edge stays so near the groove's side between two crossings that neither counts. */
  private boolean grazes(double start, double end) {
    for (double share : Tiling.SHARES) {
      if (Math.abs(groove.probe(at(start + share * (end - start))).outside())
          > groove.wall().tolerance() / 2) {
        return false;
      }
    }
    return true;
  }

  private Vec3 at(double place) {
    return from.point().towards(to.point(), place / length);
  }
}

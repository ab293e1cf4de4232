package org.coilsmith.wireimport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;

/** Puts line elements end to end, whatever their order and direction. */
final class Chains {
  /** Points are one if they round to the same multiple of this share of the whole's size. */
  private static final double SAME = 1e-7;

  /**
   * An element between two points, by their indices.
   *
   * @param reversed whether the file has it the other way round
   */
  record Link(int from, int to, boolean reversed, Place place) {
    Link turned() {
      return new Link(to, from, !reversed, place);
    }
  }

  private final List<Link> links;
  private final int[] nodes;
  private final Map<Integer, List<Integer>> linksAt = new HashMap<>();
  private final BitSet used = new BitSet();

  private Chains(List<Vec3> points, List<Link> links) {
    this.links = links;
    // Each element of a contour comes with its own copies of its ends.
    double step = SAME * Points.of(points).bounds().diagonal();
    Map<List<Long>, Integer> seen = new HashMap<>();
    nodes =
        points.stream()
            .map(
                p ->
                    List.of(
                        Math.round(p.x() / step),
                        Math.round(p.y() / step),
                        Math.round(p.z() / step)))
            .mapToInt(cell -> seen.computeIfAbsent(cell, unused -> seen.size()))
            .toArray();
    Set<Set<Integer>> spans = new HashSet<>();
    for (int k = 0; k < links.size(); k++) {
      int from = nodes[links.get(k).from];
      int to = nodes[links.get(k).to];
      if (from == to || !spans.add(Set.of(from, to))) {
        used.set(k);
        continue;
      }
      for (int node : List.of(from, to)) {
        List<Integer> meeting = linksAt.computeIfAbsent(node, unused -> new ArrayList<>());
        meeting.add(k);
        if (meeting.size() > 2) {
          throw new InputException(
              links.get(k).place,
              "the wire branches at an end of this element; export only the edges that carry the current");
        }
      }
    }
  }

  /** The chains, in the order of their first elements. A doubled element counts once. */
  static List<List<Link>> of(List<Vec3> points, List<Link> links) {
    Chains all = new Chains(points, links);
    List<List<Link>> chains = new ArrayList<>();
    for (int k = all.used.nextClearBit(0); k < links.size(); k = all.used.nextClearBit(k)) {
      chains.add(all.through(k));
    }
    if (chains.isEmpty()) {
      throw new InputException(links.get(0).place, "no element has any length");
    }
    return chains;
  }

  private List<Link> through(int first) {
    used.set(first);
    Deque<Link> chain = new ArrayDeque<>(List.of(links.get(first)));
    onward(links.get(first).to).forEach(chain::addLast);
    onward(links.get(first).from).forEach(link -> chain.addFirst(link.turned()));
    return List.copyOf(chain);
  }

  /** The links not yet used that lead away from a point, one after another. */
  private List<Link> onward(int start) {
    List<Link> found = new ArrayList<>();
    int node = nodes[start];
    while (true) {
      Optional<Integer> next =
          linksAt.getOrDefault(node, List.of()).stream().filter(k -> !used.get(k)).findFirst();
      if (next.isEmpty()) {
        return found;
      }
      used.set(next.get());
      Link link = links.get(next.get());
      Link away = nodes[link.from] == node ? link : link.turned();
      found.add(away);
      node = nodes[away.to];
    }
  }
}

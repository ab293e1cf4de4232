package org.coilsmith.algorithms;

import java.util.stream.IntStream;

/** Union-find on the numbers below a count. Each set is named by one member, its leader. */
public final class DisjointSets {
  private final int[] parent;

  /** Each number in a set of its own. */
  public DisjointSets(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** The leader of a member's set. */
  public int leader(int member) {
    int at = member;
    while (parent[at] != at) {
      // Halving the path keeps later searches short.
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Makes one set of those of two members, under the lesser of their leaders. */
  public void unite(int a, int b) {
    int first = leader(a);
    int second = leader(b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  /** Adds a member's set to that of a host, which keeps its leader. */
  public void attach(int member, int host) {
    int leader = leader(host);
    parent[leader(member)] = leader;
  }
}

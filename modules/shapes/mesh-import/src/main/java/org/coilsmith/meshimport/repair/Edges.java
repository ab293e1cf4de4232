package org.coilsmith.meshimport.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/**
 * Which half-edges of any triangles lie on the same edge, whichever way they run. Half-edge 3 f + k
 * leaves corner k of face f.
 */
final class Edges {
  private final Mesh mesh;

  /** The half-edges of each edge, linked in a ring. */
  private final int[] ring;

  Edges(Mesh mesh) {
    this.mesh = mesh;
    ring = new int[3 * mesh.faceCount()];
    int[] start = new int[mesh.vertexCount() + 1];
    for (int h = 0; h < ring.length; h++) {
      start[Math.min(from(h), to(h)) + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    // Bucketed by the lesser end and sorted by the greater, with the half-edge in the low bits.
    long[] sorted = new long[ring.length];
    int[] filled = start.clone();
    for (int h = 0; h < ring.length; h++) {
      sorted[filled[Math.min(from(h), to(h))]++] = (long) Math.max(from(h), to(h)) << 32 | h;
    }
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Arrays.sort(sorted, start[v], start[v + 1]);
      int first = start[v];
      for (int k = first; k < start[v + 1]; k++) {
        boolean last = k + 1 == start[v + 1] || sorted[k + 1] >> 32 != sorted[k] >> 32;
        ring[(int) sorted[k]] = (int) sorted[last ? first : k + 1];
        first = last ? k + 1 : first;
      }
    }
  }

  static int next(int halfEdge) {
    return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
  }

  int from(int halfEdge) {
    return mesh.corner(halfEdge / 3, halfEdge % 3);
  }

  int to(int halfEdge) {
    return from(next(halfEdge));
  }

  Vec3 start(int halfEdge) {
    return mesh.vertices().get(from(halfEdge));
  }

  Vec3 end(int halfEdge) {
    return start(next(halfEdge));
  }

  Vec3 middle(int halfEdge) {
    return start(halfEdge).towards(end(halfEdge), 0.5);
  }

  double length(int halfEdge) {
    return start(halfEdge).distance(end(halfEdge));
  }

  /** Another half-edge on the same edge; itself on a boundary. */
  int other(int halfEdge) {
    return ring[halfEdge];
  }

  /** Whether more than two faces meet at the edge. */
  boolean isCrowded(int halfEdge) {
    return ring[ring[halfEdge]] != halfEdge;
  }

  /** The half-edges that have an edge to themselves. */
  int[] boundary() {
    return IntStream.range(0, ring.length).filter(h -> ring[h] == h).toArray();
  }

  /** One half-edge of each edge at which more than two faces meet. */
  int[] crowded() {
    return IntStream.range(0, ring.length).filter(h -> isCrowded(h) && ring[h] < h).toArray();
  }
}

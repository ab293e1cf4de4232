package org.coilsmith.meshimport.repair;

import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;

/** Disjoint sets of the numbers below a count, each named by its least member. */
final class Groups {
  private final int[] parent;

  Groups(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** The vertices of a mesh, grouped by connected part. */
  static Groups partsOf(Mesh mesh) {
    Groups parts = new Groups(mesh.vertexCount());
    for (int face = 0; face < mesh.faceCount(); face++) {
      parts.unite(mesh.corner(face, 0), mesh.corner(face, 1));
      parts.unite(mesh.corner(face, 0), mesh.corner(face, 2));
    }
    return parts;
  }

  int of(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  void unite(int a, int b) {
    int first = of(a);
    int second = of(b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }
}

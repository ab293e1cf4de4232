package org.coilsmith.meshimport.repair;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Finds whole boundaries of separate parts that lie on each other on purpose, as where a primary
 * layer meets its shield. Welding those would let wires cross between the layers.
 */
final class FacingRims {
  private static final int LEAST_EDGES = 6;

  private FacingRims() {}

  /**
   * The vertices of such rims.
   *
   * @param gap how far apart the rims may be, in metres
   * @param angle the parts must leave the rim within this angle of each other, in degrees; at 180
   *     one would continue the other
   */
  static BitSet find(Mesh mesh, double gap, double angle) {
    Edges edges = new Edges(mesh);
    int[] boundary = edges.boundary();
    DisjointSets parts = Manifold.partsOf(mesh);
    DisjointSets rims = new DisjointSets(mesh.vertexCount());
    IntStream.of(boundary).forEach(h -> rims.unite(edges.from(h), edges.to(h)));
    int[] rimEdges = new int[mesh.vertexCount()];
    int[] partFaces = new int[mesh.vertexCount()];
    IntStream.of(boundary).forEach(h -> rimEdges[rims.leader(edges.from(h))]++);
    IntStream.range(0, mesh.faceCount())
        .forEach(face -> partFaces[parts.leader(mesh.corner(face, 0))]++);
    // A part with nothing but a rim is one face of a CAD model, not a layer of a coil.
    int[] candidates =
        IntStream.of(boundary)
            .filter(
                h -> {
                  int count = rimEdges[rims.leader(edges.from(h))];
                  return count >= LEAST_EDGES && partFaces[parts.leader(edges.from(h))] > 2 * count;
                })
            .toArray();
    BitSet found = new BitSet();
    if (candidates.length == 0) {
      return found;
    }
    Points middles = Points.generate(candidates.length, k -> edges.middle(candidates[k]));
    BoxTree tree = BoxTree.spanning(middles);
    int[] facing = new int[mesh.vertexCount()];
    for (int h : candidates) {
      int rim = rims.leader(edges.from(h));
      int nearest =
          tree.nearest(
              edges.middle(h),
              gap,
              k -> {
                int vertex = edges.from(candidates[k]);
                boolean alike =
                    parts.leader(vertex) != parts.leader(rim)
                        && rimEdges[rims.leader(vertex)] == rimEdges[rim];
                return alike ? middles.get(k).distance(edges.middle(h)) : Double.POSITIVE_INFINITY;
              });
      if (nearest >= 0
          && inward(edges, h).dot(inward(edges, candidates[nearest]))
              > Math.cos(Math.toRadians(angle))) {
        facing[rim]++;
      }
    }
    for (int h : candidates) {
      int rim = rims.leader(edges.from(h));
      if (facing[rim] == rimEdges[rim]) {
        found.set(edges.from(h));
        found.set(edges.to(h));
      }
    }
    return found;
  }

  /** The direction from an edge into its face. */
  private static Vec3 inward(Edges edges, int halfEdge) {
    Vec3 along = edges.end(halfEdge).minus(edges.start(halfEdge)).unit();
    Vec3 toTip = edges.end(Edges.next(halfEdge)).minus(edges.start(halfEdge));
    return toTip.plus(-toTip.dot(along), along).unit();
  }
}

package org.coilsmith.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;

/**
 * Which unknown each vertex of a stream function takes. No current leaves the surface, so the
 * vertices of a boundary share one. Adding a constant changes nothing, so each part has its longest
 * boundary, or one vertex if it is closed, held at zero.
 *
 * @param ofVertex the unknown of each vertex, or -1 where the stream function is zero
 */
public record SheetUnknowns(int count, int[] ofVertex) {
  /**
   * Boundaries within this share in length tie, so that rounding does not choose the one held at
   * zero.
   */
  private static final double CLEARLY_LONGER = 1e-6;

  /**
   * Numbers the unknowns with neighbours close together, which the assembly relies on for speed.
   */
  public static SheetUnknowns of(Mesh mesh) {
    MeshTopology topology = mesh.topology();
    int[] leader = boundaryLeaders(mesh);
    int[] held = new int[topology.componentCount()];
    double[] heldLength = new double[held.length];
    for (int v = mesh.vertexCount() - 1; v >= 0; v--) {
      if (topology.componentOf(v) >= 0) {
        held[topology.componentOf(v)] = v;
      }
    }
    boolean[] onBoundary = new boolean[mesh.vertexCount()];
    for (int[] loop : topology.boundaryLoops()) {
      double length = 0;
      for (int k = 0; k < loop.length; k++) {
        length +=
            mesh.vertices().get(loop[k]).distance(mesh.vertices().get(loop[(k + 1) % loop.length]));
        onBoundary[loop[k]] = true;
      }
      int part = topology.componentOf(loop[0]);
      if (length > heldLength[part] * (1 + CLEARLY_LONGER)) {
        heldLength[part] = length;
        held[part] = leader[loop[0]];
      }
    }
    int[] unknown = new int[mesh.vertexCount()];
    Arrays.fill(unknown, -1);
    int count = 0;
    int[] order = BoxTree.spatialOrder(mesh.vertices());
    for (boolean boundaries : new boolean[] {false, true}) {
      for (int v : order) {
        int part = topology.componentOf(v);
        if (part >= 0 && onBoundary[v] == boundaries && leader[v] == v && held[part] != v) {
          unknown[v] = count++;
        }
      }
    }
    return new SheetUnknowns(count, Arrays.stream(leader).map(v -> unknown[v]).toArray());
  }

  /** For each vertex, the one that stands for its boundary. Boundaries that touch are one. */
  private static int[] boundaryLeaders(Mesh mesh) {
    DisjointSets boundaries = new DisjointSets(mesh.vertexCount());
    for (int[] loop : mesh.topology().boundaryLoops()) {
      for (int v : loop) {
        boundaries.attach(v, loop[0]);
      }
    }
    return IntStream.range(0, mesh.vertexCount()).map(boundaries::leader).toArray();
  }
}

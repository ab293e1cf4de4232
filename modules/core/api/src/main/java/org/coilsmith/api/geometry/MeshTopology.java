package org.coilsmith.api.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;

/**
 * How the faces of an oriented manifold mesh hang together. Half-edge 3 f + k runs from corner k of
 * face f to its next corner.
 */
public final class MeshTopology {
  private final int[] corners;
  private final int[] twins;
  private final int[] componentOf;
  private final int componentCount;
  private final List<int[]> boundaryLoops = new ArrayList<>();

  MeshTopology(Mesh mesh) {
    corners = mesh.corners();
    twins = pairHalfEdges(mesh.vertexCount());
    componentOf = new int[mesh.vertexCount()];
    componentCount = labelComponents();
    traceBoundaries();
  }

  /** The half-edge that runs the other way in the neighbouring face, or -1 on a boundary. */
  public int twin(int halfEdge) {
    return twins[halfEdge];
  }

  /** The following half-edge of the same face. */
  public int next(int halfEdge) {
    return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
  }

  /** The vertex that a half-edge leaves. */
  public int from(int halfEdge) {
    return corners[halfEdge];
  }

  /** The vertex that a half-edge reaches. */
  public int to(int halfEdge) {
    return corners[next(halfEdge)];
  }

  /** The number of connected parts. */
  public int componentCount() {
    return componentCount;
  }

  /** The part that a vertex is in, or -1 if no face uses it. */
  public int componentOf(int vertex) {
    return componentOf[vertex];
  }

  /** The vertices of each boundary, in order with the surface on the left, none repeated. */
  public List<int[]> boundaryLoops() {
    return boundaryLoops.stream().map(int[]::clone).toList();
  }

  /** The number of handles over all parts: 1 for a torus, 0 for a sphere or a tube. */
  public int genus() {
    long vertices = Arrays.stream(componentOf).filter(part -> part >= 0).count();
    long edges = (twins.length + Arrays.stream(twins).filter(twin -> twin < 0).count()) / 2;
    long euler = vertices - edges + twins.length / 3;
    return (int) (2L * componentCount - boundaryLoops.size() - euler) / 2;
  }

  private int[] pairHalfEdges(int vertexCount) {
    int[] firstLeaving = new int[vertexCount];
    int[] nextLeaving = new int[corners.length];
    Arrays.fill(firstLeaving, -1);
    for (int h = 0; h < corners.length; h++) {
      nextLeaving[h] = firstLeaving[from(h)];
      firstLeaving[from(h)] = h;
    }
    int[] result = new int[corners.length];
    Arrays.fill(result, -1);
    for (int h = 0; h < corners.length; h++) {
      for (int other = firstLeaving[from(h)]; other >= 0; other = nextLeaving[other]) {
        if (other != h && to(other) == to(h)) {
          throw new IllegalArgumentException(
              "The mesh is not an oriented manifold at the edge from vertex "
                  + from(h)
                  + " to "
                  + to(h));
        }
        // Every half-edge that reaches this vertex precedes one that leaves it.
        int reaching = next(next(other));
        if (from(reaching) == to(h)) {
          result[h] = reaching;
        }
      }
    }
    return result;
  }

  private int labelComponents() {
    DisjointSets parts = new DisjointSets(componentOf.length);
    boolean[] used = new boolean[componentOf.length];
    for (int h = 0; h < corners.length; h++) {
      parts.unite(from(h), to(h));
      used[from(h)] = true;
    }
    int count = 0;
    for (int v = 0; v < componentOf.length; v++) {
      int root = parts.leader(v);
      componentOf[v] = !used[v] ? -1 : root == v ? count++ : componentOf[root];
    }
    return count;
  }

  private void traceBoundaries() {
    boolean[] seen = new boolean[twins.length];
    for (int first = 0; first < twins.length; first++) {
      if (twins[first] >= 0 || seen[first]) {
        continue;
      }
      IntStream.Builder loop = IntStream.builder();
      int h = first;
      while (!seen[h]) {
        seen[h] = true;
        loop.add(from(h));
        h = next(h);
        while (twins[h] >= 0) {
          h = next(twins[h]);
        }
      }
      boundaryLoops.add(loop.build().toArray());
    }
  }
}

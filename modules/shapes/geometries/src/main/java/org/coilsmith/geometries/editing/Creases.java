package org.coilsmith.geometries.editing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The boundaries and sharp edges of a mesh, as curves that its edges must keep following while it
 * is edited, and the corners on them, which must not move.
 */
final class Creases {
  private static final double SHARP = Math.cos(Math.toRadians(35));

  /** A small hole keeps this many sides, however large the elements. */
  private static final int LEAST_SIDES = 10;

  /** Above any vertex number, and no power of two, so that edge keys hash well. */
  private static final long KEY_BASE = 1_000_000_007;

  /** How fast the elements grow with the distance from a small hole. */
  private static final double GROWTH = 0.6;

  private final EditableMesh mesh;
  private final double size;
  private final Map<Long, Curve> curveOfEdge = new HashMap<>();
  private final BitSet onCurve = new BitSet();
  private final BitSet corners = new BitSet();
  private final List<Curve> smallLoops = new ArrayList<>();
  private final Points smallLoopCentres;
  private final BoxTree smallLoopTree;

  /** A polyline of the original mesh, and the edge length that suits it. */
  record Curve(Points starts, Points ends, BoxTree segments, double size) {
    Vec3 nearest(Vec3 point) {
      int segment =
          segments.nearest(
              point, Double.POSITIVE_INFINITY, s -> onSegment(s, point).distance(point));
      return onSegment(segment, point);
    }

    private Vec3 onSegment(int segment, Vec3 point) {
      Vec3 a = starts.get(segment);
      Vec3 b = ends.get(segment);
      return a.towards(b, Segments.nearestFraction(a, b, point));
    }
  }

  Creases(EditableMesh mesh, double size) {
    this.mesh = mesh;
    this.size = size;
    Set<Long> marked = new HashSet<>();
    mesh.forEachEdge(
        (a, b) -> {
          if (isBoundary(a, b) || isSharp(a, b)) {
            marked.add(key(a, b));
          }
        });
    for (int[] chain : chains(marked)) {
      if (!isBoundary(chain[0], chain[1]) && isRoughness(chain)) {
        IntStream.range(1, chain.length).forEach(k -> marked.remove(key(chain[k - 1], chain[k])));
      }
    }
    for (int[] chain : chains(marked)) {
      add(chain, chain[0] == chain[chain.length - 1] && along(marked, chain[0]).length == 2);
    }
    smallLoopCentres =
        Points.of(smallLoops.stream().map(loop -> loop.starts().centroid()).toList());
    smallLoopTree = BoxTree.spanning(smallLoopCentres);
  }

  /** The edge length that is wanted at a point: less than the element size near a small hole. */
  double sizeAt(Vec3 point) {
    if (smallLoops.isEmpty()) {
      return size;
    }
    IntToDoubleFunction reach =
        k -> smallLoopCentres.get(k).distance(point) + 0.1 * smallLoops.get(k).size() / GROWTH;
    int nearest = smallLoopTree.nearest(point, size / GROWTH, reach);
    return nearest < 0
        ? size
        : Math.max(smallLoops.get(nearest).size(), GROWTH * reach.applyAsDouble(nearest));
  }

  /** The curve that an edge lies on. */
  @Nullable Curve of(int a, int b) {
    return onCurve.get(a) && onCurve.get(b) ? curveOfEdge.get(key(a, b)) : null;
  }

  boolean holds(int vertex) {
    return onCurve.get(vertex);
  }

  boolean isCorner(int vertex) {
    return corners.get(vertex);
  }

  /** The neighbours of a vertex along curves. */
  int[] along(int vertex) {
    return along(curveOfEdge.keySet(), vertex);
  }

  private int[] along(Set<Long> edges, int vertex) {
    return IntStream.of(mesh.neighbours(vertex))
        .filter(v -> edges.contains(key(vertex, v)))
        .toArray();
  }

  /** Records that a vertex was put into an edge. */
  void split(int a, int b, int middle) {
    Curve curve = curveOfEdge.remove(key(a, b));
    if (curve != null) {
      curveOfEdge.put(key(a, middle), curve);
      curveOfEdge.put(key(middle, b), curve);
      onCurve.set(middle);
    }
  }

  /** Records that a vertex is about to be merged into its neighbour along a curve. */
  void collapse(int gone, int kept) {
    for (int other : holds(gone) ? along(gone) : new int[0]) {
      Curve curve = curveOfEdge.remove(key(gone, other));
      if (other != kept) {
        curveOfEdge.put(key(kept, other), curve);
      }
    }
  }

  private boolean isBoundary(int a, int b) {
    return mesh.face(a, b) < 0 || mesh.face(b, a) < 0;
  }

  private boolean isSharp(int a, int b) {
    Vec3 left = mesh.areaVector(mesh.face(a, b));
    Vec3 right = mesh.areaVector(mesh.face(b, a));
    // The normal of a sliver is rounding noise.
    double least = 1e-4 * Math.pow(mesh.length(a, b), 2);
    return Math.min(left.norm(), right.norm()) > least && left.unit().dot(right.unit()) < SHARP;
  }

  /**
   * The sharp edges of a scan's noise never run straight for long, and say nothing of the shape.
   */
  private boolean isRoughness(int[] chain) {
    double run = 0;
    for (int k = 1; k < chain.length && run < 0.7 * size; k++) {
      run =
          (k > 1 && turns(chain, k - 1, 0, false) ? 0 : run) + mesh.length(chain[k - 1], chain[k]);
    }
    return run < 0.7 * size;
  }

  /** The marked edges in runs between junctions and ends; a loop repeats its first vertex. */
  private List<int[]> chains(Set<Long> marked) {
    int[] degree = new int[mesh.vertexCount()];
    for (long edge : marked) {
      degree[(int) (edge / KEY_BASE)]++;
      degree[(int) (edge % KEY_BASE)]++;
    }
    Set<Long> left = new HashSet<>(marked);
    List<int[]> chains = new ArrayList<>();
    for (boolean loops : new boolean[] {false, true}) {
      for (int start = 0; start < degree.length; start++) {
        if (degree[start] == 0 || (degree[start] == 2) != loops) {
          continue;
        }
        for (int[] next = along(left, start); next.length > 0; next = along(left, start)) {
          IntStream.Builder chain = IntStream.builder().add(start);
          int at = start;
          do {
            left.remove(key(at, next[0]));
            at = next[0];
            chain.add(at);
            next = along(left, at);
          } while (degree[at] == 2 && next.length > 0);
          chains.add(chain.build().toArray());
        }
      }
    }
    return chains;
  }

  private void add(int[] chain, boolean loop) {
    int last = chain.length - 1;
    double[] arc = arcLengths(chain);
    Points starts = Points.generate(last, k -> mesh.position(chain[k]));
    Points ends = Points.generate(last, k -> mesh.position(chain[k + 1]));
    double ownSize =
        chain[0] == chain[last]
            ? Math.min(size, Math.max(size / 1000, arc[last] / LEAST_SIDES))
            : size;
    Curve curve = new Curve(starts, ends, BoxTree.spanning(starts, ends), ownSize);
    if (ownSize < size) {
      smallLoops.add(curve);
    }
    double previousCorner = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < last; k++) {
      curveOfEdge.put(key(chain[k], chain[k + 1]), curve);
      onCurve.set(chain[k]);
      // A corner turns both at once and seen from afar; a step in a scan's edge does only the
      // first.
      if ((loop || k > 0)
          && turns(chain, k, 0, loop)
          && turns(chain, k, ownSize / 3, loop)
          && arc[k] - previousCorner > ownSize / 50) {
        corners.set(chain[k]);
        previousCorner = arc[k];
      }
    }
    onCurve.set(chain[last]);
    if (!loop) {
      corners.set(chain[0]);
      corners.set(chain[last]);
    }
  }

  private boolean turns(int[] chain, int index, double reach, boolean loop) {
    Vec3 back = direction(chain, index, -1, reach, loop);
    return -back.dot(direction(chain, index, 1, reach, loop)) < SHARP;
  }

  private Vec3 direction(int[] chain, int index, int step, double reach, boolean loop) {
    int last = chain.length - 1;
    int at = index;
    double travelled = 0;
    do {
      int next = loop ? Math.floorMod(at + step, last) : at + step;
      travelled += mesh.length(chain[at], chain[next]);
      at = next;
    } while (travelled < reach && (loop || (at > 0 && at < last)));
    return mesh.position(chain[at]).minus(mesh.position(chain[index])).unit();
  }

  private double[] arcLengths(int[] chain) {
    double[] arc = new double[chain.length];
    for (int k = 1; k < arc.length; k++) {
      arc[k] = arc[k - 1] + mesh.length(chain[k - 1], chain[k]);
    }
    return arc;
  }

  private static long key(int a, int b) {
    return Math.min(a, b) * KEY_BASE + Math.max(a, b);
  }
}

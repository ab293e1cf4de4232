package org.coilsmith.meshimport.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;

/**
 * Closes the gaps between boundaries that run along each other.
 *
 * @param gap the widest that is closed, in metres
 * @param share nor is one closed that is wider than this share of the edges beside it
 * @param mayMeet whether two vertices may be brought together
 */
record Seams(double gap, double share, BiPredicate<Integer, Integer> mayMeet) {
  /** A face takes vertices into one side at a time, and a weld can bring others within reach. */
  private static final int PASSES = 3;

  /** The mesh with its seams closed; tells the consumer each place where that happened. */
  Mesh close(Mesh open, Consumer<Vec3> closed) {
    Mesh mesh = open;
    for (BiFunction<Mesh, Consumer<Vec3>, Mesh> step :
        List.<BiFunction<Mesh, Consumer<Vec3>, Mesh>>of(this::weld, this::stitch)) {
      Mesh before = null;
      for (int pass = 0; pass < PASSES && mesh != before; pass++) {
        before = mesh;
        mesh = step.apply(mesh, closed);
      }
    }
    return mesh;
  }

  /** Merges boundary vertices that nearly coincide. */
  private Mesh weld(Mesh mesh, Consumer<Vec3> closed) {
    Edges edges = new Edges(mesh);
    double[] reach = new double[mesh.vertexCount()];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    for (int h : edges.boundary()) {
      for (int v : new int[] {edges.from(h), edges.to(h)}) {
        reach[v] = Math.min(reach[v], Math.min(gap, share * edges.length(h)));
      }
    }
    int[] loose = IntStream.range(0, reach.length).filter(v -> Double.isFinite(reach[v])).toArray();
    if (loose.length == 0) {
      return mesh;
    }
    Points positions = mesh.vertices().select(loose);
    BoxTree tree = BoxTree.spanning(positions);
    int[] into = IntStream.range(0, reach.length).toArray();
    for (int v : loose) {
      Vec3 position = mesh.vertices().get(v);
      if (into[v] == v) {
        tree.forEachNear(
            position,
            reach[v],
            k -> {
              int u = loose[k];
              if (u > v
                  && into[u] == u
                  && positions.get(k).distance(position) <= Math.min(reach[u], reach[v])
                  && mayMeet.test(u, v)) {
                into[u] = v;
                closed.accept(position);
              }
            });
      }
    }
    return IntStream.of(loose).allMatch(v -> into[v] == v)
        ? mesh
        : Faces.renumbered(mesh, v -> into[v]);
  }

  /** Puts each boundary vertex that lies on another boundary's edge into that edge. */
  private Mesh stitch(Mesh mesh, Consumer<Vec3> closed) {
    Edges edges = new Edges(mesh);
    int[] boundary = edges.boundary();
    if (boundary.length == 0) {
      return mesh;
    }
    BoxTree tree =
        BoxTree.spanning(
            Points.generate(boundary.length, k -> edges.start(boundary[k])),
            Points.generate(boundary.length, k -> edges.end(boundary[k])));
    Map<Integer, TreeMap<Double, Integer>> inserts = new HashMap<>();
    for (int own : boundary) {
      for (int v : new int[] {edges.from(own), edges.to(own)}) {
        Vec3 point = mesh.vertices().get(v);
        int nearest = tree.nearest(point, gap, k -> distance(edges, boundary[k], own, v, point));
        if (nearest >= 0) {
          int h = boundary[nearest];
          inserts
              .computeIfAbsent(h, key -> new TreeMap<>())
              .put(Segments.nearestFraction(edges.start(h), edges.end(h), point), v);
        }
      }
    }
    if (inserts.isEmpty()) {
      return mesh;
    }
    IntStream.Builder corners = IntStream.builder();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int h =
          IntStream.range(3 * face, 3 * face + 3)
              .filter(inserts::containsKey)
              .findFirst()
              .orElse(3 * face);
      int tip = edges.to(Edges.next(h));
      int from = edges.from(h);
      for (int v : inserts.getOrDefault(h, new TreeMap<>()).values()) {
        corners.add(from).add(v).add(tip);
        closed.accept(mesh.vertices().get(v));
        from = v;
      }
      corners.add(from).add(edges.to(h)).add(tip);
    }
    return new Mesh(mesh.vertices(), corners.build().toArray());
  }

  /** How far a vertex of the boundary edge "own" is from an edge that it could be put into. */
  private double distance(Edges edges, int h, int own, int vertex, Vec3 point) {
    Vec3 a = edges.start(h);
    Vec3 b = edges.end(h);
    double fraction = Segments.nearestFraction(a, b, point);
    double distance = a.towards(b, fraction).distance(point);
    double length = edges.length(h);
    boolean alongside =
        Math.abs(b.minus(a).dot(edges.end(own).minus(edges.start(own))))
            > 0.8 * length * edges.length(own);
    boolean inFace =
        edges.from(h) == vertex || edges.to(h) == vertex || edges.to(Edges.next(h)) == vertex;
    boolean fits =
        fraction > 0 && fraction < 1 && distance <= share * Math.max(length, edges.length(own));
    return fits
            && alongside
            && !inFace
            && (mayMeet.test(vertex, edges.from(h)) || mayMeet.test(vertex, edges.to(h)))
        ? distance
        : Double.POSITIVE_INFINITY;
  }
}

package org.coilsmith.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * A mesh whose edges have been halved where it was too coarse. The first vertices are the
 * original's.
 *
 * @param parents for each face, the face of the original that it is part of
 */
public record SplitMesh(Mesh mesh, int[] parents) {
  /** Says how one pass treats the edges of a mesh. */
  @FunctionalInterface
  public interface Rule {
    /** Where to put a new vertex on this half-edge, if it is too long. */
    Optional<Vec3> split(int halfEdge);
  }

  /** The mesh as it is. */
  public static SplitMesh of(Mesh mesh) {
    return new SplitMesh(mesh, IntStream.range(0, mesh.faceCount()).toArray());
  }

  /** Flat faces with no edge longer than this; empty if that takes more than so many vertices. */
  public static Optional<SplitMesh> finerThan(Mesh mesh, double longest, int mostVertices) {
    return of(mesh)
        .split(
            now ->
                h -> {
                  Vec3 from = now.point(h / 3, h % 3);
                  Vec3 to = now.point(h / 3, (h + 1) % 3);
                  return from.distance(to) > longest
                      ? Optional.of(from.towards(to, 0.5))
                      : Optional.empty();
                },
            mostVertices);
  }

  /**
   * Splits until the rule for the mesh so far asks for no more; empty if there is no room for that.
   */
  public Optional<SplitMesh> split(Function<Mesh, Rule> rules, int mostVertices) {
    SplitMesh now = this;
    while (true) {
      SplitMesh next = now.once(rules.apply(now.mesh));
      if (next.mesh.vertexCount() == now.mesh.vertexCount()) {
        return Optional.of(now);
      } else if (next.mesh.vertexCount() > mostVertices) {
        return Optional.empty();
      }
      now = next;
    }
  }

  private SplitMesh once(Rule rule) {
    MeshTopology topology = mesh.topology();
    List<Vec3> vertices = new ArrayList<>(mesh.vertices().stream().toList());
    int[] middles = new int[3 * mesh.faceCount()];
    for (int h = 0; h < middles.length; h++) {
      int twin = topology.twin(h);
      if (twin >= 0 && twin < h) {
        middles[h] = middles[twin];
      } else {
        Optional<Vec3> middle = rule.split(h);
        middles[h] = middle.isPresent() ? vertices.size() : -1;
        middle.ifPresent(vertices::add);
      }
    }
    IntStream.Builder corners = IntStream.builder();
    IntStream.Builder from = IntStream.builder();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int[] own = {mesh.corner(face, 0), mesh.corner(face, 1), mesh.corner(face, 2)};
      for (int[] part : parts(own, Arrays.copyOfRange(middles, 3 * face, 3 * face + 3), vertices)) {
        corners.add(part[0]).add(part[1]).add(part[2]);
        from.add(parents[face]);
      }
    }
    return new SplitMesh(
        new Mesh(Points.of(vertices), corners.build().toArray()), from.build().toArray());
  }

  /** The triangles of a face, given the new vertex on the edge from each corner, or -1. */
  private static List<int[]> parts(int[] c, int[] m, List<Vec3> vertices) {
    if (m[0] >= 0 && m[1] >= 0 && m[2] >= 0) {
      return List.of(
          new int[] {c[0], m[0], m[2]},
          new int[] {c[1], m[1], m[0]},
          new int[] {c[2], m[2], m[1]},
          m);
    }
    // The longest edge goes first, which keeps the angles open.
    Optional<Integer> first =
        IntStream.range(0, 3)
            .filter(k -> m[k] >= 0)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    k -> vertices.get(c[k]).distance(vertices.get(c[(k + 1) % 3]))));
    if (first.isEmpty()) {
      return List.of(c);
    }
    int k = first.get();
    int next = (k + 1) % 3;
    int last = (k + 2) % 3;
    List<int[]> all =
        new ArrayList<>(
            parts(new int[] {c[k], m[k], c[last]}, new int[] {-1, -1, m[last]}, vertices));
    all.addAll(parts(new int[] {m[k], c[next], c[last]}, new int[] {-1, m[next], -1}, vertices));
    return all;
  }
}

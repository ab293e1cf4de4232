package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Halves the surface's triangles until the groove's sides run straight through each. Only longest
 * edges are halved, after Rivara, so the mesh stays conforming and its angles stay wide.
 */
final class Refinement {
  /** A triangle, whose edge k runs from its corner k to the next. */
  static final class Triangle {
    private final int face;
    private final Spot[] corners;
    private final Edge[] edges;
    private boolean halved;
    private @Nullable Tiling tiling;

    private Triangle(int face, Spot[] corners, Edge... edges) {
      this.face = face;
      this.corners = corners;
      this.edges = edges;
    }

    /** The face of the surface that it is part of. */
    int face() {
      return face;
    }

    Spot corner(int k) {
      return corners[k % 3];
    }

    Edge edge(int k) {
      return edges[k % 3];
    }

    Edge longest() {
      Edge longer = edges[0].length() >= edges[1].length() ? edges[0] : edges[1];
      return longer.length() >= edges[2].length() ? longer : edges[2];
    }

    Tiling tiling() {
      return Objects.requireNonNull(tiling);
    }
  }

  private final Groove groove;
  private final List<Spot> vertices;
  private final List<Triangle> triangles = new ArrayList<>();

  Refinement(Mesh surface, Groove groove, Progress progress) {
    this.groove = groove;
    this.vertices = surface.vertices().stream().map(point -> new Spot(point, groove)).toList();
    MeshTopology topology = surface.topology();
    Edge[] edges = new Edge[3 * surface.faceCount()];
    for (int h = 0; h < edges.length; h++) {
      int twin = topology.twin(h);
      edges[h] =
          twin >= 0 && twin < h
              ? edges[twin]
              : new Edge(vertex(topology.from(h)), vertex(topology.to(h)), groove);
    }
    for (int face = 0; face < surface.faceCount(); face++) {
      Spot[] corners = {
        vertex(surface.corner(face, 0)),
        vertex(surface.corner(face, 1)),
        vertex(surface.corner(face, 2))
      };
      add(new Triangle(face, corners, Arrays.copyOfRange(edges, 3 * face, 3 * face + 3)));
    }
    for (int index = 0; index < triangles.size(); index++) {
      progress.checkCancelled();
      Triangle triangle = triangles.get(index);
      if (!triangle.halved) {
        triangle.tiling = Tiling.of(triangle, groove).orElse(null);
      }
      while (triangle.tiling == null && !triangle.halved) {
        halve(longestNear(triangle));
      }
    }
  }

  /** The spot at a vertex of the surface. */
  Spot vertex(int index) {
    return vertices.get(index);
  }

  List<Triangle> triangles() {
    return triangles.stream().filter(triangle -> !triangle.halved).toList();
  }

  /** Climbs to an edge that is the longest of both its triangles. */
  private static Edge longestNear(Triangle start) {
    Edge edge = start.longest();
    int k = 0;
    while (k < edge.triangles().size()) {
      Edge other = edge.triangles().get(k++).longest();
      if (other.length() > edge.length()) {
        edge = other;
        k = 0;
      }
    }
    return edge;
  }

  private void halve(Edge edge) {
    List<Triangle> pair = List.copyOf(edge.triangles());
    int index = Arrays.asList(pair.get(0).edges).indexOf(edge);
    Spot start = pair.get(0).corner(index);
    Spot end = pair.get(0).corner(index + 1);
    Spot middle = new Spot(start.point().towards(end.point(), 0.5), groove);
    Edge[] halves = {new Edge(start, middle, groove), new Edge(middle, end, groove)};
    for (int side = 0; side < pair.size(); side++) {
      Triangle whole = pair.get(side);
      whole.halved = true;
      whole.tiling = null;
      for (Edge own : whole.edges) {
        own.triangles().remove(whole);
      }
      int k = Arrays.asList(whole.edges).indexOf(edge);
      Spot apex = whole.corner(k + 2);
      Edge median = new Edge(middle, apex, groove);
      add(
          new Triangle(
              whole.face,
              new Spot[] {whole.corner(k), middle, apex},
              halves[side],
              median,
              whole.edge(k + 2)));
      add(
          new Triangle(
              whole.face,
              new Spot[] {middle, whole.corner(k + 1), apex},
              halves[1 - side],
              whole.edge(k + 1),
              median));
    }
  }

  private void add(Triangle triangle) {
    triangles.add(triangle);
    for (Edge edge : triangle.edges) {
      edge.triangles().add(triangle);
    }
  }
}

package org.coilsmith.argyris;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.physics.api.SheetBasis;

/**
 * The unknowns of an Argyris stream function: its value, slope and curvature at each vertex, and
 * its slope across each edge. No current leaves the surface, so on a boundary only those remain
 * that keep the function constant along it. Derivatives are scaled by the edges' lengths, which
 * puts every unknown in amperes.
 */
final class ArgyrisUnknowns {
  /** Boundary edges that turn by less than this, in radians, are in line. */
  private static final double STRAIGHT = 1e-4;

  /**
   * An unknown at a vertex.
   *
   * @param jet what one ampere of it gives psi, psi_u, psi_v, psi_uu, psi_uv and psi_vv there
   */
  record AtVertex(int unknown, double[] jet) {}

  private final List<List<AtVertex>> vertices = new ArrayList<>();
  private final int[] edges;
  private int count;

  ArgyrisUnknowns(Mesh mesh, List<Plane> planes) {
    MeshTopology topology = mesh.topology();
    SheetBasis values = new SheetBasis(mesh, 1);
    count = values.size();
    edges = new int[3 * mesh.faceCount()];
    double[] scales = new double[mesh.vertexCount()];
    List<List<Vec3>> rims =
        Stream.<List<Vec3>>generate(ArrayList::new).limit(scales.length).toList();
    for (int h = 0; h < edges.length; h++) {
      int twin = topology.twin(h);
      edges[h] = twin >= 0 && twin < h ? edges[twin] : count++;
      Vec3 step = mesh.vertices().get(topology.to(h)).minus(mesh.vertices().get(topology.from(h)));
      for (int vertex : new int[] {topology.from(h), topology.to(h)}) {
        scales[vertex] = Math.max(scales[vertex], step.norm());
        if (twin < 0) {
          rims.get(vertex).add(step.unit());
        }
      }
    }
    for (int vertex = 0; vertex < scales.length; vertex++) {
      List<AtVertex> here = new ArrayList<>();
      if (values.unknownOf(vertex) >= 0) {
        here.add(new AtVertex(values.unknownOf(vertex), new double[] {1, 0, 0, 0, 0, 0}));
      }
      for (double[] jet :
          derivatives(
              rims.get(vertex), planes.get(topology.componentOf(vertex)), 1 / scales[vertex])) {
        here.add(new AtVertex(count++, jet));
      }
      vertices.add(here);
    }
  }

  int count() {
    return count;
  }

  List<AtVertex> atVertex(int vertex) {
    return vertices.get(vertex);
  }

  /** The unknown of the slope across a half-edge, which its twin shares. */
  int ofEdge(int halfEdge) {
    return edges[halfEdge];
  }

  /**
   * The free derivatives at a vertex, given the directions of the boundary edges that meet there.
   */
  private static List<double[]> derivatives(List<Vec3> rim, Plane plane, double scale) {
    if (rim.isEmpty()) {
      Vec3 u = plane.u().times(scale);
      Vec3 v = plane.v().times(scale);
      return List.of(
          slope(u, plane),
          slope(v, plane),
          curvature(u, u, plane),
          curvature(u, v, plane),
          curvature(v, v, plane));
    }
    if (rim.size() > 2) {
      return List.of();
    }
    Vec3 across = plane.normal().cross(rim.get(0)).times(scale);
    if (rim.get(0).cross(rim.get(1)).norm() < STRAIGHT) {
      return List.of(
          slope(across, plane),
          curvature(across, across, plane),
          curvature(across, rim.get(0).times(scale), plane));
    }
    return List.of(curvature(across, plane.normal().cross(rim.get(1)).times(scale), plane));
  }

  /** The jet of a . r. */
  private static double[] slope(Vec3 a, Plane plane) {
    return new double[] {0, a.dot(plane.u()), a.dot(plane.v()), 0, 0, 0};
  }

  /** The jet of (a . r) (b . r). */
  private static double[] curvature(Vec3 a, Vec3 b, Plane plane) {
    double au = a.dot(plane.u());
    double av = a.dot(plane.v());
    double bu = b.dot(plane.u());
    double bv = b.dot(plane.v());
    return new double[] {0, 0, 0, 2 * au * bu, au * bv + av * bu, 2 * av * bv};
  }
}

package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** The meshes that bound the simple regions. Their normals point outwards. */
final class Outlines {
  private static final int AROUND = 64;
  private static final int LATITUDES = 32;

  private Outlines() {}

  /** The sphere of radius 1. */
  static Mesh sphere() {
    return revolved(
        IntStream.rangeClosed(0, LATITUDES)
            .mapToObj(
                k ->
                    new Vec3(
                        k % LATITUDES == 0 ? 0 : Math.sin(Math.PI * k / LATITUDES),
                        0,
                        -Math.cos(Math.PI * k / LATITUDES)))
            .toList());
  }

  /** A profile of radius x and height z, turned about z; a radius of 0 is a pole. */
  static Mesh revolved(List<Vec3> profile) {
    List<Vec3> vertices = new ArrayList<>();
    int[][] rings = new int[profile.size()][AROUND];
    for (int row = 0; row < rings.length; row++) {
      Vec3 p = profile.get(row);
      for (int k = 0; k < AROUND; k++) {
        if (k == 0 || p.x() > 0) {
          vertices.add(
              new Vec3(
                  p.x() * Math.cos(2 * Math.PI * k / AROUND),
                  p.x() * Math.sin(2 * Math.PI * k / AROUND),
                  p.z()));
        }
        rings[row][k] = vertices.size() - 1;
      }
    }
    IntStream.Builder corners = IntStream.builder();
    for (int row = 1; row < rings.length; row++) {
      for (int k = 0; k < AROUND; k++) {
        int next = (k + 1) % AROUND;
        fan(
            IntStream.of(rings[row - 1][k], rings[row - 1][next], rings[row][next], rings[row][k])
                .distinct()
                .toArray(),
            corners);
      }
    }
    return new Mesh(Points.of(vertices), corners.build().toArray());
  }

  /** Stretches the polygons that {@link #revolved} makes into their circles. */
  static Vec3 rounded(Vec3 p) {
    double sector = 2 * Math.PI / AROUND;
    double fromMiddle = Math.IEEEremainder(Math.atan2(p.y(), p.x()) - sector / 2, sector);
    double factor = Math.cos(fromMiddle) / Math.cos(sector / 2);
    return new Vec3(factor * p.x(), factor * p.y(), p.z());
  }

  /** A box about the origin. */
  static Mesh box(Vec3 size) {
    Points vertices =
        Points.generate(
            8,
            k ->
                new Vec3(
                    ((k & 1) - 0.5) * size.x(),
                    ((k >> 1 & 1) - 0.5) * size.y(),
                    ((k >> 2) - 0.5) * size.z()));
    IntStream.Builder corners = IntStream.builder();
    for (int[] side :
        new int[][] {
          {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
        }) {
      fan(side, corners);
    }
    return new Mesh(vertices, corners.build().toArray());
  }

  /**
   * The part of a convex outline below a plane, perhaps nothing.
   *
   * @param height above the plane
   * @param cap whether to close the opening
   */
  static Mesh clipped(Mesh outline, ToDoubleFunction<Vec3> height, boolean cap) {
    // Just off the plane, so that no vertex lies exactly in it.
    double lift = 1e-9 * outline.vertices().bounds().diagonal();
    double[] above =
        outline.vertices().stream().mapToDouble(p -> height.applyAsDouble(p) - lift).toArray();
    List<Vec3> vertices = new ArrayList<>();
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    IntStream.Builder corners = IntStream.builder();
    for (int face = 0; face < outline.faceCount(); face++) {
      List<List<Integer>> kept = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        int a = outline.corner(face, k);
        int b = outline.corner(face, (k + 1) % 3);
        if (above[a] < 0) {
          kept.add(List.of(a, a));
        }
        if ((above[a] < 0) != (above[b] < 0)) {
          kept.add(List.of(Math.min(a, b), Math.max(a, b)));
        }
      }
      fan(
          kept.stream()
              .mapToInt(
                  edge ->
                      numbers.computeIfAbsent(
                          edge,
                          key -> {
                            int a = key.get(0);
                            int b = key.get(1);
                            vertices.add(
                                outline
                                    .vertices()
                                    .get(a)
                                    .towards(
                                        outline.vertices().get(b),
                                        a == b ? 0 : above[a] / (above[a] - above[b])));
                            return vertices.size() - 1;
                          }))
              .toArray(),
          corners);
    }
    Mesh open = new Mesh(Points.of(vertices), corners.build().toArray());
    return cap ? capped(open) : open;
  }

  private static Mesh capped(Mesh open) {
    List<Points> vertices = new ArrayList<>(List.of(open.vertices()));
    IntStream.Builder corners = IntStream.builder();
    IntStream.of(open.corners()).forEach(corners);
    for (int[] loop : open.topology().boundaryLoops()) {
      int centre = open.vertexCount() + vertices.size() - 1;
      vertices.add(Points.of(open.vertices().select(loop).centroid()));
      for (int k = 0; k < loop.length; k++) {
        corners.add(centre).add(loop[(k + 1) % loop.length]).add(loop[k]);
      }
    }
    return new Mesh(Points.concat(vertices), corners.build().toArray());
  }

  private static void fan(int[] polygon, IntStream.Builder corners) {
    for (int k = 2; k < polygon.length; k++) {
      corners.add(polygon[0]).add(polygon[k - 1]).add(polygon[k]);
    }
  }
}

package org.coilsmith.argyris;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * A mesh with each triangle cut into equal smaller ones, which keep their order.
 *
 * @param parts the pieces that each edge is cut into
 * @param parentOf for each vertex, a coarse face that it lies on
 */
record Subdivision(Mesh mesh, int parts, int[] parentOf) {
  static Subdivision of(Mesh coarse, int parts) {
    Map<Map<Integer, Integer>, Integer> numbers = new HashMap<>();
    List<Vec3> points = new ArrayList<>();
    IntStream.Builder parents = IntStream.builder();
    IntStream.Builder corners = IntStream.builder();
    for (int face = 0; face < coarse.faceCount(); face++) {
      int[][] grid = new int[parts + 1][parts + 1];
      for (int i = 0; i <= parts; i++) {
        for (int j = 0; i + j <= parts; j++) {
          // Named by its shares of the coarse vertices, a point on an edge is found from both
          // sides.
          Map<Integer, Integer> shares =
              new TreeMap<>(
                  Map.of(
                      coarse.corner(face, 0),
                      parts - i - j,
                      coarse.corner(face, 1),
                      i,
                      coarse.corner(face, 2),
                      j));
          shares.values().removeIf(share -> share == 0);
          grid[i][j] = numbers.computeIfAbsent(shares, unused -> points.size());
          if (grid[i][j] == points.size()) {
            points.add(
                shares.entrySet().stream()
                    .map(
                        share ->
                            coarse
                                .vertices()
                                .get(share.getKey())
                                .times((double) share.getValue() / parts))
                    .reduce(Vec3.ZERO, Vec3::plus));
            parents.add(face);
          }
        }
      }
      addFaces(grid, corners);
    }
    return new Subdivision(
        new Mesh(Points.of(points), corners.build().toArray()), parts, parents.build().toArray());
  }

  /** The coarse face that a fine one is part of. */
  int parentOfFace(int face) {
    return face / (parts * parts);
  }

  private static void addFaces(int[][] grid, IntStream.Builder corners) {
    int parts = grid.length - 1;
    for (int i = 0; i < parts; i++) {
      for (int j = 0; i + j < parts; j++) {
        corners.add(grid[i][j]).add(grid[i + 1][j]).add(grid[i][j + 1]);
        if (i + j + 1 < parts) {
          corners.add(grid[i + 1][j]).add(grid[i + 1][j + 1]).add(grid[i][j + 1]);
        }
      }
    }
  }
}

package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Builds a surface from a series of rings. Each ring has a multiple of four vertices, or one at a
 * pole. One quadrant is triangulated and mirrored into the others, so that the mesh has the
 * symmetry of the shape and a symmetric target gives a symmetric coil.
 */
final class Rings {
  private final List<Vec3> vertices = new ArrayList<>();
  private final List<Ring> rings = new ArrayList<>();
  private final IntStream.Builder corners = IntStream.builder();

  private record Ring(int first, int count) {
    /** The vertex so many steps into a quadrant; odd quadrants are walked backwards. */
    int vertex(int quadrant, int step) {
      int perQuadrant = count / 4;
      return first
          + (quadrant * perQuadrant + (quadrant % 2 == 0 ? step : perQuadrant - step)) % count;
    }
  }

  /** Adds a ring. Normals point outwards if it runs anticlockwise about the way the rings go. */
  void add(List<Vec3> points) {
    Ring ring = new Ring(vertices.size(), points.size());
    vertices.addAll(points);
    if (!rings.isEmpty()) {
      stitch(rings.get(rings.size() - 1), ring);
    }
    rings.add(ring);
  }

  /** Joins the last ring to the first. */
  void close() {
    stitch(rings.get(rings.size() - 1), rings.get(0));
  }

  Mesh build() {
    return new Mesh(Points.of(vertices), corners.build().toArray());
  }

  private void stitch(Ring lower, Ring upper) {
    int lowerSteps = lower.count() / 4;
    int upperSteps = upper.count() / 4;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int i = 0;
      int j = 0;
      while (i < lowerSteps || j < upperSteps) {
        // The ring whose next edge has its middle first advances; ties alternate the diagonals.
        long lead = (2L * i + 1) * upperSteps - (2L * j + 1) * lowerSteps;
        boolean alongUpper =
            i == lowerSteps
                || (j < upperSteps
                    && (lead == 0 ? (Math.min(i, j) + rings.size()) % 2 == 0 : lead > 0));
        int from = lower.vertex(quadrant, i);
        int to = upper.vertex(quadrant, j);
        int next = alongUpper ? upper.vertex(quadrant, ++j) : lower.vertex(quadrant, ++i);
        boolean mirrored = quadrant % 2 == 1;
        corners.add(from).add(mirrored ? to : next).add(mirrored ? next : to);
      }
    }
  }
}

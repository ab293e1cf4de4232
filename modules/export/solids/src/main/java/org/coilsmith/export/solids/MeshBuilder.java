package org.coilsmith.export.solids;

import java.util.Arrays;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Collects the vertices and triangles of a mesh. */
final class MeshBuilder {
  private double[] xyz = new double[3 * 1024];
  private int[] corners = new int[3 * 1024];
  private int vertexCount;
  private int cornerCount;

  /** Adds a vertex and returns its index. */
  int vertex(Vec3 point) {
    if (3 * vertexCount == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * xyz.length);
    }
    xyz[3 * vertexCount] = point.x();
    xyz[3 * vertexCount + 1] = point.y();
    xyz[3 * vertexCount + 2] = point.z();
    return vertexCount++;
  }

  /** Anticlockwise, seen from outside. */
  void triangle(int a, int b, int c) {
    if (cornerCount == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    corners[cornerCount++] = a;
    corners[cornerCount++] = b;
    corners[cornerCount++] = c;
  }

  /** A convex polygon, as a fan from its first corner. */
  void polygon(int... ring) {
    for (int k = 2; k < ring.length; k++) {
      triangle(ring[0], ring[k - 1], ring[k]);
    }
  }

  Mesh build() {
    return new Mesh(
        Points.ofCoordinates(Arrays.copyOf(xyz, 3 * vertexCount)),
        Arrays.copyOf(corners, cornerCount));
  }
}

package org.coilsmith.ide.viewer.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Meshes, points and lines as batches. */
final class Shapes {
  /** The cosine beyond which an edge is shaded as a crease. */
  private static final double SMOOTH = 0.9;

  private Shapes() {}

  /** A surface, with a value for each face and corner vertex. */
  static Batch surface(Mesh mesh, java.util.function.ToDoubleBiFunction<Integer, Integer> value) {
    Points normals = mesh.vertexNormals();
    Batch.Builder batch = new Batch.Builder();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Vec3 flat = mesh.normal(face);
      for (int k = 0; k < 3; k++) {
        int vertex = mesh.corner(face, k);
        Vec3 smooth = normals.get(vertex);
        batch.index(
            batch.vertex(
                mesh.vertices().get(vertex),
                smooth.dot(flat) > SMOOTH ? smooth : flat,
                value.applyAsDouble(face, vertex)));
      }
    }
    return batch.build(Batch.Kind.TRIANGLES, Double.NaN);
  }

  static Batch surface(Mesh mesh) {
    return surface(mesh, (face, vertex) -> Double.NaN);
  }

  static Batch edges(Mesh mesh) {
    Batch.Builder batch = new Batch.Builder();
    mesh.vertices().stream().forEach(point -> batch.vertex(point, Vec3.ZERO, Double.NaN));
    IntStream.range(0, 3 * mesh.faceCount())
        .mapToLong(
            h -> {
              int from = mesh.corner(h / 3, h % 3);
              int to = mesh.corner(h / 3, (h + 1) % 3);
              return ((long) Math.min(from, to) << 32) | Math.max(from, to);
            })
        .distinct()
        .forEach(
            edge -> {
              batch.index((int) (edge >> 32));
              batch.index((int) edge);
            });
    return batch.build(Batch.Kind.LINES, Double.NaN);
  }

  static Batch points(Points points) {
    Batch.Builder batch = new Batch.Builder();
    points.stream().forEach(point -> batch.index(batch.vertex(point, Vec3.ZERO, Double.NaN)));
    return batch.build(Batch.Kind.POINTS, Double.NaN);
  }

  /** Polylines one pixel wide. */
  static Batch lines(List<Points> lines) {
    Batch.Builder batch = new Batch.Builder();
    for (Points line : lines) {
      for (int i = 0; i < line.size(); i++) {
        int vertex = batch.vertex(line.get(i), Vec3.ZERO, Double.NaN);
        if (i > 0) {
          batch.index(vertex - 1);
          batch.index(vertex);
        }
      }
    }
    return batch.build(Batch.Kind.LINES, Double.NaN);
  }
}

package org.coilsmith.ide.viewer.scene;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Meshes, points and lines as batches. */
final class Shapes {
  /** The cosine beyond which an edge is shaded as a crease. */
  private static final double SMOOTH = 0.9;

  /** A slider's results share their meshes, which are then neither built nor uploaded again. */
  private static final Map<Mesh, Batch> SURFACES =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  private static final Map<Mesh, Batch> EDGES =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  private Shapes() {}

  /** A surface, with a value for each face and corner vertex. */
  static Batch surface(Mesh mesh, java.util.function.ToDoubleBiFunction<Integer, Integer> value) {
    return surface(mesh)
        .withValues(corner -> value.applyAsDouble(corner / 3, mesh.corner(corner / 3, corner % 3)));
  }

  static Batch surface(Mesh mesh) {
    return SURFACES.computeIfAbsent(mesh, Shapes::shade);
  }

  /** Three vertices for each face, in order. */
  private static Batch shade(Mesh mesh) {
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
                Double.NaN));
      }
    }
    return batch.build(Batch.Kind.TRIANGLES, Double.NaN);
  }

  static Batch edges(Mesh mesh) {
    return EDGES.computeIfAbsent(mesh, Shapes::trace);
  }

  private static Batch trace(Mesh mesh) {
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

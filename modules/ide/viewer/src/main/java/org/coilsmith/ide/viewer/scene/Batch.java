package org.coilsmith.ide.viewer.scene;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;

/**
 * Geometry as it is uploaded, once.
 *
 * @param vertices {@link #STRIDE} numbers each: position in metres, normal, value
 * @param radius of tubes, in metres, so that thin ones can be widened to be seen; else NaN
 */
public record Batch(Kind kind, float[] vertices, int[] indices, double radius) {
  public static final int STRIDE = 7;

  /** What the indices make. */
  public enum Kind {
    TRIANGLES,
    LINES,
    POINTS
  }

  public int vertexCount() {
    return vertices.length / STRIDE;
  }

  public Vec3 position(int vertex) {
    return new Vec3(
        vertices[STRIDE * vertex], vertices[STRIDE * vertex + 1], vertices[STRIDE * vertex + 2]);
  }

  public double value(int vertex) {
    return vertices[STRIDE * vertex + 6];
  }

  /** The same shape with another value at each vertex. */
  Batch withValues(IntToDoubleFunction value) {
    float[] changed = vertices.clone();
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      changed[STRIDE * vertex + 6] = (float) value.applyAsDouble(vertex);
    }
    return new Batch(kind, changed, indices, radius);
  }

  /** Only the shapes at some vertices. No shape may have one of those and one of the others. */
  Batch only(IntPredicate vertex) {
    return new Batch(kind, vertices, Arrays.stream(indices).filter(vertex).toArray(), radius);
  }

  /** Collects vertices and indices. */
  static final class Builder {
    private float[] vertices = new float[64 * STRIDE];
    private final IntStream.Builder indices = IntStream.builder();
    private int count;

    int count() {
      return count;
    }

    /** Adds a vertex and returns its index. */
    int vertex(Vec3 position, Vec3 normal, double value) {
      if (STRIDE * count == vertices.length) {
        vertices = Arrays.copyOf(vertices, 2 * vertices.length);
      }
      for (int k = 0; k < 3; k++) {
        vertices[STRIDE * count + k] = (float) position.get(k);
        vertices[STRIDE * count + 3 + k] = (float) normal.get(k);
      }
      vertices[STRIDE * count + 6] = (float) value;
      return count++;
    }

    void index(int vertex) {
      indices.add(vertex);
    }

    /** Two triangles, the corners being in order around them. */
    void quad(int a, int b, int c, int d) {
      indices.add(a).add(b).add(c).add(a).add(c).add(d);
    }

    Batch build(Kind kind, double radius) {
      return new Batch(
          kind, Arrays.copyOf(vertices, STRIDE * count), indices.build().toArray(), radius);
    }
  }
}

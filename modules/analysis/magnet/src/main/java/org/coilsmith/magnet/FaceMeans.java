package org.coilsmith.magnet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;

/**
 * Averages a field over each face of a mesh, at more points the nearer its source is.
 *
 * <p>A face is cut into d² equal triangles, and the mean is that of their centroids.
 */
public final class FaceMeans {
  /** Bounds d, and so the work to 16 points a face, however near the current comes. */
  private static final int MOST_DIVISIONS = 4;

  /** Faces that are sampled at a time, which bounds the memory. */
  private static final int CHUNK = 512;

  /**
   * A piece's side is at most so many times its distance from the current. Less is more exact, for
   * more points.
   */
  private static final double SIDE_OVER_DISTANCE = 1.5;

  private final Points samples;

  /** Where each face's samples start, and last where they all end. */
  private final int[] starts;

  /**
   * Chooses the points.
   *
   * @param distance from anywhere to the nearest current, in metres
   */
  public FaceMeans(Mesh mesh, ToDoubleFunction<Vec3> distance) {
    List<Vec3> points = new ArrayList<>();
    starts = new int[mesh.faceCount() + 1];
    for (int face = 0; face < mesh.faceCount(); face++) {
      double side = Math.sqrt(2 * mesh.area(face));
      double wanted =
          Math.ceil(side / (SIDE_OVER_DISTANCE * distance.applyAsDouble(mesh.centroid(face))));
      addCentroids(mesh, face, (int) Math.max(1, Math.min(MOST_DIVISIONS, wanted)), points);
      starts[face + 1] = points.size();
    }
    samples = Points.of(points);
  }

  /** One row for each face: the mean of the rows that the function gives for points on it. */
  public Matrix of(int columns, Function<Points, Matrix> rowsAt) {
    int faces = starts.length - 1;
    Matrix means = Matrix.zeros(faces, columns);
    for (int first = 0; first < faces; first += CHUNK) {
      int last = Math.min(faces, first + CHUNK);
      Matrix rows =
          rowsAt.apply(samples.select(IntStream.range(starts[first], starts[last]).toArray()));
      for (int face = first; face < last; face++) {
        double share = 1.0 / (starts[face + 1] - starts[face]);
        for (int k = starts[face]; k < starts[face + 1]; k++) {
          for (int column = 0; column < columns; column++) {
            means.data()[face * columns + column] += share * rows.get(k - starts[first], column);
          }
        }
      }
    }
    return means;
  }

  /** The centroids of the equal triangles that cutting each side into so many parts makes. */
  private static void addCentroids(Mesh mesh, int face, int divisions, List<Vec3> points) {
    Vec3 origin = mesh.point(face, 0);
    Vec3 u = mesh.point(face, 1).minus(origin).times(1.0 / divisions);
    Vec3 v = mesh.point(face, 2).minus(origin).times(1.0 / divisions);
    for (int i = 0; i < divisions; i++) {
      for (int j = 0; i + j < divisions; j++) {
        points.add(origin.plus(i + 1.0 / 3, u).plus(j + 1.0 / 3, v));
        if (i + j + 1 < divisions) {
          points.add(origin.plus(i + 2.0 / 3, u).plus(j + 2.0 / 3, v));
        }
      }
    }
  }
}

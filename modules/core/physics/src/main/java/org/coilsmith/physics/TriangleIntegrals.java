package org.coilsmith.physics;

import java.util.Arrays;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The closed-form integrals of one triangle at a time, seen from a block of points. The integral of
 * R/|R|^3 is the normal times the solid angle, plus each edge's outward normal times its integral.
 *
 * <p>With R running from the triangle to the point:
 *
 * <pre>
 * ∫ R / |R|³ dA = n Ω + Σ mₖ Eₖ
 * ∫ 1 / |R| dA = Σ dₖ Eₖ − h Ω
 * </pre>
 *
 * <p>Eₖ is the integral of 1/|R| along edge k, mₖ its outward normal and dₖ the distance to its
 * line along mₖ. The height h and the solid angle Ω are positive on the side of n. Distances and
 * edge integrals are held as [3][point]. Series give them for all points at once, and the near
 * points are then redone with the logarithm and the arc tangent.
 */
public final class TriangleIntegrals {
  /**
   * Points in one task. More fill the vector loops better, but each task holds a whole block of
   * rows.
   */
  private static final int BLOCK = 64;

  /** From this many edge lengths away, the kernels' series are exact. */
  private static final double SERIES_DISTANCE = 3;

  /**
   * A height below about this share of the longest edge is rounding, whose sign must not choose a
   * side.
   */
  private static final double IN_PLANE = 1e-10;

  private final Columns points;
  private final double[][] distances;
  private final double[][] edges;
  private final double[] heights;
  private final double[] denominators;
  private final double[] angles;

  /** Adds what one triangle gives to the columns of a block, each an array over its points. */
  @FunctionalInterface
  public interface Contribution {
    void add(int face, TriangleIntegrals integrals, double[][] columns);
  }

  private TriangleIntegrals(Columns points) {
    int length = points.length();
    this.points = points;
    distances = new double[3][length];
    edges = new double[3][length];
    heights = new double[length];
    denominators = new double[length];
    angles = new double[length];
  }

  /** A matrix with one row for each point, summed over the triangles on all cores. */
  public static Matrix rows(
      Triangle[] triangles,
      Points points,
      int columnCount,
      Progress progress,
      Contribution contribution) {
    Matrix result = Matrix.zeros(points.size(), columnCount);
    Parallel.forEach(
        (points.size() + BLOCK - 1) / BLOCK,
        progress,
        block -> {
          int from = block * BLOCK;
          int count = Math.min(BLOCK, points.size() - from);
          TriangleIntegrals integrals =
              new TriangleIntegrals(Columns.of(points, from, from + count));
          double[][] columns = new double[columnCount][integrals.angles.length];
          for (int face = 0; face < triangles.length; face++) {
            integrals.evaluate(triangles[face]);
            contribution.add(face, integrals, columns);
          }
          transposeInto(columns, count, result.data(), from * columnCount);
        });
    return result;
  }

  private static void transposeInto(double[][] columns, int rows, double[] data, int offset) {
    for (int first = 0; first < columns.length; first += BLOCK) {
      int last = Math.min(columns.length, first + BLOCK);
      for (int i = 0; i < rows; i++) {
        for (int j = first; j < last; j++) {
          data[offset + i * columns.length + j] = columns[j][i];
        }
      }
    }
  }

  /** Adds the integral of R/|R|^3, dotted with a vector. R points away from the triangle. */
  public void addGradient(Triangle triangle, Vec3 along, double[] sum) {
    addPair(
        along.dot(triangle.outward()[0]),
        edges[0],
        along.dot(triangle.outward()[1]),
        edges[1],
        sum);
    addPair(along.dot(triangle.outward()[2]), edges[2], along.dot(triangle.normal()), angles, sum);
  }

  /** The integral of 1/|R| at each point. */
  public double[] potentials(Triangle triangle) {
    double[] result = new double[angles.length];
    for (int i = 0; i < result.length; i++) {
      Vec3 point = points.get(i);
      result[i] = -heights[i] / (2 * triangle.area()) * angles[i];
      for (int k = 0; k < 3; k++) {
        result[i] +=
            triangle.outward()[k].dot(triangle.corners()[(k + 1) % 3].minus(point)) * edges[k][i];
      }
    }
    return result;
  }

  private void evaluate(Triangle triangle) {
    for (int k = 0; k < 3; k++) {
      Vec3 corner = triangle.corners()[k];
      SimpleLoops.distances(points, corner.x(), corner.y(), corner.z(), distances[k]);
    }
    for (int k = 0; k < 3; k++) {
      SimpleLoops.edgeIntegrals(
          distances[(k + 1) % 3], distances[(k + 2) % 3], triangle.lengths()[k], edges[k]);
    }
    scaledHeights(triangle);
    angleDenominators(triangle);
    SimpleLoops.solidAngles(heights, denominators, angles);
    double near = SERIES_DISTANCE * triangle.longestEdge();
    double[] fromFirst = distances[0];
    for (int i = 0; i < fromFirst.length; i++) {
      if (fromFirst[i] < near) {
        evaluateNear(triangle, i);
      }
    }
  }

  private void evaluateNear(Triangle triangle, int i) {
    for (int k = 0; k < 3; k++) {
      edges[k][i] =
          Triangle.edgeIntegral(
              distances[(k + 1) % 3][i], distances[(k + 2) % 3][i], triangle.lengths()[k]);
    }
    // On the triangle itself, this takes the mean of the two sides.
    boolean inPlane = Math.abs(heights[i]) < IN_PLANE * triangle.area() * triangle.longestEdge();
    angles[i] = inPlane ? 0 : 2 * Math.atan2(heights[i], denominators[i]);
  }

  // The loops below are kept small, since the JIT vectorises only those.

  /** Each point's height over the plane, times twice the area. */
  private void scaledHeights(Triangle triangle) {
    Vec3 normal = triangle.normal().times(2 * triangle.area());
    Arrays.fill(heights, -normal.dot(triangle.corners()[0]));
    addPair(normal.x(), points.x(), normal.y(), points.y(), heights);
    Vectors.addScaled(heights, normal.z(), points.z());
  }

  /** As {@link Triangle#angleDenominator}, rearranged. */
  private void angleDenominators(Triangle triangle) {
    double[] r0 = distances[0];
    double[] r1 = distances[1];
    double[] r2 = distances[2];
    double[] out = denominators;
    for (int i = 0; i < out.length; i++) {
      out[i] = 0.5 * (r0[i] + r1[i]) * (r1[i] + r2[i]) * (r2[i] + r0[i]);
    }
    double[] l = triangle.lengths();
    addPair(-0.5 * l[0] * l[0], r0, -0.5 * l[1] * l[1], r1, out);
    Vectors.addScaled(out, -0.5 * l[2] * l[2], r2);
  }

  private static void addPair(double a, double[] first, double b, double[] second, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i];
    }
  }
}

package org.coilsmith.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Neighbouring triangles with the currents of some functions on them, and a few points that stand
 * for them from afar. The points' currents come from interpolating with a kernel that is as smooth
 * as a distant source's potential.
 *
 * @param functions the columns that carry current here
 * @param moments for each triangle, the current density times the area: by axis, then by function
 * @param proxyMoments the same for each of the proxies
 */
record TriangleCluster(
    Vec3 centre,
    double radius,
    int[] functions,
    Matrix moments,
    Points proxies,
    Matrix proxyMoments) {
  /** They interpolate about as well as the polynomials of the fifth degree in a plane. */
  private static final int PROXIES = 24;

  /** The kernel's width, in radii. */
  private static final double WIDTH = 3;

  private static final double RIDGE = 1e-13;

  /**
   * The cluster of some triangles.
   *
   * @param rows for each corner of each, the row of the basis; -1 where the stream function is zero
   */
  static TriangleCluster of(Triangle[] triangles, int[] rows, SparseMatrix basis) {
    int[] functions =
        IntStream.of(rows)
            .filter(row -> row >= 0)
            .flatMap(row -> IntStream.range(basis.start(row), basis.start(row + 1)))
            .map(basis::column)
            .sorted()
            .distinct()
            .toArray();
    int count = functions.length;
    Matrix moments = Matrix.zeros(triangles.length, 3 * count);
    for (int corner = 0; corner < rows.length; corner++) {
      Vec3 moment = triangles[corner / 3].edge(corner % 3).times(0.5);
      int row = rows[corner];
      for (int k = row < 0 ? 0 : basis.start(row); row >= 0 && k < basis.start(row + 1); k++) {
        int first = corner / 3 * 3 * count + Arrays.binarySearch(functions, basis.column(k));
        for (int axis = 0; axis < 3; axis++) {
          moments.data()[first + axis * count] += basis.value(k) * moment.get(axis);
        }
      }
    }
    Points corners = Points.generate(rows.length, k -> triangles[k / 3].corners()[k % 3]);
    Vec3 centre = corners.bounds().centre();
    double radius = corners.stream().mapToDouble(centre::distance).max().orElse(0);
    Points proxies = spread(Points.generate(triangles.length, k -> triangles[k].centroid()));
    return new TriangleCluster(
        centre,
        radius,
        functions,
        moments,
        proxies,
        shares(triangles, proxies, WIDTH * radius).times(moments));
  }

  /** Each is the point furthest from those before it. */
  private static Points spread(Points all) {
    int[] chosen = new int[Math.min(PROXIES, all.size())];
    double[] distances = Vectors.filled(all.size(), Double.POSITIVE_INFINITY);
    for (int k = 1; k < chosen.length; k++) {
      Vec3 last = all.get(chosen[k - 1]);
      for (int i = 0; i < distances.length; i++) {
        distances[i] = Math.min(distances[i], all.get(i).distance(last));
        chosen[k] = distances[i] > distances[chosen[k]] ? i : chosen[k];
      }
    }
    return all.select(chosen);
  }

  /** Proxies by triangles. The middles of a triangle's edges give its mean to the second order. */
  private static Matrix shares(Triangle[] triangles, Points proxies, double width) {
    int count = proxies.size();
    Matrix among = Matrix.zeros(count, count);
    Matrix towards = Matrix.zeros(count, triangles.length);
    for (int p = 0; p < count; p++) {
      Vec3 proxy = proxies.get(p);
      for (int q = 0; q < count; q++) {
        among.data()[p * count + q] = kernel(proxy, proxies.get(q), width) + (p == q ? RIDGE : 0);
      }
      for (int t = 0; t < triangles.length; t++) {
        Vec3[] corners = triangles[t].corners();
        for (int k = 0; k < 3; k++) {
          towards.data()[p * triangles.length + t] +=
              kernel(proxy, corners[k].towards(corners[(k + 1) % 3], 0.5), width) / 3;
        }
      }
    }
    return among.solve(towards);
  }

  /** The constant keeps the total current. */
  private static double kernel(Vec3 a, Vec3 b, double width) {
    Vec3 apart = a.minus(b);
    return 1 + width / Math.sqrt(apart.dot(apart) + width * width);
  }
}

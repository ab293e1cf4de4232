package org.coilsmith.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/**
 * A flat triangle with what its closed-form integrals need. Edge k lies opposite corner k.
 *
 * @param outward for each edge, its unit normal in the plane, pointing out
 */
public record Triangle(Vec3[] corners, Vec3 normal, double area, double[] lengths, Vec3[] outward) {
  /**
   * Below this share of a corner's distance, a height is rounding and the solid angle is skipped.
   */
  private static final double IN_PLANE = 1e-12;

  /**
   * The least denominator of that logarithm over the length: about its rounding. It keeps a point
   * on the edge finite.
   */
  private static final double ON_EDGE = 1e-15;

  /** Radon's seven-point rule: two barycentric coordinates and a weight. */
  private static final double[][] RULE = radon();

  public static Triangle[] allOf(Mesh mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToObj(face -> of(mesh, face))
        .toArray(Triangle[]::new);
  }

  private static Triangle of(Mesh mesh, int face) {
    Vec3[] corners = {mesh.point(face, 0), mesh.point(face, 1), mesh.point(face, 2)};
    Triangle triangle =
        new Triangle(corners, mesh.normal(face), mesh.area(face), new double[3], new Vec3[3]);
    for (int k = 0; k < 3; k++) {
      triangle.lengths[k] = triangle.edge(k).norm();
      triangle.outward[k] = triangle.edge(k).cross(triangle.normal).unit();
    }
    return triangle;
  }

  public Vec3 edge(int k) {
    return corners[(k + 2) % 3].minus(corners[(k + 1) % 3]);
  }

  /** The current density, in A/m, of a stream function of 1 A at one corner and 0 at the others. */
  public Vec3 density(int corner) {
    return edge(corner).times(0.5 / area);
  }

  public Vec3 centroid() {
    return at(1.0 / 3, 1.0 / 3);
  }

  double longestEdge() {
    return Math.max(lengths[0], Math.max(lengths[1], lengths[2]));
  }

  /**
   * The integral of 1/R along an edge of length l, from the distances r₁ and r₂ of its ends: ln((r₁
   * + r₂ + l) / (r₁ + r₂ − l)).
   */
  public static double edgeIntegral(double fromStart, double fromEnd, double length) {
    double sum = fromStart + fromEnd;
    return Math.log((sum + length) / Math.max(sum - length, ON_EDGE * length));
  }

  /**
   * The denominator in van Oosterom and Strackee's formula for the solid angle.
   *
   * <p>With vectors a, b, c from the point to the corners, whose lengths are the arguments:
   *
   * <pre>
   * tan(Ω/2) = a · (b × c) / (|a||b||c| + (b · c)|a| + (c · a)|b| + (a · b)|c|)
   * </pre>
   */
  double angleDenominator(double r0, double r1, double r2) {
    double a = (r1 * r1 + r2 * r2 - lengths[0] * lengths[0]) * r0;
    double b = (r2 * r2 + r0 * r0 - lengths[1] * lengths[1]) * r1;
    double c = (r0 * r0 + r1 * r1 - lengths[2] * lengths[2]) * r2;
    return r0 * r1 * r2 + 0.5 * (a + b + c);
  }

  /**
   * The integral of 1/R over the triangle, from any point: Σ dₖ Eₖ − |h Ω|. Eₖ is edge k's
   * integral, dₖ the distance in the plane to its line (positive from inside), h the height and Ω
   * the solid angle.
   */
  double potential(Vec3 point) {
    Vec3 to0 = corners[0].minus(point);
    Vec3 to1 = corners[1].minus(point);
    double r0 = to0.norm();
    double r1 = to1.norm();
    double r2 = corners[2].distance(point);
    double edges =
        outward[0].dot(to1) * edgeIntegral(r1, r2, lengths[0])
            + outward[1].dot(to0) * edgeIntegral(r2, r0, lengths[1])
            + outward[2].dot(to0) * edgeIntegral(r0, r1, lengths[2]);
    double height = Math.abs(normal.dot(to0));
    return height < IN_PLANE * r0
        ? edges
        : edges - 2 * height * Math.atan2(2 * area * height, angleDenominator(r0, r1, r2));
  }

  /**
   * The mean of 1/R between this triangle and itself: (4/3) Σ ln(p / (p − 2 lₖ)) / lₖ, for sides lₖ
   * and perimeter p.
   */
  double selfCoupling() {
    double perimeter = lengths[0] + lengths[1] + lengths[2];
    double sum = 0;
    for (double length : lengths) {
      sum += edgeIntegral(perimeter - length, 0, length) / length;
    }
    return 4 * sum / 3;
  }

  /** The mean of 1/R between two triangles: exact over one, by quadrature over the other. */
  double nearCoupling(Triangle other) {
    double sum = 0;
    for (double[] node : RULE) {
      sum +=
          node[2]
              * (potential(other.at(node[0], node[1])) / area
                  + other.potential(at(node[0], node[1])) / other.area);
    }
    return sum / 2;
  }

  /**
   * The centroid, then the quadrupole's xx, yy, zz, and doubled xy, xz, yz, as the kernel reads.
   *
   * <p>The quadrupole is the mean of (3 d dᵀ − |d|² I) / 2 over the triangle, d running from the
   * centroid. The mean of d dᵀ is a twelfth of its sum over the corners.
   */
  double[] moments() {
    Vec3 centre = centroid();
    double[] result = {centre.x(), centre.y(), centre.z(), 0, 0, 0, 0, 0, 0};
    for (Vec3 corner : corners) {
      Vec3 d = corner.minus(centre);
      for (int axis = 0; axis < 3; axis++) {
        result[3 + axis] += (3 * d.get(axis) * d.get(axis) - d.dot(d)) / 24;
      }
      result[6] += d.x() * d.y() / 4;
      result[7] += d.x() * d.z() / 4;
      result[8] += d.y() * d.z() / 4;
    }
    return result;
  }

  private Vec3 at(double u, double v) {
    return corners[0].times(1 - u - v).plus(u, corners[1]).plus(v, corners[2]);
  }

  private static double[][] radon() {
    List<double[]> nodes = new ArrayList<>();
    nodes.add(new double[] {1.0 / 3, 1.0 / 3, 9.0 / 40});
    for (double root : new double[] {Math.sqrt(15), -Math.sqrt(15)}) {
      double a = (6 + root) / 21;
      double weight = (155 + root) / 1200;
      nodes.add(new double[] {a, a, weight});
      nodes.add(new double[] {a, 1 - 2 * a, weight});
      nodes.add(new double[] {1 - 2 * a, a, weight});
    }
    return nodes.toArray(double[][]::new);
  }
}

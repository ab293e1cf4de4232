package org.coilsmith.argyris;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * One triangle, with the quintic that each of its unknowns makes on it.
 *
 * <p>The 21 coefficients follow from 21 conditions: ψ and its first and second derivatives at each
 * corner, and the slope across the middle of each edge. One solve of 21 × 21 gives all the shapes.
 * With R running from the source to the point, and d a direction, the integrals are
 *
 * <pre>
 * ∫ d · (J × R) / |R|³ dA   and   ∫ d · J / |R| dA,   J = ∇ψ × n
 * </pre>
 *
 * <p>by {@link TriangleRule} on pieces that are quartered near the point.
 */
final class Element {
  /** A piece is split while it is longer than this many times its distance from the point. */
  private static final double NEAR = 1.25;

  /** Ends the splitting for a point on the surface, at 1/256 of the element's size. */
  private static final int DEEPEST = 8;

  /** Added to a squared distance, so that a point on a node of the rule stays finite. */
  private static final double CORE = 1e-24;

  private static final int[][] JET_ORDERS = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}};

  private final Plane plane;
  private final Vec3 centre;
  private final double size;
  private final double area;

  /** In the plane, from the centre and over the size, like the arguments of the monomials. */
  private final Vec3[] corners = new Vec3[3];

  private final int[] unknowns;

  /** A row of monomial coefficients for each of the unknowns. */
  private final Matrix shapes;

  Element(Mesh mesh, int face, Plane plane, ArgyrisUnknowns freedoms) {
    this.plane = plane;
    centre = mesh.centroid(face);
    area = mesh.area(face);
    size = Math.sqrt(2 * area);
    Arrays.setAll(corners, k -> local(mesh.point(face, k)));
    List<double[]> conditions = new ArrayList<>();
    List<double[]> wanted = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    for (int k = 0; k < 3; k++) {
      for (ArgyrisUnknowns.AtVertex freedom : freedoms.atVertex(mesh.corner(face, k))) {
        double[] values = new double[Monomials.COUNT];
        for (int d = 0; d < JET_ORDERS.length; d++) {
          values[conditions.size() + d] =
              freedom.jet()[d] * Math.pow(size, JET_ORDERS[d][0] + JET_ORDERS[d][1]);
        }
        wanted.add(values);
        owners.add(freedom.unknown());
      }
      for (int[] order : JET_ORDERS) {
        conditions.add(Monomials.at(corners[k].x(), corners[k].y(), order[0], order[1]));
      }
      // Both triangles of an edge take its direction from its vertices' numbers, and so agree.
      Vec3 edge =
          corners[(k + 1) % 3]
              .minus(corners[k])
              .times(mesh.corner(face, k) < mesh.corner(face, (k + 1) % 3) ? 1 : -1);
      Vec3 middle = corners[k].towards(corners[(k + 1) % 3], 0.5);
      double[] values = new double[Monomials.COUNT];
      values[conditions.size()] = 1;
      wanted.add(values);
      owners.add(freedoms.ofEdge(3 * face + k));
      conditions.add(
          Vectors.plus(
              Vectors.scaled(Monomials.at(middle.x(), middle.y(), 0, 1), edge.x()),
              -edge.y(),
              Monomials.at(middle.x(), middle.y(), 1, 0)));
    }
    unknowns = owners.build().toArray();
    shapes =
        Matrix.ofRows(conditions.toArray(double[][]::new))
            .solve(Matrix.ofRows(wanted.toArray(double[][]::new)).transpose())
            .transpose();
  }

  /** The unknown of each shape. One that stands for a whole boundary may occur more than once. */
  int[] unknowns() {
    return unknowns;
  }

  /** Each shape's stream function at a point. */
  double[] values(Vec3 point) {
    Vec3 at = local(point);
    return shapes.times(Monomials.at(at.x(), at.y(), 0, 0));
  }

  /** Each shape's current density grad psi x n at a point, in A/m per ampere. */
  Points densities(Vec3 point) {
    return densitiesAt(local(point));
  }

  /** Adds the integral of J . J for every two shapes, times a factor. */
  void addProducts(double factor, SparseMatrix.Builder matrix) {
    int n = unknowns.length;
    double[] sums = new double[n * n];
    for (double[] rule : TriangleRule.POINTS) {
      Points densities =
          densitiesAt(
              corners[0]
                  .plus(rule[0], corners[1].minus(corners[0]))
                  .plus(rule[1], corners[2].minus(corners[0])));
      for (int k = 0; k < sums.length; k++) {
        sums[k] += rule[2] * densities.get(k / n).dot(densities.get(k % n));
      }
    }
    for (int k = 0; k < sums.length; k++) {
      matrix.add(unknowns[k / n], unknowns[k % n], factor * area * sums[k]);
    }
  }

  /**
   * For each shape, the Biot-Savart integral along a direction, or that of J/R; without mu0 / 4 pi.
   */
  double[] integrals(Vec3 point, Vec3 direction, boolean potential) {
    Integral integral =
        new Integral(
            local(point),
            new Vec3(
                direction.dot(plane.u()), direction.dot(plane.v()), direction.dot(plane.normal())),
            potential);
    integral.add(corners[0], corners[1], corners[2], 0);
    return Vectors.scaled(shapes.times(integral.sums), potential ? 1 : 1 / size);
  }

  private Points densitiesAt(Vec3 at) {
    double[] byU = shapes.times(Monomials.at(at.x(), at.y(), 1, 0));
    double[] byV = shapes.times(Monomials.at(at.x(), at.y(), 0, 1));
    return Points.generate(
        unknowns.length, k -> plane.u().times(byV[k] / size).plus(-byU[k] / size, plane.v()));
  }

  private Vec3 local(Vec3 point) {
    Vec3 offset = point.minus(centre).times(1 / size);
    return new Vec3(offset.dot(plane.u()), offset.dot(plane.v()), offset.dot(plane.normal()));
  }

  /**
   * The integral for each monomial, in local coordinates, over pieces small beside their distance.
   */
  private static final class Integral {
    private final Vec3 point;
    private final Vec3 direction;
    private final boolean potential;
    private final double[] sums = new double[Monomials.COUNT];

    Integral(Vec3 point, Vec3 direction, boolean potential) {
      this.point = point;
      this.direction = direction;
      this.potential = potential;
    }

    void add(Vec3 a, Vec3 b, Vec3 c, int depth) {
      double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
      if (depth < DEEPEST && longest > NEAR * a.plus(b).plus(c).times(1.0 / 3).distance(point)) {
        Vec3 ab = a.towards(b, 0.5);
        Vec3 bc = b.towards(c, 0.5);
        Vec3 ca = c.towards(a, 0.5);
        add(a, ab, ca, depth + 1);
        add(ab, b, bc, depth + 1);
        add(ca, bc, c, depth + 1);
        add(ab, bc, ca, depth + 1);
        return;
      }
      double area = b.minus(a).cross(c.minus(a)).norm() / 2;
      for (double[] rule : TriangleRule.POINTS) {
        addPoint(
            a.x() + rule[0] * (b.x() - a.x()) + rule[1] * (c.x() - a.x()),
            a.y() + rule[0] * (b.y() - a.y()) + rule[1] * (c.y() - a.y()),
            area * rule[2]);
      }
    }

    /** J is (psi_t, -psi_s), and both integrands are J dotted with a vector. */
    private void addPoint(double s, double t, double weight) {
      double x = point.x() - s;
      double y = point.y() - t;
      double squared = x * x + y * y + point.z() * point.z() + CORE;
      double scale = weight / (Math.sqrt(squared) * (potential ? 1 : squared));
      double first =
          scale * (potential ? direction.x() : y * direction.z() - point.z() * direction.y());
      double second =
          scale * (potential ? direction.y() : point.z() * direction.x() - x * direction.z());
      double powerOfS = 1;
      for (int i = 0; i < Monomials.DEGREE; i++) {
        double power = powerOfS;
        for (int j = 0; i + j < Monomials.DEGREE; j++) {
          sums[Monomials.index(i, j + 1)] += (j + 1) * power * first;
          sums[Monomials.index(i + 1, j)] -= (i + 1) * power * second;
          power *= t;
        }
        powerOfS *= s;
      }
    }
  }
}

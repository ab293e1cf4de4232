package org.coilsmith.export.flat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/**
 * The plane, cylinder or cone that is nearest to a piece of surface.
 *
 * @param misfit the greatest distance of a vertex from it, in metres
 * @param worst that vertex
 */
record Fitting(Unrolling unrolling, double misfit, Vec3 worst) {
  /** As a share of the surface's size. It allows for vertices on the facets of a coarser mesh. */
  private static final double TOLERANCE = 2.5e-3;

  static Fitting of(Mesh part) {
    Vec3 mean = Vec3.ZERO;
    for (int face = 0; face < part.faceCount(); face++) {
      mean = mean.plus(part.area(face), part.normal(face));
    }
    mean = mean.times(1 / part.area());
    Fitting roll = measured(roll(part, axis(part, mean)), part);
    if (mean.norm() < 0.9) {
      return roll;
    }
    Vec3 normal = snapped(mean.unit());
    Vec3 first = squareTo(normal);
    Fitting plate =
        measured(
            new Plate(part.vertices().centroid(), first, normal.cross(first), size(part)), part);
    return plate.fits(part) || !(roll.misfit < plate.misfit) ? plate : roll;
  }

  boolean fits(Mesh part) {
    return misfit <= TOLERANCE * size(part);
  }

  private static double size(Mesh part) {
    return part.vertices().bounds().diagonal();
  }

  private static Fitting measured(Unrolling unrolling, Mesh part) {
    ToDoubleFunction<Vec3> misfit =
        point -> unrolling.lifted(unrolling.flat(point)).distance(point);
    Vec3 worst = part.vertices().stream().max(Comparator.comparingDouble(misfit)).orElseThrow();
    return new Fitting(unrolling, misfit.applyAsDouble(worst), worst);
  }

  /** All normals of a cone make the same angle with its axis, so along it they spread least. */
  private static Vec3 axis(Mesh part, Vec3 meanNormal) {
    double[][] spread = new double[3][3];
    for (int face = 0; face < part.faceCount(); face++) {
      Vec3 off = part.normal(face).minus(meanNormal);
      for (int k = 0; k < 9; k++) {
        spread[k / 3][k % 3] += part.area(face) * off.get(k / 3) * off.get(k % 3);
      }
    }
    double[] least =
        new SingularValueDecomposition(new Array2DRowRealMatrix(spread)).getV().getColumn(2);
    double largest = Arrays.stream(least).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return snapped(new Vec3(least[0], least[1], least[2]).times(Math.signum(largest)));
  }

  private static Roll roll(Mesh part, Vec3 axis) {
    Vec3 first = squareTo(axis);
    Vec3 second = axis.cross(first);
    Vec3 middle = part.vertices().centroid();
    double size = size(part);
    List<Vec3> local =
        part.vertices().stream()
            .map(p -> p.minus(middle).times(1 / size))
            .map(p -> new Vec3(p.dot(first), p.dot(second), p.dot(axis)))
            .toList();
    // On a cone, the squared distance from the axis is a quadratic in the height.
    double[] circle =
        regression(
            local,
            p -> new double[] {2 * p.x(), 2 * p.y(), 1, p.z(), p.z() * p.z()},
            p -> p.x() * p.x() + p.y() * p.y());
    double[] line =
        regression(
            local,
            p -> new double[] {1, p.z()},
            p -> Math.hypot(p.x() - circle[0], p.y() - circle[1]));
    Vec3 origin = middle.plus(size * circle[0], first).plus(size * circle[1], second);
    double outward = 0;
    for (int face = 0; face < part.faceCount(); face++) {
      outward +=
          part.area(face)
              * axis.cross(part.centroid(face).minus(origin)).dot(axis.cross(part.normal(face)));
    }
    return new Roll(
        origin,
        axis,
        first,
        outward < 0 ? second.times(-1) : second,
        size * line[0],
        Math.abs(line[1]) < 1e-3 ? 0 : line[1],
        size);
  }

  private static double[] regression(
      List<Vec3> points, Function<Vec3, double[]> terms, ToDoubleFunction<Vec3> value) {
    return new SingularValueDecomposition(
            new Array2DRowRealMatrix(points.stream().map(terms).toArray(double[][]::new), false))
        .getSolver()
        .solve(new ArrayRealVector(points.stream().mapToDouble(value).toArray()))
        .toArray();
  }

  private static Vec3 squareTo(Vec3 unit) {
    Vec3 wanted = Math.abs(unit.x()) > 0.9 ? Axis.Y.unit() : Axis.X.unit();
    return wanted.plus(-wanted.dot(unit), unit).unit();
  }

  /** The facets of an irregular mesh tilt the estimate of a direction that is really an axis. */
  private static Vec3 snapped(Vec3 direction) {
    for (Axis axis : Axis.values()) {
      if (axis.unit().cross(direction).norm() < 2e-3) {
        return axis.unit().times(Math.signum(axis.unit().dot(direction)));
      }
    }
    return direction;
  }
}

package org.coilsmith.pictures.api;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/**
 * How one part of a coil is laid flat: by its angle about an axis, or by projection on a plane.
 *
 * @param radius the mean distance from the axis in metres; 0 for a projection
 * @param first the direction of angle 0, or of the picture's x
 * @param second the direction of 90 degrees, or of the picture's y
 * @param start the least angle, where the surface is cut open
 */
record Flattening(String kind, Vec3 origin, Vec3 first, Vec3 second, double radius, double start) {
  private static final double TURN = 2 * Math.PI;

  /** For these faces, unless they hide one another both ways. */
  static Optional<Flattening> of(Mesh mesh, int[] faces) {
    double[][] spread = new double[3][3];
    Vec3 mean = Vec3.ZERO;
    double area = 0;
    for (int face : faces) {
      Vec3 normal = mesh.normal(face);
      area += mesh.area(face);
      mean = mean.plus(mesh.area(face), normal);
      for (int k = 0; k < 9; k++) {
        spread[k / 3][k % 3] += mesh.area(face) * normal.get(k / 3) * normal.get(k % 3);
      }
    }
    Points corners =
        mesh.vertices()
            .select(
                Arrays.stream(faces)
                    .flatMap(f -> IntStream.range(0, 3).map(k -> mesh.corner(f, k)))
                    .distinct()
                    .toArray());
    if (mean.norm() > 0.999 * area) {
      return Optional.of(plane("Plate", mean.unit(), corners));
    }
    Vec3 facing = mean.unit();
    Vec3 axis = leastDirection(spread);
    Flattening tube = tube(axis, corners);
    var outward =
        Arrays.stream(faces)
            .mapToDouble(
                face ->
                    mesh.normal(face)
                        .dot(across(mesh.centroid(face).minus(tube.origin), axis).unit()))
            .summaryStatistics();
    if (Math.abs(outward.getAverage()) > 0.85 && outward.getMin() * outward.getMax() > 0.02) {
      return Optional.of(tube);
    }
    return Arrays.stream(faces).allMatch(face -> mesh.normal(face).dot(facing) > 0)
        ? Optional.of(plane("Projection", facing, corners))
        : Optional.empty();
  }

  /** For wires with no surface that lie on one cylinder or plane along the axes. */
  static Optional<Flattening> of(Points wires) {
    for (Axis axis : Axis.values()) {
      if (wires.bounds().size().get(axis.ordinal()) < 0.02 * wires.bounds().diagonal()) {
        return Optional.of(plane("Plane", axis.unit(), wires));
      }
    }
    return Arrays.stream(Axis.values())
        .map(axis -> tube(axis.unit(), wires))
        .filter(
            tube ->
                wires.stream()
                    .allMatch(
                        p ->
                            Math.abs(
                                    across(p.minus(tube.origin), tube.normal()).norm() / tube.radius
                                        - 1)
                                < 0.15))
        .findFirst();
  }

  boolean rolled() {
    return radius > 0;
  }

  Point2D flat(Vec3 point) {
    Vec3 from = point.minus(origin);
    if (!rolled()) {
      return new Point2D.Double(point.dot(first), point.dot(second));
    }
    double angle = Math.atan2(from.dot(second), from.dot(first)) - start;
    return new Point2D.Double(start + angle - TURN * Math.floor(angle / TURN), point.dot(normal()));
  }

  /** A point's position, within half a turn of a neighbour's even across the cut. */
  Point2D beside(Vec3 point, Point2D neighbour) {
    Point2D flat = flat(point);
    return rolled()
        ? new Point2D.Double(
            flat.getX() - TURN * Math.rint((flat.getX() - neighbour.getX()) / TURN), flat.getY())
        : flat;
  }

  /** The shifts along x at which something near the cut must be drawn. */
  double[] copies(double... xs) {
    var range = Arrays.stream(xs).summaryStatistics();
    if (rolled() && range.getMin() < start) {
      return new double[] {0, TURN};
    }
    return rolled() && range.getMax() > start + TURN ? new double[] {0, -TURN} : new double[] {0};
  }

  Measure x() {
    return rolled()
        ? new Measure("Angle from " + name(first, "the first edge"), "deg")
        : new Measure(name(first, "u"), "m");
  }

  Measure y() {
    return new Measure(rolled() ? name(normal(), "Along the axis") : name(second, "v"), "m");
  }

  String title() {
    if (rolled()) {
      return "Unrolled at radius " + Units.format(radius, "m");
    }
    String along = name(normal(), "");
    if (along.isEmpty()) {
      return kind;
    }
    return kind.equals("Projection")
        ? "Projection along " + along
        : kind
            + " at "
            + along
            + " = "
            + Units.format(Math.rint(origin.dot(Axis.of(along).unit()) * 1e6) / 1e6, "m");
  }

  private Vec3 normal() {
    return first.cross(second);
  }

  private static Flattening plane(String kind, Vec3 normal, Points points) {
    Vec3 unit = snapped(normal);
    Vec3 first = across(Math.abs(unit.x()) > 0.9 ? Axis.Y.unit() : Axis.X.unit(), unit).unit();
    return new Flattening(kind, points.centroid(), first, snapped(unit.cross(first)), 0, 0);
  }

  private static Flattening tube(Vec3 axis, Points points) {
    Vec3 first = across(Math.abs(axis.x()) > 0.9 ? Axis.Y.unit() : Axis.X.unit(), axis).unit();
    Vec3 second = axis.cross(first);
    Vec3 middle = points.centroid();
    // The circle that fits best: r^2 = 2 a u + 2 b v + c, about the centroid.
    double[] sums = new double[5];
    for (int i = 0; i < points.size(); i++) {
      double u = points.get(i).minus(middle).dot(first);
      double v = points.get(i).minus(middle).dot(second);
      sums[0] += u * u;
      sums[1] += u * v;
      sums[2] += v * v;
      sums[3] += u * (u * u + v * v) / 2;
      sums[4] += v * (u * u + v * v) / 2;
    }
    double determinant = sums[0] * sums[2] - sums[1] * sums[1];
    Vec3 centre =
        middle
            .plus((sums[3] * sums[2] - sums[4] * sums[1]) / determinant, first)
            .plus((sums[4] * sums[0] - sums[3] * sums[1]) / determinant, second);
    double radius =
        points.stream().mapToDouble(p -> across(p.minus(centre), axis).norm()).average().orElse(0);
    double[] angles =
        points.stream()
            .mapToDouble(p -> Math.atan2(p.minus(centre).dot(second), p.minus(centre).dot(first)))
            .sorted()
            .toArray();
    // An open surface is cut where it is open already.
    double start = -Math.PI;
    double widest = Math.max(0.6, angles[0] + TURN - angles[angles.length - 1]);
    for (int i = 1; i < angles.length; i++) {
      if (angles[i] - angles[i - 1] > widest + 1e-3) {
        widest = angles[i] - angles[i - 1];
        start = angles[i] - widest / 2;
      }
    }
    return new Flattening("", centre, first, second, radius, start);
  }

  private static Vec3 leastDirection(double[][] spread) {
    var eigen =
        new org.apache.commons.math3.linear.EigenDecomposition(
            org.apache.commons.math3.linear.MatrixUtils.createRealMatrix(symmetric(spread)));
    int least =
        IntStream.range(0, 3)
            .boxed()
            .min(Comparator.comparingDouble(eigen::getRealEigenvalue))
            .orElseThrow();
    double[] vector = eigen.getEigenvector(least).toArray();
    return snapped(new Vec3(vector[0], vector[1], vector[2]));
  }

  private static double[][] symmetric(double[][] nearly) {
    double[][] exact = new double[3][3];
    for (int k = 0; k < 9; k++) {
      exact[k / 3][k % 3] = nearly[Math.min(k / 3, k % 3)][Math.max(k / 3, k % 3)];
    }
    return exact;
  }

  /** The positive coordinate axis that a direction nearly follows, or else itself. */
  private static Vec3 snapped(Vec3 direction) {
    return Arrays.stream(Axis.values())
        .map(Axis::unit)
        .filter(unit -> Math.abs(unit.dot(direction)) > 0.9995)
        .findFirst()
        .orElse(direction);
  }

  private static String name(Vec3 direction, String otherwise) {
    return Arrays.stream(Axis.values())
        .filter(axis -> axis.unit().equals(snapped(direction)))
        .map(Axis::id)
        .findFirst()
        .orElse(otherwise);
  }

  private static Vec3 across(Vec3 vector, Vec3 axis) {
    return vector.plus(-vector.dot(axis), axis);
  }
}

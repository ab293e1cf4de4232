package org.coilsmith.solver.targetfield;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.numerics.api.Vectors;

/**
 * The cylinder that the current flows on, as a frame of coordinates.
 *
 * @param origin on the axis, level with the middle of the target
 * @param reach the greatest distance of any current from the origin, along the axis
 */
record Cylinder(Vec3 origin, Vec3 axis, double radius, double reach) {
  /** The radii may differ by this share, which forgives a mesh's rounding but not an ellipse. */
  private static final double ROUNDNESS = 0.01;

  /** Of the radius. Anything shorter is a ring, which cannot carry a wave along the axis. */
  private static final double LEAST_REACH = 0.1;

  /** Empty unless all current lies on one cylinder along this axis. */
  static Optional<Cylinder> of(Problem problem, Vec3 axis) {
    CurrentElements elements = problem.basis().elements();
    double area = Arrays.stream(elements.areas()).sum();
    Vec3 middle =
        IntStream.range(0, elements.size())
            .mapToObj(i -> elements.positions().get(i).times(elements.areas()[i] / area))
            .reduce(Vec3.ZERO, Vec3::plus);
    Vec3 origin =
        middle.plus(
            problem.primaryTarget().points().bounds().centre().minus(middle).dot(axis), axis);
    Points offsets =
        problem
            .model()
            .surface()
            .map(Mesh::vertices)
            .orElse(elements.positions())
            .map(point -> point.minus(origin));
    var radii =
        offsets.stream().mapToDouble(offset -> offset.cross(axis).norm()).summaryStatistics();
    double reach = Vectors.maxAbs(offsets.along(axis));
    return radii.getMax() - radii.getMin() <= ROUNDNESS * radii.getAverage()
            && reach > LEAST_REACH * radii.getAverage()
        ? Optional.of(new Cylinder(origin, axis, radii.getAverage(), reach))
        : Optional.empty();
  }

  Vec3 point(double distance, double azimuth, double z) {
    Vec3 first = axis.perpendicular();
    return origin
        .plus(z, axis)
        .plus(distance * Math.cos(azimuth), first)
        .plus(distance * Math.sin(azimuth), axis.cross(first));
  }

  double height(Vec3 point) {
    return point.minus(origin).dot(axis);
  }

  double distance(Vec3 point) {
    return point.minus(origin).cross(axis).norm();
  }

  double azimuth(Vec3 point) {
    Vec3 first = axis.perpendicular();
    return Math.atan2(point.minus(origin).dot(axis.cross(first)), point.minus(origin).dot(first));
  }
}

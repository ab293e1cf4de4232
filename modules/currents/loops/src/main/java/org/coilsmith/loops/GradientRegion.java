package org.coilsmith.loops;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.Extents;

/**
 * A region in which a gradient should keep the value that it has at the centre.
 *
 * <p>With g(p) the derivative of the field component along the gradient, the deviation is g(p) /
 * g(centre) − 1: the uniformity of Romero et al.
 *
 * @param along the unit vector of the gradient
 * @param component the unit vector of the field component
 * @param bore the axis of the cylinder whose radius is reported
 * @param tolerance the deviation allowed, as a fraction
 */
public record GradientRegion(
    Sample sample, Vec3 centre, Vec3 along, Vec3 component, Vec3 bore, double tolerance) {
  /** The 2.5 % of Romero et al. */
  private static final double USUAL_TOLERANCE = 0.025;

  /** Along each side of a map; odd, so that the centre is one of them. */
  private static final int MAP_POINTS = 41;

  /** A gradient with more than this across the bore is mapped in its own plane. */
  private static final double TRANSVERSE = 0.5;

  /** A map covers so many times the region, to show where the uniformity ends. */
  private static final double MAP_REACH = 1.25;

  /**
   * That of the design's first uniformity constraint, or else its first target's if it is a
   * gradient.
   */
  public static Optional<GradientRegion> of(Target first, Design design, Job job) {
    return design.constraints().stream()
        .filter(constraint -> constraint.extension() instanceof UniformityConstraint)
        .findFirst()
        .map(constraint -> UniformityConstraint.region(constraint.settings(), first, job))
        .or(
            () ->
                first
                    .gradient()
                    .map(
                        gradient ->
                            new GradientRegion(
                                first.sample(),
                                Extents.of(first.sample()).bounds().centre(),
                                gradient.unit(),
                                first.direction(),
                                job.design().axis().unit(),
                                USUAL_TOLERANCE)));
  }

  /** The region pressed flat into the plane through its centre, across the bore. */
  public GradientRegion middlePlane() {
    return new GradientRegion(
        Sample.of(
            Extents.of(sample).map(point -> point.plus(-point.minus(centre).dot(bore), bore))),
        centre,
        along,
        component,
        bore,
        tolerance);
  }

  /** The gradient at the centre for each unknown, in T/m/A. */
  public double[] centralRow(CurrentBasis basis, Progress progress) {
    return basis.fieldDerivative(Points.of(centre), component, along, progress.quiet()).row(0);
  }

  /** For each point, the gradient less that at the centre, in T/m/A. */
  Matrix departureRows(CurrentBasis basis, Points points, Progress progress) {
    Matrix central = Matrix.ofRows(centralRow(basis, progress)).selectRows(new int[points.size()]);
    return basis.fieldDerivative(points, component, along, progress.quiet()).plus(-1, central);
  }

  /** The gradient of a current at some points, over that at the centre, less 1. */
  public double[] deviations(CurrentBasis basis, double[] x, Points at, Progress progress) {
    double[] gradients =
        basis
            .fieldDerivative(
                Points.concat(List.of(Points.of(centre), at)), component, along, progress.quiet())
            .times(x);
    return Arrays.stream(gradients, 1, gradients.length)
        .map(gradient -> gradient / gradients[0] - 1)
        .toArray();
  }

  /**
   * The deviation on a plane through the axis, cut off at twice the tolerance.
   *
   * @param frame the region whose surroundings the map covers
   */
  public DataTable map(
      String id,
      String title,
      CurrentBasis basis,
      double[] x,
      GradientRegion frame,
      Progress progress) {
    Vec3 across =
        along.cross(bore).norm() > TRANSVERSE
            ? along.plus(-along.dot(bore), bore).unit()
            : bore.perpendicular();
    double[] axial = new double[MAP_POINTS * MAP_POINTS];
    double[] radial = new double[axial.length];
    double half = frame.halfLength();
    double radius = frame.radius();
    Arrays.setAll(axial, i -> MAP_REACH * half * spread(i % MAP_POINTS, MAP_POINTS));
    Arrays.setAll(radial, i -> MAP_REACH * radius * spread(i / MAP_POINTS, MAP_POINTS));
    double[] values =
        deviations(
            basis,
            x,
            Points.generate(axial.length, i -> centre.plus(axial[i], bore).plus(radial[i], across)),
            progress);
    Arrays.setAll(values, i -> Math.max(-2 * tolerance, Math.min(2 * tolerance, values[i])));
    return new DataTable(
        id,
        title,
        DataTable.Style.MAP,
        List.of(
            new DataTable.Column("Along the axis", "m", axial),
            new DataTable.Column("Across the axis", "m", radial),
            new DataTable.Column("Gradient deviation", "%", values)));
  }

  double halfLength() {
    return Extents.of(sample).stream()
        .mapToDouble(point -> Math.abs(point.minus(centre).dot(bore)))
        .max()
        .orElse(0);
  }

  double radius() {
    return Extents.of(sample).stream()
        .mapToDouble(point -> point.minus(centre).cross(bore).norm())
        .max()
        .orElse(0);
  }

  /** From -1 to 1 in equal steps. */
  static double spread(int index, int count) {
    return 2.0 * index / (count - 1) - 1;
  }
}

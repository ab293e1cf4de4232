package org.coilsmith.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/** The widest cylinder about the bore, as long as a region, in which its tolerance holds. */
public final class UniformCylinder {
  /** Along each line of the wall. Fewer could miss the ripple between loops. */
  private static final int AXIAL_POINTS = 51;

  /** Lines round the wall, for the first estimate. */
  private static final int AZIMUTHS = 8;

  /** The radius is first sought in so many steps a region. Longer ones could pass over a fault. */
  private static final int STEPS_ACROSS_REGION = 6;

  /** Ends that search at ten times the region. */
  private static final int MOST_STEPS = 60;

  /** These refine the last step to about a five-thousandth of the region. */
  private static final int HALVINGS = 10;

  /** A region shorter than this share of its radius is a disc, for which one circle will do. */
  private static final double FLAT = 1e-9;

  private static final int FACETS = 48;
  private static final int MOST_SEARCHES = 4;

  /** The share by which a peak may pass the tolerance; it moves the radius by far less. */
  private static final double SLACK = 1e-3;

  private final GradientRegion region;
  private final Function<Points, double[]> deviations;
  private final double half;
  private final double reach;

  /** For one current. */
  public UniformCylinder(GradientRegion region, CurrentBasis basis, double[] x, Progress progress) {
    this.region = region;
    this.deviations = points -> region.deviations(basis, x, points, progress);
    this.reach = region.radius();
    double length = region.halfLength();
    this.half = length <= FLAT * reach ? 0 : length;
  }

  /** The radius for coaxial loops, where one line stands for the whole wall. */
  public double coaxialRadius() {
    return widest(radius -> wall(radius, 1));
  }

  /** The radius for any coil. Peaks between the lines narrow the cylinder until none is left. */
  double radius(Judge judge) {
    List<Vec3> faults = new ArrayList<>();
    DoubleFunction<Points> probes =
        radius ->
            Points.concat(
                List.of(
                    wall(radius, AZIMUTHS), Points.of(faults).map(fault -> within(fault, radius))));
    double radius = widest(probes);
    for (int search = 0; search < MOST_SEARCHES && radius > 0; search++) {
      Points peaks = judge.peaks(cylinder(radius), deviations);
      if (Vectors.maxAbs(deviations.apply(peaks)) <= (1 + SLACK) * region.tolerance()) {
        break;
      }
      peaks.stream().forEach(faults::add);
      radius = widest(probes);
    }
    return radius;
  }

  private double widest(DoubleFunction<Points> probes) {
    DoublePredicate holds =
        radius -> Vectors.maxAbs(deviations.apply(probes.apply(radius))) <= region.tolerance();
    if (!holds.test(0)) {
      return 0;
    }
    double step = Math.max(reach, half / 2) / STEPS_ACROSS_REGION;
    double inside = 0;
    for (int k = 0; k < MOST_STEPS && holds.test(inside + step); k++) {
      inside += step;
    }
    for (int k = 0; k < HALVINGS; k++) {
      step /= 2;
      inside += holds.test(inside + step) ? step : 0;
    }
    return inside;
  }

  private Points wall(double radius, int azimuths) {
    Ring rim = new Ring(region.centre(), region.bore(), radius);
    int count = half == 0 ? 1 : AXIAL_POINTS;
    return Points.generate(
        count * azimuths,
        i ->
            rim.at(2 * Math.PI * Math.floorDiv(i, count) / azimuths)
                .plus(half * GradientRegion.spread(i % count, AXIAL_POINTS), region.bore()));
  }

  private Vec3 radial(Vec3 point) {
    Vec3 offset = point.minus(region.centre());
    return offset.plus(-offset.dot(region.bore()), region.bore());
  }

  /** The nearest point that is no further from the axis than this. */
  private Vec3 within(Vec3 point, double radius) {
    Vec3 radial = radial(point);
    return point.plus(-Math.max(0, radial.norm() - radius), radial.unit());
  }

  /** Facets that enclose the cylinder, and are drawn in onto its wall. */
  private Sample cylinder(double radius) {
    Ring rim = new Ring(region.centre(), region.bore(), radius / Math.cos(Math.PI / FACETS));
    // Each end has its rim and then its centre.
    int end = FACETS + 1;
    Points corners =
        Points.generate(
            2 * end,
            i ->
                (i % end == FACETS ? region.centre() : rim.at(2 * Math.PI * (i % end) / FACETS))
                    .plus(i < end ? half : -half, region.bore()));
    IntStream.Builder faces = IntStream.builder();
    for (int k = 0; k < FACETS; k++) {
      int next = (k + 1) % FACETS;
      IntStream.of(FACETS, k, next).forEach(faces);
      if (half > 0) {
        IntStream.of(end + FACETS, end + next, end + k, k, end + k, end + next, k, end + next, next)
            .forEach(faces);
      }
    }
    Mesh mesh = new Mesh(corners, faces.build().toArray());
    Continuum.Patch patch =
        new Continuum.Patch(mesh, point -> within(point, radius), point -> true);
    return new Sample(
        Points.EMPTY,
        new double[0],
        Optional.of(mesh),
        new Continuum(List.of(patch), point -> false));
  }
}

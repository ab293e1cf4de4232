package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.engine.survey.RegionImages;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Objective;

/**
 * Tells whether a design's iron, costs and limits are the same for a current and for its mirror
 * image. It tries two smooth, lopsided currents, so it needs to know nothing of a plug-in's term
 * but its value.
 */
final class Invariance {
  /** The share by which values may differ where the mesh is symmetric, and where it is not. */
  private static final double SLACK = 1e-3;

  private static final double ROUGH_SLACK = 1e-2;

  /** What is left of a balance that is nearly symmetric would have to be met too, at any cost. */
  private static final double BALANCE_SLACK = 1e-6;

  /** Radians across the coil: a wave with no symmetry for each component of each trial current. */
  private static final Vec3[][] WAVES = {
    {new Vec3(2.1, 4.3, 3.4), new Vec3(4.7, -1.9, 2.6), new Vec3(-3.1, 2.9, 4.1)},
    {new Vec3(-5.3, 1.7, 6.1), new Vec3(1.3, 5.9, -4.9), new Vec3(6.7, 3.7, 1.1)}
  };

  private final Brief brief;
  private final CurrentBasis basis;
  private final Points probes;
  private final Job job;

  Invariance(Brief brief, Points probes, Job job) {
    this.brief = brief;
    this.basis = brief.basis();
    this.probes = probes;
    this.job = job;
  }

  /**
   * Whether all of them are.
   *
   * @param meshed whether the mesh is its own image
   * @param isOwnImage the same question for a target
   */
  boolean holds(Mirror mirror, boolean meshed, BiPredicate<Target, Mirror> isOwnImage) {
    List<Term> terms = new ArrayList<>(brief.limits());
    List<Configured<Objective>> objectives = job.design().objectives();
    IntStream.range(0, objectives.size())
        .filter(k -> !objectives.get(k).extension().isStoredEnergy())
        .forEach(k -> terms.add(brief.costs().get(k)));
    terms.removeIf(
        term ->
            isIntrinsic(term)
                || (term instanceof FieldGoal goal && isOwnImage.test(goal.target(), mirror)));
    boolean free = basis.equals(brief.model().basis());
    if (terms.isEmpty() && free) {
      return true;
    }
    for (Vec3[] waves : WAVES) {
      double[] x = current(waves, Optional.empty());
      double[] image = current(waves, Optional.of(mirror));
      if (!(free || hasMirroredField(x, image, mirror, meshed ? SLACK : ROUGH_SLACK))
          || !terms.stream().allMatch(term -> isSame(term, x, image, mirror, meshed))) {
        return false;
      }
    }
    return true;
  }

  /** Those that depend on nothing but the surface. */
  private boolean isIntrinsic(Term term) {
    return term instanceof TurnLimit
        || (term instanceof Cost.Quadratic cost && cost.form().equals(basis.resistance()))
        || (term instanceof Cost.Density cost && cost.elements().equals(basis.elements()))
        || (term instanceof Limit.Elementwise limit
            && limit.components().equals(basis.elements().density()));
  }

  private boolean isSame(Term term, double[] x, double[] image, Mirror mirror, boolean meshed) {
    double slack = meshed ? SLACK : ROUGH_SLACK;
    if (term instanceof RegionLimit limit) {
      Points points = limit.region().points();
      return limit
              .region()
              .continuum()
              .map(region -> RegionImages.lands(region, region, mirror))
              .orElseGet(() -> RegionImages.partners(points, points, mirror).isPresent())
          && isNear(
              Vectors.maxAbs(limit.values(x, probesOf(points))),
              Vectors.maxAbs(limit.values(image, probesOf(points).map(mirror::image))),
              slack);
    } else if (term instanceof Limit.Rows balance && balance.bound() == 0) {
      // Any mixture of a balance's rows means the same, so only their length can be compared.
      return isNear(
          Vectors.norm(balance.rows().times(x)),
          Vectors.norm(balance.rows().times(image)),
          meshed ? BALANCE_SLACK : slack);
    } else if (term instanceof Limit limit) {
      return isNear(limit.value(x), limit.value(image), slack);
    }
    return term instanceof Cost cost && isNear(cost.value(x), cost.value(image), slack);
  }

  private Points probesOf(Points points) {
    int count = Math.min(points.size(), 4 * probes.size());
    return Points.generate(count, k -> points.get(k * points.size() / count));
  }

  private static boolean isNear(double one, double other, double slack) {
    return Math.abs(one - other) <= slack * Math.abs(one);
  }

  private boolean hasMirroredField(double[] x, double[] image, Mirror mirror, double slack) {
    Progress quiet = job.progress().quiet();
    double[] wanted = basis.fieldOf(x, probes, quiet).map(mirror::fieldImage).coordinates();
    double[] found = basis.fieldOf(image, probes.map(mirror::image), quiet).coordinates();
    return Vectors.maxAbs(Vectors.plus(found, -1, wanted)) <= slack * Vectors.maxAbs(wanted);
  }

  /** The current nearest to some waves, or to their image. */
  private double[] current(Vec3[] waves, Optional<Mirror> mirror) {
    CurrentBasis free = brief.model().basis();
    return job.cached(
        List.of(Invariance.class, free, List.of(waves), mirror),
        () -> {
          CurrentElements elements = free.elements();
          Bounds bounds = elements.positions().bounds();
          UnaryOperator<Vec3> wave =
              point -> {
                Vec3 place = point.minus(bounds.min()).times(1 / bounds.diagonal());
                return new Vec3(
                    Math.sin(waves[0].dot(place)),
                    Math.cos(waves[1].dot(place)),
                    Math.sin(1 + waves[2].dot(place)));
              };
          Points wanted =
              elements
                  .positions()
                  .map(
                      point ->
                          mirror
                              .map(m -> m.currentImage(wave.apply(m.image(point))))
                              .orElseGet(() -> wave.apply(point)));
          double[] load = new double[free.size()];
          for (Axis axis : Axis.values()) {
            double[] part = wanted.along(axis.unit());
            Arrays.setAll(part, i -> part[i] * elements.areas()[i]);
            Vectors.addScaled(load, 1, elements.density().get(axis.ordinal()).transposeTimes(part));
          }
          return free.resistance().whitening(job.progress().quiet()).solve(load);
        });
  }
}

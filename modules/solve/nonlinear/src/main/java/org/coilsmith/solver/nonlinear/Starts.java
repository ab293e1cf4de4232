package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.solver.convex.ConvexSolver;
import org.coilsmith.spi.Solver;
import org.coilsmith.support.SilentJob;

/** Currents to start a descent from, in the whitened variables. */
final class Starts {
  /** The field error of the linear coil, as in Problem 1 of Jia et al. */
  private static final double LINEAR_TOLERANCE = 0.05;

  /**
   * The greatest wave number along an axis, times the region's diagonal. Shorter waves are fields
   * that a distant coil can hardly make.
   */
  private static final int RANDOM_PHASE_SPAN = 8;

  /**
   * Places are rounded to so many steps of the diagonal, so that mirror images draw the same lot. A
   * coordinate then fits in 20 bits of the seed.
   */
  private static final double PLACE_STEPS = 1e5;

  /**
   * Symmetries that leave less than this share of a field forbid it: the rest comes from an uneven
   * mesh or sample.
   */
  private static final double LEAST_OVERLAP = 1e-3;

  private final SearchSpace space;

  Starts(SearchSpace space) {
    this.space = space;
  }

  /**
   * A seeded choice of about so many of the points. Mirror images are chosen together, since a
   * lopsided sample would push a symmetric start out of its own family of optima.
   */
  static int[] some(Points points, int most) {
    Bounds bounds = points.bounds();
    double[] lots = new double[points.size()];
    for (int i = 0; i < lots.length; i++) {
      Vec3 place = points.get(i).minus(bounds.centre()).times(PLACE_STEPS / bounds.diagonal());
      long seed = 0;
      for (int axis = 0; axis < 3; axis++) {
        seed = (seed << 20) + Math.round(Math.abs(place.get(axis)));
      }
      lots[i] = new SplittableRandom(seed).nextDouble();
    }
    double last = Arrays.stream(lots).sorted().skip(most - 1).findFirst().orElse(1);
    return IntStream.range(0, lots.length).filter(i -> lots[i] <= last).toArray();
  }

  /**
   * The cheapest current whose field has the full overlap with the wanted one.
   *
   * <p>With c the whitened Aᵀb, it is u = c |b|² / |c|².
   */
  double[] matched(List<FieldGoal> restricted) {
    double[] overlap = new double[space.restriction().size()];
    double squared = 0;
    for (FieldGoal goal : restricted) {
      double[] wanted = goal.target().wanted();
      Vectors.addScaled(overlap, 1, goal.rows().transposeTimes(wanted));
      squared += Vectors.dot(wanted, wanted);
    }
    double[] u = space.slope(overlap);
    if (Vectors.norm(u) == 0) {
      throw space.job().design().root().error("no current here makes any of the wanted field");
    }
    return Vectors.scaled(u, squared / Vectors.dot(u, u));
  }

  /** Whether the symmetries leave any of a field. */
  boolean allows(FieldGoal goal) {
    double[] overlap = goal.rows().transposeTimes(goal.target().wanted());
    return Vectors.norm(space.restriction().of(overlap)) > LEAST_OVERLAP * Vectors.norm(overlap);
  }

  /** As {@link #matched}, for a goal in the basis's own unknowns. */
  double[] matched(FieldGoal goal) {
    return matched(List.of((FieldGoal) space.restriction().of(goal)));
  }

  /** The goal of a linear field along an axis, which is zero at the points' mean. */
  FieldGoal linear(MeanGradient goal, Axis axis, int mostPoints) {
    Vec3 centre = goal.target().points().centroid();
    return shaped(goal, mostPoints, p -> goal.strength() * p.minus(centre).dot(axis.unit()));
  }

  /** The goal of a seeded random field with up to a wave or so across the region. */
  FieldGoal random(MeanGradient goal, int seed, int mostPoints) {
    double[] c = new SplittableRandom(seed).doubles(24, -1, 1).toArray();
    Bounds region = goal.target().points().bounds();
    return shaped(
        goal,
        mostPoints,
        point -> {
          Vec3 p = point.minus(region.centre()).times(RANDOM_PHASE_SPAN / region.diagonal());
          double sum = 0;
          for (int k = 0; k < c.length; k += 4) {
            sum += Math.sin(p.dot(new Vec3(c[k], c[k + 1], c[k + 2])) + Math.PI * c[k + 3]);
          }
          return goal.target().peak() * sum;
        });
  }

  /** The convex optimum for a linear goal, under the problem's equalities. */
  double[] linearCoil(FieldGoal goal) {
    List<Term> terms = new ArrayList<>(List.of(goal));
    space.whole().terms().stream()
        .filter(t -> t instanceof Cost.Quadratic || (t instanceof Limit l && l.bound() == 0))
        .forEach(terms::add);
    return convex(terms).orElseGet(() -> matched(goal));
  }

  /** The optimum of those terms that are not general smooth ones, if a method finds it. */
  Optional<double[]> convex(List<Term> terms) {
    Problem problem =
        space
            .whole()
            .withTerms(
                terms.stream()
                    .filter(
                        t ->
                            !(t instanceof Cost.Smooth
                                || t instanceof Limit.Smooth
                                || t instanceof TurnLimit))
                    .toList());
    Job job = new SilentJob(space.job(), space.job().progress());
    Solver solver = new ConvexSolver();
    Settings defaults = Settings.of(solver.parameters(), Map.of());
    if (solver.objection(problem, defaults, job).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(solver.solve(problem, defaults, job).x())
        .map(space::variables)
        .filter(u -> Vectors.norm(u) > 0);
  }

  private FieldGoal shaped(MeanGradient goal, int mostPoints, ToDoubleFunction<Vec3> field) {
    Target region = goal.target();
    Points points = region.points().select(some(region.points(), mostPoints));
    double[] wanted = points.stream().mapToDouble(field).toArray();
    Target target =
        Target.of(region.key(), Sample.of(points), region.direction(), wanted)
            .withTolerance(Optional.of(LINEAR_TOLERANCE));
    return space.job().goal(space.whole().basis(), target);
  }
}

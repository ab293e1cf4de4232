package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Vectors;

/**
 * The three steps of Jia et al.: a linear coil, then the non-linear optimum from there, then that
 * optimum with the wire width. The first two steps, and any further starts, use a sample of the
 * points.
 *
 * <p>With cost(x) the objective in its own unit, such as the power in W, the last step is the
 * paper's Problem 3, or with the bound on ν its Problem 4:
 *
 * <pre>
 * minimise (√cost(x) + α_J ‖J‖ₚ)²   with mean |∇B| = G and ν_rms ≤ bound
 * </pre>
 *
 * <p>The problem is not convex, so each start gives a local optimum.
 */
final class EncodingSearch {
  /**
   * Points for the early descents, whose time grows with them. The last descent uses all points.
   */
  private static final int SAMPLE = 800;

  /**
   * Points for a start, which need only be roughly right. If the linear coil sets the bound on ν,
   * it uses all points.
   */
  private static final int LINEAR_SAMPLE = 300;

  /** Optima whose objectives differ by less than this share are the same, or mirror images. */
  private static final double SAME = 3e-3;

  /**
   * The share by which the width may exceed the wanted one. A smaller share takes more descents.
   */
  private static final double WIDTH_ACCURACY = 4e-3;

  /** Bounds on alpha_J times the norm, over the root of the cost. The width levels off above. */
  private static final double LEAST_SHARE = 1e-4;

  private static final double MOST_SHARE = 300;

  /** The first guess of that share: the norm has a say, but the cost still leads. */
  private static final double FIRST_SHARE = 0.3;

  /** Looser on the sample, whose answer is only the guess for all points. */
  private static final double SAMPLE_WIDTH_ACCURACY = 3 * WIDTH_ACCURACY;

  private final SearchSpace space;
  private final Settings settings;
  private final Job job;
  private final MeanGradient goal;
  private final Descent.Strength all;
  private final Descent.Strength sample;
  private final List<double[]> starts = new ArrayList<>();
  private final List<Inequalities> bounds;
  private final Differentiable cost;
  private final Differentiable norm;

  /**
   * A local optimum.
   *
   * @param starts how many starts led to it
   * @param width the least wire width, in m; NaN without a surface
   */
  record Optimum(
      Descent descent, Solution solution, int starts, double cost, double alpha, double width) {}

  EncodingSearch(SearchSpace space, Settings settings) {
    this.space = space;
    this.settings = settings;
    job = space.job();
    goal = space.terms(MeanGradient.class).get(0);
    Optional<SliceUniformity> slices = space.terms(SliceUniformity.class).stream().findFirst();
    GradientRows rows = rows(slices.map(SliceUniformity::normal));
    all = new Descent.Strength(rows, goal.strength());
    sample =
        new Descent.Strength(
            rows.select(Starts.some(goal.target().points(), SAMPLE)), goal.strength());

    job.progress().stage("Linear coil");
    boolean derived = slices.filter(s -> s.perRootPower().or(s::perGradient).isEmpty()).isPresent();
    addStarts(derived ? Integer.MAX_VALUE : LINEAR_SAMPLE);
    double[] first = space.current(starts.get(0));
    GradientRows.Means means = rows.means(first);
    double factor = goal.strength() / means.size();
    Trial linear = new Trial(Vectors.scaled(first, factor), Optional.of(means.times(factor)));
    bounds = new ArrayList<>(space.bounds(linear.x()));
    slices.ifPresent(uniform -> bounds.add(uniformity(uniform, linear)));
    // In the first objective's own unit, as alpha_J needs it.
    double unit = space.terms(Cost.class).get(0).value(linear.x());
    cost = space.objective(linear.x()).times(unit);
    norm = DifferentiableTerms.of(space.density(settings.get(NonlinearSolver.P)));
  }

  /** The distinct optima, best first. */
  List<Optimum> optima() {
    List<Descent> distinct = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    for (int k = 0; k < starts.size(); k++) {
      job.progress().stage("Non-linear coil" + (starts.size() > 1 ? ", start " + (k + 1) : ""));
      Descent descent = new Descent(space, starts.get(k), bounds);
      descent.hold(sample);
      descent.minimise(cost);
      int known =
          indexOf(distinct.stream().map(d -> cost.value(d.x())).toList(), cost.value(descent.x()));
      if (known < 0) {
        distinct.add(descent);
        counts.add(1);
      } else {
        counts.set(known, counts.get(known) + 1);
      }
    }
    List<Optimum> optima = new ArrayList<>();
    for (int k = 0; k < distinct.size(); k++) {
      job.progress().stage("Refining" + (distinct.size() > 1 ? " optimum " + (k + 1) : ""));
      Optimum found = refine(distinct.get(k), counts.get(k));
      int known = indexOf(optima.stream().map(Optimum::cost).toList(), found.cost);
      if (known < 0) {
        optima.add(found);
      } else {
        Optimum twin = optima.get(known);
        optima.set(
            known,
            new Optimum(
                twin.descent,
                twin.solution,
                twin.starts + found.starts,
                twin.cost,
                twin.alpha,
                twin.width));
      }
    }
    optima.sort(Comparator.comparing(this::misses).thenComparing(Optimum::cost));
    return optima;
  }

  private boolean misses(Optimum optimum) {
    return !optimum.descent.broken().isEmpty()
        || settings.find(NonlinearSolver.WIRE_WIDTH).filter(w -> optimum.width < w).isPresent();
  }

  private static int indexOf(List<Double> costs, double value) {
    return IntStream.range(0, costs.size())
        .filter(k -> Math.abs(value / costs.get(k) - 1) < SAME)
        .findFirst()
        .orElse(-1);
  }

  private Optimum refine(Descent descent, int count) {
    double alpha = settings.find(NonlinearSolver.ALPHA_J).orElse(0.0);
    for (Descent.Strength points : List.of(sample, all)) {
      descent.hold(points);
      if (settings.isWritten(NonlinearSolver.WIRE_WIDTH)) {
        alpha = widen(descent, alpha, points.equals(all) ? WIDTH_ACCURACY : SAMPLE_WIDTH_ACCURACY);
      } else {
        descent.minimise(objective(alpha));
      }
      if (points.equals(sample)) {
        // Limits on the turns may carry the current far, which is quicker on the sample.
        new TurnDescent(space, descent, objective(alpha)).finish();
      }
    }
    Solution solution = new TurnDescent(space, descent, objective(alpha)).finish();
    return new Optimum(descent, solution, count, cost.value(descent.x()), alpha, width(solution));
  }

  /** Finds the least alpha_J that gives the wire width, from a guess that may be 0. */
  private double widen(Descent descent, double guess, double accuracy) {
    double wanted = settings.get(NonlinearSolver.WIRE_WIDTH);
    DoubleUnaryOperator ratio =
        alpha -> {
          descent.minimise(objective(alpha));
          return width(Solution.of(space.restriction().expand(descent.x()))) / wanted;
        };
    if (guess == 0 && ratio.applyAsDouble(0) >= 1) {
      return 0;
    }
    double even = Math.sqrt(cost.value(descent.x())) / norm.value(descent.x());
    return WeightSearch.find(
        ratio,
        guess > 0 ? guess : FIRST_SHARE * even,
        LEAST_SHARE * even,
        MOST_SHARE * even,
        accuracy);
  }

  /** The square of the paper's sum, so that without alpha_J it is the cost itself. */
  private Differentiable objective(double alpha) {
    if (alpha == 0) {
      return cost;
    }
    Differentiable sum = cost.root().plus(norm.times(alpha));
    return trial -> sum.at(trial).squared();
  }

  private double width(Solution solution) {
    Problem problem = space.whole();
    if (problem.model().surface().isEmpty()) {
      return Double.NaN;
    }
    double current =
        new TurnPlanner(problem, job).range(solution.x()) / problem.judge().contours(solution);
    return new TurnLimit(TurnLimit.Kind.SPACING, 1)
        .value(solution.x(), current, problem.basis(), job.progress());
  }

  private GradientRows rows(Optional<Vec3> normal) {
    CurrentBasis basis = space.whole().basis();
    Target target = goal.target();
    // The restricted resistance stands for the symmetries.
    return job.cached(
        List.of(
            GradientRows.class,
            basis,
            space.resistance(),
            target.points(),
            target.direction(),
            normal),
        () -> GradientRows.of(basis, target, normal, space.restriction(), job.progress()));
  }

  /** The linear coil, then rough gradients along the other axes, then random fields. */
  private void addStarts(int linearPoints) {
    Starts maker = new Starts(space);
    Axis first = settings.find(NonlinearSolver.START).map(Axis::of).orElse(job.design().axis());
    int wanted = settings.get(NonlinearSolver.STARTS);
    for (int k = 0; k < 3 && starts.size() < wanted; k++) {
      Axis axis = Axis.values()[(first.ordinal() + k) % 3];
      FieldGoal linear = maker.linear(goal, axis, starts.isEmpty() ? linearPoints : LINEAR_SAMPLE);
      if (maker.allows(linear)) {
        starts.add(starts.isEmpty() ? maker.linearCoil(linear) : maker.matched(linear));
      } else if (k == 0 && settings.isWritten(NonlinearSolver.START)) {
        throw settings.error(
            NonlinearSolver.START, "the symmetry or the region allows no such linear coil");
      }
    }
    while (starts.size() < wanted) {
      starts.add(maker.matched(maker.random(goal, starts.size(), LINEAR_SAMPLE)));
    }
  }

  private Inequalities uniformity(SliceUniformity slices, Trial linear) {
    Differentiable unevenness =
        trial -> {
          GradientRows.Means means = trial.means().orElseThrow();
          return new Differentiable.Reading(means.unevenness(), means.unevennessSlope()).root();
        };
    if (slices.perGradient().isPresent()) {
      return Inequalities.Single.atMost(
          slices.label(),
          unevenness,
          slices.share() * slices.perGradient().get() * goal.strength());
    }
    Differentiable nu = unevenness.over(DifferentiableTerms.of(1, space.resistance()).root());
    double bound = slices.perRootPower().orElseGet(() -> nu.at(linear).value());
    job.report(
        Figure.of(SliceUniformity.BOUND_KEY, "Bound on ν_rms", bound, EncodingMetric.NU_UNIT));
    return Inequalities.Single.atMost(slices.label(), nu, slices.share() * bound);
  }
}

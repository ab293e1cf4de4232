package org.coilsmith.numerics.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.ConeSolution;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;

/**
 * A primal-dual path-following method from an infeasible start, with Nesterov-Todd scaling and
 * Mehrotra's predictor and corrector.
 *
 * <p>It minimises f(v) with s = constant + A v in the cones and E y = values. With z the cones'
 * duals and n the equalities' multipliers, each step is Newton's towards
 *
 * <pre>
 * ∇f(v) = A'z + E'n,   s ∘ z = μ e
 * </pre>
 *
 * <p>where ∘ is the cones' Jordan product and e their axis. Eliminating s and z leaves
 *
 * <pre>
 * (∇²f + A' W⁻² A) dv − E' dn = force,   E dv = miss
 * </pre>
 *
 * <p>with W from {@link Scaling}. The matrix has a row for each unknown and extra, and is factored
 * once a step. The predictor aims at μ = 0. If it can go the share α of the way, the corrector aims
 * at μ = (1 − α)³ s'z / cones.
 */
public final class InteriorPoint {
  /** Bounds the time of a solve that creeps on without ever stalling. */
  private static final int MOST_ITERATIONS = 120;

  /** The method gives up after so many iterations in a row that bring nothing. */
  private static final int PATIENCE = 12;

  /** Each reuses the factor to win back digits. If a few do not, more will not. */
  private static final int MOST_REFINEMENTS = 4;

  /**
   * The share of the way to a cone's boundary that a step takes. Nearer to 1 takes fewer steps,
   * until a point so far off the central path shortens the next.
   */
  private static final double TO_BOUNDARY = 0.985;

  /** Gaps are relative to the cost, or to this if the cost is smaller. */
  private static final double LEAST_COST = 1e-2;

  /** A program is infeasible once any solution would have to be this much larger than the point. */
  private static final double FAR = 1e4;

  /** The share of the cost that is rounding, and so no rise. */
  private static final double COST_ROUNDING = 1e-13;

  /**
   * The cost may rise above its tangent by this times length · d'H d. A quadratic takes 0.5 at a
   * full step, and the rest is room for a p-norm.
   */
  private static final double ALLOWED_BEND = 0.8;

  /**
   * The share of a step that is kept. Milder than halving, since a cost is cheap beside a
   * factorisation.
   */
  private static final double SHORTENING = 0.6;

  /** They leave 4e-5 of a step, which is then taken whatever the cost does. */
  private static final int MOST_SHORTENINGS = 20;

  /** An error in a step below this share of the gap does not hold the method back. */
  private static final double GAP_SHARE = 1e-3;

  /** The second-order term counts in full once the predictor can go 1 over this of its way. */
  private static final int CORRECTOR_TRUST = 4;

  /** An idle iteration then counts as so many. */
  private static final int IMPATIENCE = 4;

  /** Below this error the answer serves, and there is less to gain by waiting. */
  private static final double USABLE_ERROR = 1e-4;

  /**
   * An iteration brings something if it leaves less than this share of the error or the violation.
   */
  private static final double PROGRESS = 0.95;

  /** An error this many times the best is such a setback. */
  private static final int SETBACK = 2;

  /** Within so many times the accuracy, a setback is put down to rounding and ends the solve. */
  private static final int NEAR_THE_END = 10;

  private final UnknownSpace space;
  private final SmoothCost cost;
  private final List<Slacks> blocks;
  private final Matrix equalities;
  private final double[] values;
  private final int cones;
  private final IdentityHashMap<QuadraticForm, Matrix> denseForms = new IdentityHashMap<>();
  private final double[] v;
  private final double[] multipliers;
  private boolean sparse;

  /** The residuals at the present point. */
  private record State(
      double cost, double[] force, double[] miss, double gap, double violation, boolean hopeless) {
    double error() {
      return Math.max(gap, violation);
    }
  }

  private record Direction(double[] v, double[] multipliers, List<Slacks.Step> steps) {}

  private record Linearised(Newton newton, UnaryOperator<double[]> hessian) {}

  /**
   * Prepares to solve; the equalities' rows must be independent.
   *
   * @param sparse whether to try the sparse factorisation, if the program has that structure
   */
  public InteriorPoint(
      UnknownSpace space,
      SmoothCost cost,
      List<Block> blocks,
      Matrix equalities,
      double[] values,
      boolean sparse) {
    this.space = space;
    this.cost = cost;
    this.blocks = blocks.stream().map(Slacks::new).toList();
    this.equalities = equalities;
    this.values = values;
    this.sparse = sparse;
    cones = Math.max(1, blocks.stream().mapToInt(block -> block.count).sum());
    v = new double[space.size()];
    multipliers = new double[values.length];
  }

  /** The best point that the method reaches. */
  public ConeSolution solve(Optional<double[]> start, double accuracy, Progress progress) {
    System.arraycopy(start.orElseGet(this::leastSquaresStart), 0, v, 0, v.length);
    double[] y = space.coordinates(v);
    double first = cost.evaluate(v, y, new double[v.length], new double[y.length]);
    first += blocks.stream().mapToDouble(block -> block.price(v, y)).sum();
    double mu = Math.max(1, Math.abs(first)) / cones;
    blocks.forEach(block -> block.centre(v, y, mu));

    State state = measure();
    ConeSolution best = solution(state, 0, ConeSolution.Status.STALLED);
    double leastViolation = state.violation;
    for (int step = 1, idle = 0; step <= MOST_ITERATIONS && idle < PATIENCE; step++) {
      progress.checkCancelled();
      try {
        advance(state);
      } catch (NumericalException e) {
        progress.log("The interior-point method stopped: " + e.getMessage());
        break;
      }
      state = measure();
      double bestError = Math.max(best.gap(), best.violation());
      // This near the end, a step backwards is rounding, and the next ones would be worse.
      if (!Double.isFinite(state.error())
          || (bestError < NEAR_THE_END * accuracy && state.error() > SETBACK * bestError)) {
        break;
      }
      progress.iteration("Duality gap", step, Math.max(state.gap, 1e-16));
      if (state.error() <= accuracy) {
        return solution(state, step, ConeSolution.Status.OPTIMAL);
      }
      if (state.hopeless && state.violation > accuracy) {
        return solution(state, step, ConeSolution.Status.INFEASIBLE);
      }
      boolean nearer = state.violation > accuracy && state.violation < PROGRESS * leastViolation;
      leastViolation = nearer ? state.violation : leastViolation;
      idle =
          nearer || state.error() < PROGRESS * bestError
              ? 0
              : idle + (bestError < USABLE_ERROR ? IMPATIENCE : 1);
      if (state.error() < bestError) {
        best = solution(state, step, ConeSolution.Status.STALLED);
      }
    }
    return best;
  }

  /** Least cost plus squared slacks. */
  private double[] leastSquaresStart() {
    double[] force = new double[v.length];
    double[] forceY = new double[space.width()];
    cost.evaluate(v, space.coordinates(v), force, forceY);
    State origin =
        new State(0, Vectors.scaled(space.gather(force, forceY), -1), values, 1, 1, false);
    return direction(linearise(), origin, each(block -> new double[block.s.length]), 0).v;
  }

  private State measure() {
    double[] y = space.coordinates(v);
    double[] slopeV = new double[v.length];
    double[] slopeY = new double[y.length];
    double value = cost.evaluate(v, y, slopeV, slopeY);
    double[] pushV = new double[v.length];
    double[] pushY = equalities.transposeTimes(multipliers);
    double[] miss = Vectors.plus(values, -1, equalities.times(y));
    double violation = Vectors.maxAbs(miss) / Math.max(1, Vectors.norm(y));
    double gap = Math.abs(Vectors.dot(miss, multipliers));
    double certificate = Vectors.dot(values, multipliers);
    for (Slacks block : blocks) {
      violation = Math.max(violation, block.update(v, y));
      block.block.addTransposed(block.z, pushV, pushY);
      value += block.price(v, y);
      gap += Vectors.dot(block.s, block.z) + Math.abs(Vectors.dot(block.residual, block.z));
      certificate -= Vectors.dot(block.block.constant, block.z);
    }
    double[] push = space.gather(pushV, pushY);
    double[] force = Vectors.plus(push, -1, space.gather(slopeV, slopeY));
    // Every feasible point p has push' p + price(p) >= certificate.
    boolean hopeless = certificate > FAR * (reach(push) + Math.abs(value));
    double size = Math.max(LEAST_COST, Math.abs(value));
    return new State(value, force, miss, (gap + reach(force)) / size, violation, hopeless);
  }

  /** The most that a gradient can change a function over a distance like the point's size. */
  private double reach(double[] gradient) {
    int n = space.unknowns;
    double reach = Math.sqrt(Vectors.dot(gradient, 0, gradient, 0, n) * Vectors.dot(v, 0, v, 0, n));
    for (int i = n; i < v.length; i++) {
      reach += Math.abs(gradient[i]) * Math.max(1, Math.abs(v[i]));
    }
    return reach;
  }

  private void advance(State state) {
    Linearised system = linearise();
    Direction predictor = direction(system, state, each(block -> Vectors.scaled(block.z, -1)), 0);
    double reach = Math.min(1, longest(predictor));
    double gap = blocks.stream().mapToDouble(block -> Vectors.dot(block.s, block.z)).sum();
    double mu = Math.pow(1 - reach, 3) * gap / cones;
    List<double[]> sides = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      Scaling scaling = blocks.get(b).scaling;
      Slacks.Step step = predictor.steps.get(b);
      // The second-order term of a step that cannot be taken far would mislead.
      double[] primal =
          Vectors.scaled(scaling.divide(step.s()), Math.min(1, CORRECTOR_TRUST * reach));
      double[] correction = scaling.correction(mu, primal, scaling.times(step.z()));
      sides.add(Vectors.plus(correction, -1, blocks.get(b).z));
    }
    double allowed = GAP_SHARE * gap;
    Direction direction = direction(system, state, sides, allowed);
    double length =
        trusted(Math.min(1, TO_BOUNDARY * longest(direction)), direction.v, system, gap);
    Vectors.addScaled(v, length, direction.v);
    Vectors.addScaled(multipliers, length, direction.multipliers);
    for (int b = 0; b < blocks.size(); b++) {
      Vectors.addScaled(blocks.get(b).s, length, direction.steps.get(b).s());
      Vectors.addScaled(blocks.get(b).z, length, direction.steps.get(b).z());
    }
  }

  /** Shortens a step until the cost rises no faster than its quadratic model lets one expect. */
  private double trusted(double longest, double[] step, Linearised system, double gap) {
    if (cost.quadratic()) {
      return longest;
    }
    double[] slopeV = new double[v.length];
    double[] slopeY = new double[space.width()];
    double here = cost.evaluate(v, space.coordinates(v), slopeV, slopeY);
    double slope = Vectors.dot(space.gather(slopeV, slopeY), step);
    double bend = Vectors.dot(system.hessian.apply(step), step);
    double length = longest;
    for (int cut = 0; cut < MOST_SHORTENINGS; cut++, length *= SHORTENING) {
      double[] next = Vectors.plus(v, length, step);
      double there = cost.evaluate(next, space.coordinates(next), slopeV, slopeY);
      if (there - here - length * slope
          <= ALLOWED_BEND * length * bend + GAP_SHARE * gap + COST_ROUNDING * here) {
        break;
      }
    }
    return length;
  }

  private Linearised linearise() {
    NewtonMatrix curvature = new NewtonMatrix(space.size(), space.width());
    UnaryOperator<double[]> hessian = cost.addCurvature(v, curvature);
    blocks.forEach(block -> block.block.addCurvature(block.scaling, curvature));
    if (sparse && curvature.forms.isEmpty() && curvature.outers.isEmpty()) {
      try {
        return new Linearised(new SparseNewton(curvature, space, equalities), hessian);
      } catch (NumericalException singularWithoutDenseRows) {
        sparse = false;
      }
    }
    Matrix matrix = DenseNewton.assemble(curvature, space, denseForms);
    return new Linearised(new DenseNewton(matrix, space.rows(equalities)), hessian);
  }

  /** Solves the Newton equations, and refines until their error is allowed; 0 means not at all. */
  private Direction direction(
      Linearised system, State state, List<double[]> sides, double allowed) {
    Direction best = follow(new double[v.length], new double[values.length], sides, true);
    double[] force = imbalance(system, state, best);
    double[] miss = state.miss;
    for (int round = 0; round <= MOST_REFINEMENTS; round++) {
      Newton.Step change = system.newton.solve(force, miss);
      Direction next =
          follow(
              Vectors.plus(best.v, 1, change.v()),
              Vectors.plus(best.multipliers, 1, change.multipliers()),
              sides,
              false);
      if (allowed == 0) {
        return next;
      }
      double[] left = imbalance(system, state, next);
      if (round > 0 && !(reach(left) < reach(force))) {
        break;
      }
      best = next;
      force = left;
      miss = Vectors.plus(state.miss, -1, equalities.times(space.coordinates(best.v)));
      if (reach(force) <= allowed) {
        break;
      }
    }
    return best;
  }

  /** The steps of all slacks that go with a step of the unknowns. */
  private Direction follow(double[] step, double[] change, List<double[]> sides, boolean zero) {
    double[] y = zero ? step : space.coordinates(step);
    List<Slacks.Step> steps = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      Slacks block = blocks.get(b);
      steps.add(
          block.step(sides.get(b), zero ? new double[block.s.length] : block.block.times(step, y)));
    }
    return new Direction(step, change, steps);
  }

  /** What a direction leaves of the linearised dual residual. */
  private double[] imbalance(Linearised system, State state, Direction direction) {
    double[] sumV = Vectors.plus(state.force, -1, system.hessian.apply(direction.v));
    double[] sumY = equalities.transposeTimes(direction.multipliers);
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).block.addTransposed(direction.steps.get(b).z(), sumV, sumY);
    }
    return space.gather(sumV, sumY);
  }

  private double longest(Direction direction) {
    return IntStream.range(0, blocks.size())
        .mapToDouble(b -> blocks.get(b).longest(direction.steps.get(b)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<double[]> each(Function<Slacks, double[]> part) {
    return blocks.stream().map(part).toList();
  }

  private ConeSolution solution(State state, int iterations, ConeSolution.Status status) {
    return new ConeSolution(
        status,
        Arrays.copyOf(v, space.unknowns),
        Arrays.copyOfRange(v, space.unknowns, v.length),
        state.cost,
        state.gap,
        state.violation,
        iterations,
        blocks.stream().mapToDouble(Slacks::pressure).toArray());
  }
}

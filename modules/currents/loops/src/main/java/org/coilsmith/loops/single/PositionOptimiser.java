package org.coilsmith.loops.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.loops.RingBasis;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Slides loops along the axis to lower the greatest ratio of an error to its tolerance, by damped
 * Gauss-Newton steps on a high p-norm of those ratios. The current varies too, but a rise counts as
 * an error, which guards the efficiency.
 *
 * <p>With r the ratios and J (ratios × (loops + 1)) their slopes, a step d solves
 *
 * <pre>
 * (Jᵀ W J + damping · mean · I) d = −Jᵀ W r / (p − 1),   W = diag(|r / max |r||^(p − 2))
 * </pre>
 *
 * <p>where the mean is that of the diagonal of Jᵀ W J.
 */
final class PositionOptimiser {
  /**
   * The p of the norm, in each round. A higher one is nearer to the greatest ratio, but allows only
   * shorter steps.
   */
  private static final double[] POWERS = {16, 32, 64, 128};

  /** Bounds the time of a round: each trial computes the field of every loop. */
  private static final int MOST_TRIALS = 80;

  /** The rise of the current that counts as much as an error at its tolerance. */
  private static final double CURRENT_RISE = 0.05;

  /** Steps that gain less than this share end the search. */
  private static final double STALLED = 1e-4;

  /** Where a target has no tolerance, its error may grow by this factor. */
  private static final double UNJUDGED_GROWTH = 1.5;

  /**
   * The error that such a target may always have, so that a tiny one does not hold the loops still.
   */
  private static final double UNJUDGED_TOLERANCE = 0.05;

  /** Holds a gap that a step would close, relative to the mean curvature of the errors. */
  private static final double STIFFNESS = 1e6;

  /** Of the radius: small beside any distance to a target, and far above rounding. */
  private static final double DIFFERENCE_STEP = 1e-4;

  /** After a step that fails. A greater factor wastes fewer trials, but overshoots. */
  private static final int DAMPING_RISE = 5;

  /** After a step that gains. Less than the rise, so that the two do not cycle. */
  private static final int DAMPING_FALL = 3;

  /** Only below this does a small gain mean a minimum, and not merely a short step. */
  private static final double LIGHT_DAMPING = 1e-3;

  /** Keeps the system definite beside the stiff springs. */
  private static final double LEAST_DAMPING = 1e-8;

  /** If steps this short still fail, no move helps. */
  private static final double MOST_DAMPING = 1e4;

  /** Beside the mean curvature. It holds back only the moves that the errors hardly determine. */
  private static final double FIRST_DAMPING = 1e-2;

  private final List<Loop> loops;
  private final WireSection wire;
  private final LoopSpacing spacing;
  private final Problem problem;
  private final Judge.Trial start;
  private final Job job;

  /**
   * One trial.
   *
   * @param positions of the loops, and last the logarithm of the current's change times a length
   * @param anchor the coil at whose peaks the constraints are held
   * @param rows each loop's part in the ratios
   * @param ratios of errors to tolerances, and last that of the current's rise
   */
  private record State(double[] positions, Coil anchor, Matrix rows, double[] ratios) {
    double worst() {
      return Vectors.maxAbs(ratios);
    }

    double norm(double power) {
      double worst = worst();
      return worst
          * Math.pow(
              Arrays.stream(ratios).map(ratio -> Math.pow(ratio / worst, power)).sum(), 1 / power);
    }
  }

  PositionOptimiser(
      List<Loop> loops, WireSection wire, LoopSpacing spacing, Problem problem, Job job) {
    this.loops = loops;
    this.wire = wire;
    this.spacing = spacing;
    this.problem = problem;
    this.job = job;
    this.start = problem.judge().assess(Loop.winding(loops, wire));
  }

  /** The loops once no ratio exceeds the goal, or else the best that were found. */
  List<Loop> run(double goal) {
    double[] first =
        Arrays.copyOf(loops.stream().mapToDouble(Loop::position).toArray(), loops.size() + 1);
    State best = anchored(spacing.nearestAllowed(first));
    State state = best;
    for (int round = 0; round < POWERS.length && best.worst() > goal; round++) {
      state = anchored(descend(state, goal, POWERS[round]).positions());
      best = state.worst() < best.worst() ? state : best;
    }
    return moved(best.positions(), 0);
  }

  /** A search for the limits' peaks takes far longer than a step, so a round keeps its first. */
  private State descend(State from, double goal, double power) {
    State state = from;
    State best = state;
    Matrix slopes = slopes(state);
    double damping = FIRST_DAMPING;
    for (int trial = 1;
        trial <= MOST_TRIALS && best.worst() > goal && damping < MOST_DAMPING;
        trial++) {
      job.progress().checkCancelled();
      State next = at(spacing.nearestAllowed(step(state, slopes, damping, power)), from.anchor());
      if (next.norm(power) < state.norm(power)) {
        best = next.worst() < best.worst() ? next : best;
        if (next.norm(power) > (1 - STALLED) * state.norm(power) && damping < LIGHT_DAMPING) {
          break;
        }
        state = next;
        slopes = slopes(state);
        damping = Math.max(LEAST_DAMPING, damping / DAMPING_FALL);
      } else {
        damping *= DAMPING_RISE;
      }
      job.progress().iteration("Error over tolerance, as loops move", trial, state.worst());
    }
    return best;
  }

  private List<Loop> moved(double[] positions, double shift) {
    return IntStream.range(0, loops.size())
        .mapToObj(k -> loops.get(k).movedTo(positions[k] + shift))
        .toList();
  }

  private CurrentBasis basis(List<Loop> placed) {
    return problem
        .judge()
        .surround(
            RingBasis.ofWire(placed.stream().map(loop -> List.of(loop.ring())).toList(), wire));
  }

  private State anchored(double[] positions) {
    List<Loop> placed = moved(positions, 0);
    List<WirePath> paths =
        IntStream.range(0, placed.size())
            .mapToObj(
                k -> new WirePath(placed.get(k).ring().path().points(), k, placed.get(k).sense()))
            .toList();
    Drive drive = new Drive(current(positions), start.drive().offset(), Double.NaN);
    return at(
        positions,
        new Coil(
            new Winding(paths, wire, Collections.nCopies(paths.size(), 1.0)),
            basis(placed),
            drive));
  }

  private double current(double[] positions) {
    return start.drive().current() * Math.exp(positions[loops.size()] / length());
  }

  private State at(double[] positions, Coil anchor) {
    double change = positions[loops.size()] / length();
    Matrix rows = rows(anchor, positions, 0);
    double[] ratios = Arrays.copyOf(rows.times(Vectors.filled(loops.size(), 1)), rows.rows() + 1);
    ratios[rows.rows()] = Math.max(0, change) / CURRENT_RISE;
    int row = 0;
    for (int k : fitted()) {
      Target target = problem.targets().get(k);
      for (double wanted : target.wanted()) {
        ratios[row++] -= (wanted + (target.freeOffset() ? start.drive().offset() : 0)) / allowed(k);
      }
    }
    return new State(positions, anchor, rows, ratios);
  }

  /**
   * A loop's column depends on its own position alone, so one shift of all gives every derivative.
   */
  private Matrix slopes(State state) {
    int n = loops.size();
    double shift = DIFFERENCE_STEP * length();
    Matrix byPosition =
        rows(state.anchor(), state.positions(), shift).plus(-1, state.rows()).scaled(1 / shift);
    double[] made = state.rows().times(Vectors.filled(n, 1));
    int fieldRows =
        Arrays.stream(fitted()).map(k -> problem.targets().get(k).points().size()).sum();
    Matrix slopes = Matrix.zeros(made.length + 1, n + 1);
    for (int i = 0; i < made.length; i++) {
      System.arraycopy(byPosition.data(), i * n, slopes.data(), i * (n + 1), n);
      // Limits such as the uniformity do not depend on the current.
      slopes.data()[i * (n + 1) + n] = i < fieldRows ? made[i] / length() : 0;
    }
    slopes.data()[slopes.data().length - 1] = 1 / (CURRENT_RISE * length());
    return slopes;
  }

  private double length() {
    return loops.get(0).row().radius();
  }

  private Matrix rows(Coil anchor, double[] positions, double shift) {
    CurrentBasis basis = basis(moved(positions, shift));
    double current = anchor.drive().current();
    List<Matrix> parts = new ArrayList<>();
    for (int k : fitted()) {
      Target target = problem.targets().get(k);
      parts.add(
          basis
              .field(target.points(), target.direction(), job.progress().quiet())
              .scaled(current(positions) / allowed(k)));
    }
    for (Limit limit : problem.judge().limits(anchor, basis, job)) {
      if (limit instanceof Limit.Rows rows && limit.bound() > 0) {
        parts.add(rows.rows().scaled(current / limit.bound()));
      } else if (limit instanceof Limit.Norm norm && limit.bound() > 0) {
        parts.add(norm.rows().scaled(current / limit.bound()));
      }
    }
    return Matrix.stack(basis.size(), parts);
  }

  private int[] fitted() {
    return IntStream.range(0, problem.targets().size())
        .filter(k -> problem.targets().get(k).prescribed())
        .toArray();
  }

  /** The error that counts as a ratio of 1, in T. */
  private double allowed(int k) {
    Target target = problem.targets().get(k);
    return target.peak()
        * target
            .tolerance()
            .orElse(Math.max(UNJUDGED_TOLERANCE, UNJUDGED_GROWTH * start.errors().get(k)));
  }

  /** The next positions. Gaps that the step would close are held, and the step is taken again. */
  private double[] step(State state, Matrix slopes, double damping, double power) {
    int n = loops.size() + 1;
    double worst = state.worst();
    double[] roots =
        Arrays.stream(state.ratios())
            .map(ratio -> Math.pow(Math.abs(ratio) / worst, power / 2 - 1))
            .toArray();
    Matrix weighted = slopes.scaledRows(roots);
    Matrix curvature = weighted.columnGram();
    double[] downhill =
        weighted.transposeTimes(
            IntStream.range(0, roots.length)
                .mapToDouble(i -> -roots[i] * state.ratios()[i] / (power - 1))
                .toArray());
    double mean =
        Math.max(1e-30, IntStream.range(0, n).mapToDouble(k -> curvature.get(k, k)).sum() / n);
    Matrix system = curvature.plus(damping * mean, Matrix.identity(n));
    List<LoopSpacing.Gap> open = new ArrayList<>(spacing.gaps());
    while (true) {
      double[] next = Vectors.plus(state.positions(), 1, Cholesky.of(system).solve(downhill));
      List<LoopSpacing.Gap> closed = open.stream().filter(gap -> gap.slack(next) < 0).toList();
      if (closed.isEmpty()) {
        return next;
      }
      open.removeAll(closed);
      closed.forEach(
          gap -> hold(gap, gap.slack(state.positions()), STIFFNESS * mean, system, downhill));
    }
  }

  /** Adds a stiff spring that rests where the gap has just closed. */
  private static void hold(
      LoopSpacing.Gap gap, double slack, double stiffness, Matrix system, double[] downhill) {
    int[] ends = {gap.lower(), gap.upper()};
    for (int i = 0; i < 2; i++) {
      if (ends[i] >= 0) {
        downhill[ends[i]] += (i == 0 ? 1 : -1) * stiffness * slack;
        for (int j = 0; j < 2; j++) {
          if (ends[j] >= 0) {
            system.data()[ends[i] * downhill.length + ends[j]] += i == j ? stiffness : -stiffness;
          }
        }
      }
    }
  }
}

package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.Interval;
import org.coilsmith.algorithms.LeastDistance;
import org.coilsmith.algorithms.Rows;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/**
 * The quick way to the least of one quadratic cost under linear limits and cones. Few of their rows
 * ever bind, so it solves for those that have come near their bounds, checks all, and takes in the
 * worst until none is broken. A bound on a vector's length comes in as planes that touch it.
 *
 * <p>It is cached with its rows, so that a new tolerance starts from the last answer. The optimum
 * is unique, so earlier solves change it only by rounding.
 *
 * <p>In whitened unknowns u each round is the least-distance problem, for unit rows aᵢ:
 *
 * <pre>
 * minimise |u|²   with |aᵢ'u − middleᵢ| ≤ radiusᵢ
 * </pre>
 *
 * <p>{@link LeastDistance} solves it by Goldfarb and Idnani's method, from the rows' products
 * alone. With its multipliers λ, u = Σ λᵢ aᵢ, and the dual value is 2 Σ (λᵢ middleᵢ − |λᵢ| radiusᵢ)
 * − |u|².
 */
final class RowExchangeSolver {
  /** The share of its bound by which a row that is not held may break it. */
  private static final double SLACK = 1e-8;

  /** The same for a row of the pool. */
  private static final double HELD_SLACK = 1e-9;

  /** The same for a vector's length, which planes only approach. */
  private static final double CURVED_SLACK = 1e-5;

  /**
   * A greater duality gap means that rounding has spoilt the answer, so the cone solver takes over.
   */
  private static final double GREATEST_GAP = 1e-5;

  /** Rows above this share of their bound fill up a batch. */
  private static final double NEAR = 0.9;

  /** Rows that the last answer brought above this share of their bound start a new pool. */
  private static final double BOUND_BEFORE = 0.99;

  /** Past this cost, beside the usual 1, a limit on the elements binds on too many for planes. */
  private static final double RUNAWAY = 3;

  /** Rows taken in at once. More save rounds, but each is whitened whether it binds or not. */
  private static final int LEAST_BATCH = 64;

  /** Planes that have not closed in by then give way to the cone solver. */
  private static final int MOST_ROUNDS = 80;

  /** Far more than a row needs to enter and leave, so that only cycling is cut short. */
  private static final int MOST_STEPS_PER_ROW = 30;

  /**
   * The products grow with the square of the pool, and with more the cone solver is the better way.
   */
  private static final int MOST_ROWS = 3000;

  /**
   * The same where all rows are dense, as on a close shield. The cone solver is far slower there.
   */
  private static final int MOST_DENSE_ROWS = 7000;

  /** Planes would take too long to close in on a longer vector. */
  private static final int MOST_COMPONENTS = 6;

  /** The power by which a batch thins out. A higher one keeps more of it among the very worst. */
  private static final int THINNING = 4;

  private final Whitening whitening;
  private RowPool pool;
  private LeastDistance program = new LeastDistance();
  private double offset;

  private RowExchangeSolver(Whitening whitening) {
    this.whitening = whitening;
    pool = new RowPool(whitening);
  }

  /**
   * The optimum, with each bound aimed inside by the margin. Empty if the specification is of
   * another kind, cannot be met, or is too ill-conditioned for this method.
   */
  static Optional<Attempt> solve(
      Specification specification, double margin, Job job, Progress progress) {
    List<Requirement> all = specification.requirements();
    if (specification.costs().size() != 1
        || !(specification.costs().get(0).term() instanceof Cost.Quadratic cost)
        || !specification.fits().isEmpty()
        || !all.stream().allMatch(RowExchangeSolver::takes)) {
      return Optional.empty();
    }
    List<Object> key = new ArrayList<>(List.of(RowExchangeSolver.class, cost.form()));
    for (Requirement r : all) {
      List<?> rows =
          r.term() instanceof Limit.Elementwise limit
              ? limit.components()
              : r.denseRows().stream().map(RowSpace::identity).toList();
      key.add(List.of(rows, r.term().getClass(), r.equality(), r.freeOffset()));
    }
    RowExchangeSolver exchange =
        job.cached(key, () -> new RowExchangeSolver(cost.form().whitening(job.progress())));
    double factor = specification.costs().get(0).factor() * cost.factor();
    AtomicReference<Optional<Attempt>> last =
        job.cached(
            List.of(Attempt.class, specification.unknowns()),
            () -> new AtomicReference<>(Optional.empty()));
    Optional<Attempt> found =
        exchange.solve(all, Objects.requireNonNull(last.get()), margin, factor, progress);
    last.set(found);
    return found;
  }

  private static boolean takes(Requirement requirement) {
    return requirement.kind() == Requirement.Kind.PLAIN
        && !requirement.elastic()
        && (!requirement.denseRows().isEmpty() || requirement.term() instanceof Limit.Elementwise)
        && (requirement.equality()
            ? requirement.term() instanceof Limit.Rows
            : !(requirement.term() instanceof Limit.Norm norm)
                || norm.rows().rows() <= MOST_COMPONENTS);
  }

  private synchronized Optional<Attempt> solve(
      List<Requirement> asked,
      Optional<Attempt> last,
      double margin,
      double factor,
      Progress progress) {
    List<Requirement> all = asked.stream().map(r -> r.withBound(r.bound() * (1 - margin))).toList();
    last.filter(unused -> pool.entries().isEmpty()).ifPresent(near -> seed(all, near));
    boolean warm = !pool.entries().isEmpty();
    // Rows from other bounds may have filled the pool, and failing empties it.
    return exchange(all, margin, factor, progress)
        .or(() -> warm ? exchange(all, margin, factor, progress) : Optional.empty());
  }

  /** A problem that has gained some points binds on nearly the rows that it bound on before. */
  private void seed(List<Requirement> all, Attempt near) {
    List<RowPool.Row> rows = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      Requirement requirement = all.get(k);
      double[][] vectors = requirement.vectors(near.x(), near.offset());
      double[] sizes = Requirement.lengths(vectors);
      for (int i = 0; i < sizes.length && !requirement.equality(); i++) {
        if (sizes[i] > BOUND_BEFORE * requirement.bound()) {
          rows.add(
              new RowPool.Row(k, i, requirement.freeOffset(), requirement.touching(i, vectors)));
        }
      }
    }
    if (!rows.isEmpty() && rows.size() <= MOST_ROWS / 2) {
      pool.add(rows);
    }
  }

  private Optional<Attempt> exchange(
      List<Requirement> all, double margin, double factor, Progress progress) {
    boolean elementwise = all.stream().anyMatch(r -> r.denseRows().isEmpty());

    int mostRows = elementwise ? MOST_ROWS : MOST_DENSE_ROWS;
    for (int round = 1; round <= MOST_ROUNDS && pool.entries().size() <= mostRows; round++) {
      List<Interval> intervals = intervals(all);
      int count = intervals.size();
      LeastDistance.Effort effort =
          new LeastDistance.Effort(0, HELD_SLACK, 1, Integer.MAX_VALUE, MOST_STEPS_PER_ROW * count);
      if (program.solve(Rows.ofProducts(pool.products()), intervals, effort, progress)
          != LeastDistance.Outcome.SOLVED) {
        break;
      }
      double[] multipliers = program.multipliers(count);
      RowPool.Point point = pool.point(multipliers);
      if (elementwise && factor * point.squared() > RUNAWAY) {
        break;
      }
      offset += point.shift();

      double excess = 0;
      List<RowPool.Row> fresh = new ArrayList<>();
      for (int k = 0; k < all.size(); k++) {
        double[][] vectors = all.get(k).vectors(point.x(), offset);
        double[] sizes = Requirement.lengths(vectors);
        fresh.addAll(wanting(all.get(k), k, vectors, sizes));
        if (!all.get(k).equality()) {
          excess = Math.max(excess, Vectors.maxAbs(sizes) / all.get(k).bound() - 1);
        }
      }
      progress.iteration("Excess over the limits", round, Math.max(excess, SLACK));

      if (!fresh.isEmpty()) {
        pool.add(fresh);
      } else if (Math.abs(point.shift()) <= SLACK * leastFieldBound(all)) {
        Attempt found = attempt(all, point, multipliers, intervals, factor);

        if (excess < margin && found.gap() <= GREATEST_GAP) {
          return Optional.of(found);
        }
        break;
      }
    }
    pool = new RowPool(whitening);
    program = new LeastDistance();
    offset = 0;
    return Optional.empty();
  }

  private static double leastFieldBound(List<Requirement> all) {
    return all.stream()
        .filter(Requirement::freeOffset)
        .mapToDouble(r -> r.bound() * r.scale())
        .min()
        .orElse(0);
  }

  private List<Interval> intervals(List<Requirement> all) {
    List<Interval> intervals = new ArrayList<>();
    double[] bounds = all.stream().mapToDouble(r -> r.bound() * r.scale()).toArray();
    for (RowPool.Entry entry : pool.entries()) {
      double middle = 0;
      if (all.get(entry.requirement()).term() instanceof FieldGoal goal) {
        double wanted = goal.target().wanted()[entry.index()] + (entry.offset() ? offset : 0);
        middle = wanted / entry.length();
      }
      intervals.add(Interval.around(middle, bounds[entry.requirement()] / entry.length()));
    }
    return intervals;
  }

  /** The rows of a requirement that the pool should take in; none unless one of them is broken. */
  private List<RowPool.Row> wanting(
      Requirement requirement, int number, double[][] vectors, double[] sizes) {
    boolean curved = vectors.length > 1;
    BitSet held = new BitSet();
    pool.entries().stream()
        .filter(entry -> entry.requirement() == number && !curved)
        .forEach(entry -> held.set(entry.index()));
    double broken = requirement.bound() * (1 + (curved ? CURVED_SLACK : SLACK));
    double least = requirement.equality() ? -1 : curved ? broken : NEAR * requirement.bound();
    int[] open =
        IntStream.range(0, sizes.length).filter(i -> !held.get(i) && sizes[i] > least).toArray();
    if (!requirement.equality()) {
      if (Arrays.stream(open).noneMatch(i -> sizes[i] > broken)) {
        return List.of();
      }
      open = spread(open, sizes, Math.max(LEAST_BATCH, program.tightCount() / 2));
    }
    return Arrays.stream(open)
        .mapToObj(
            i ->
                new RowPool.Row(
                    number, i, requirement.freeOffset(), requirement.touching(i, vectors)))
        .toList();
  }

  /** So many of the rows, ever more thinly from the worst down, since the worst are neighbours. */
  private static int[] spread(int[] rows, double[] sizes, int count) {
    if (rows.length <= count) {
      return rows;
    }
    List<Integer> ranked =
        Arrays.stream(rows).boxed().sorted(Comparator.comparingDouble(i -> -sizes[i])).toList();
    return IntStream.range(0, count)
        .map(
            k ->
                ranked.get(
                    k + (int) ((rows.length - count) * Math.pow((double) k / count, THINNING))))
        .toArray();
  }

  /** No current that keeps the limits can cost less than the dual value of the multipliers. */
  private Attempt attempt(
      List<Requirement> all,
      RowPool.Point point,
      double[] multipliers,
      List<Interval> intervals,
      double factor) {
    double[] pressures = new double[all.size()];
    double dual = -point.squared();
    for (int i = 0; i < multipliers.length; i++) {
      double push = 2 * Math.abs(multipliers[i]) * intervals.get(i).radius();
      dual += 2 * multipliers[i] * intervals.get(i).middle() - push;
      pressures[pool.entries().get(i).requirement()] += factor * push;
    }
    double gap = point.squared() > 0 ? Math.abs(1 - dual / point.squared()) : 0;
    return new Attempt(true, point.x(), offset, 1, gap, pressures);
  }
}

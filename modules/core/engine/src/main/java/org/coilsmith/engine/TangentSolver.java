package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.PeakLimit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * Holds each {@link PeakLimit} with any solver that takes linear limits, by cutting planes.
 *
 * <p>The root f of such a quantity is proportional to the current, so the plane that touches it at
 * x₀ is ∇f(x₀) · x. Each round adds planes where the limit is broken, and solves again. They do not
 * depend on the bound, so they serve all later solves of the design.
 */
final class TangentSolver implements BiFunction<Problem, Job, Solution> {
  private static final int MOST_ROUNDS = 40;

  /** Planes only approach a limit from outside, so they aim inside it by this share of the root. */
  private static final double FIRST_MARGIN = 5e-3;

  /** And by this much more in each round, which bounds their number. */
  private static final double FURTHER_MARGIN = 3e-4;

  /** A limit that is out of reach is widened by bisection so often, or to within this factor. */
  private static final int MOST_CONFLICTS = 4;

  private static final double NEAR_ENOUGH = 1.1;

  /** New planes for one limit in one round. */
  private static final int BATCH = 80;

  /** A plane below this share of its bound no longer shapes the answer. */
  private static final double IDLE = 0.97;

  /**
   * Where the root is not quite convex, an old plane may lie above it. By this share it is void.
   */
  private static final double STALE = 2e-3;

  private final BiFunction<Problem, Job, Solution> solver;
  private final IdentityHashMap<PeakLimit.Quantity, List<Plane>> planes = new IdentityHashMap<>();
  private Map<Object, Object> lastUsed = new HashMap<>();

  /** For each set of bounds, the factor by which they have had to be widened. */
  private final Map<List<Double>, Double> slacks = new HashMap<>();

  /** One solve, with the greatest ratio of a peak to its bound. */
  private record Tried(Solution solution, List<Finding> findings, double excess) {}

  private static final class Plane {
    private final int place;
    private final double[] row;

    Plane(int place, double[] row) {
      this.place = place;
      this.row = row;
    }
  }

  TangentSolver(BiFunction<Problem, Job, Solution> solver) {
    this.solver = solver;
  }

  @Override
  public Solution apply(Problem problem, Job job) {
    List<PeakLimit> limits = problem.terms(PeakLimit.class);
    if (limits.isEmpty()) {
      return solver.apply(problem, job);
    }
    List<Double> bounds = limits.stream().map(PeakLimit::bound).toList();
    double slack = slacks.getOrDefault(bounds, 1.0);
    Optional<Tried> nearest = Optional.empty();
    for (int round = 0, conflicts = 0; ; round++) {
      double aim = 1 - FIRST_MARGIN - round * FURTHER_MARGIN;
      Tried tried = solve(problem, aim * Math.sqrt(slack), job);
      boolean conflict = tried.findings.stream().anyMatch(SheetExchange::isMiss);
      boolean again = false;
      if (!conflict) {
        nearest = Optional.of(nearest.filter(known -> known.excess < tried.excess).orElse(tried));
        for (PeakLimit limit : limits) {
          again |=
              renew(
                  new PeakLimit(
                      limit.label(), limit.quantity(), slack * limit.bound(), limit.unit()),
                  aim,
                  tried.solution.x(),
                  job);
        }
      } else if (nearest.isPresent()) {
        // The solver's own nearest answer would keep the planes, and break the limit between them.
        again = ++conflicts < MOST_CONFLICTS && nearest.get().excess > NEAR_ENOUGH * slack;
        slack =
            again ? Math.sqrt(slack * nearest.get().excess) : nearest.get().excess / (aim * aim);
      } else if (limits.stream().anyMatch(limit -> !planesOf(limit).isEmpty())) {
        // Planes from an earlier solve may be what conflicts, so it starts again without them.
        planes.clear();
        again = true;
      }
      if (!again || round >= MOST_ROUNDS) {
        slacks.put(bounds, slack);
        Tried answer = !conflict && !again && tried.excess <= 1 ? tried : nearest.orElse(tried);
        answer.findings.forEach(job::report);
        if (nearest.isPresent()) {
          limits.forEach(limit -> reportMiss(limit, answer.solution.x(), job));
        }
        return answer.solution;
      }
    }
  }

  private Tried solve(Problem problem, double aim, Job job) {
    List<PeakLimit> limits = problem.terms(PeakLimit.class);
    Problem linear =
        problem.withTerms(
            problem.terms().stream()
                .flatMap(
                    term ->
                        term instanceof PeakLimit limit
                            ? rows(limit, aim).stream()
                            : Stream.of(term))
                .toList());
    Round draft = new Round(job, limits.stream().anyMatch(limit -> !planesOf(limit).isEmpty()));
    Solution solution = solver.apply(linear, draft);
    lastUsed = draft.used;
    return new Tried(
        solution,
        draft.reported,
        limits.stream()
            .mapToDouble(limit -> limit.value(solution.x()) / limit.bound())
            .max()
            .orElse(0));
  }

  private static void reportMiss(PeakLimit limit, double[] x, Job job) {
    double reached = limit.value(x);
    if (reached > limit.bound()) {
      job.report(
          new Check(
              false,
              "No current was found that keeps the "
                  + limit.label()
                  + " (at most "
                  + Units.format(limit.bound(), limit.unit())
                  + ") with the other limits",
              "Within reach of the sheet: "
                  + Units.format(reached, limit.unit())
                  + ", as in this result."));
    }
  }

  private List<Plane> planesOf(PeakLimit limit) {
    return planes.computeIfAbsent(limit.quantity(), unused -> new ArrayList<>());
  }

  private Optional<Term> rows(PeakLimit limit, double aim) {
    return Optional.of(planesOf(limit))
        .filter(held -> !held.isEmpty())
        .map(
            held ->
                new Limit.Rows(
                    limit.label(),
                    Matrix.ofRows(held.stream().map(plane -> plane.row).toArray(double[][]::new))
                        .scaled(1 / (aim * Math.sqrt(limit.bound()))),
                    1,
                    "%"));
  }

  /** Exchanges the planes for a new current; false if that is the answer. */
  private boolean renew(PeakLimit limit, double aim, double[] x, Job job) {
    double[] values = limit.quantity().values(x);
    double peak = Vectors.maxAbs(values);
    double allowed = aim * Math.sqrt(limit.bound());
    List<Plane> held = planesOf(limit);
    Predicate<Plane> stale =
        plane -> Vectors.dot(plane.row, x) > (1 + STALE) * Math.sqrt(values[plane.place]);
    job.progress().log("The sheet's " + limit.label() + " is " + Units.format(peak, limit.unit()));
    if (peak <= limit.bound()
        && (Math.sqrt(peak) > (1 - STALE) * allowed || held.stream().noneMatch(stale))) {
      return false;
    }
    held.removeIf(stale.or(plane -> Vectors.dot(plane.row, x) < IDLE * allowed));
    double least = Math.min(allowed * allowed, IDLE * peak);
    int[] over =
        IntStream.range(0, values.length)
            .filter(i -> values[i] > least)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = Math.min(BATCH, over.length);
    // Ever more thinly from the worst down, since the worst are neighbours.
    int[] places =
        IntStream.range(0, count)
            .map(k -> over[k + (int) ((over.length - count) * Math.pow((double) k / count, 2))])
            .toArray();
    Matrix slopes = limit.quantity().slopes(x, places);
    for (int k = 0; k < count; k++) {
      held.add(
          new Plane(places[k], Vectors.scaled(slopes.row(k), 0.5 / Math.sqrt(values[places[k]]))));
    }
    return true;
  }

  /**
   * One round's job. Its findings are held back, since it may not be the last. What a solver keeps
   * for a set of planes is large and never of use again, so it lasts only until the next round.
   */
  private final class Round implements Job {
    private final Job job;
    private final boolean passing;
    private final List<Finding> reported = new ArrayList<>();
    private final Map<Object, Object> used = new HashMap<>();

    Round(Job job, boolean passing) {
      this.job = job;
      this.passing = passing;
    }

    @Override
    public Design design() {
      return job.design();
    }

    @Override
    public Progress progress() {
      return job.progress();
    }

    @Override
    public synchronized void report(Finding finding) {
      reported.add(finding);
    }

    @Override
    public synchronized List<Finding> findings() {
      return RunningJob.distinct(
          Stream.concat(job.findings().stream(), reported.stream()).toList());
    }

    @Override
    @SuppressWarnings("unchecked") // A key always stands for a value of one type.
    public synchronized <T> T cached(Object key, Supplier<T> compute) {
      if (!passing) {
        return job.cached(key, compute);
      }
      Object known = used.getOrDefault(key, lastUsed.get(key));
      T value = known == null ? compute.get() : (T) known;
      used.put(key, value);
      return value;
    }

    @Override
    public FieldGoal goal(CurrentBasis basis, Target target) {
      return job.goal(basis, target);
    }

    @Override
    public Attempt attempt(Design variant, CurrentModel model) {
      return job.attempt(variant, model);
    }
  }
}

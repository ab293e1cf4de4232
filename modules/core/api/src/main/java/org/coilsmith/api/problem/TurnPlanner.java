package org.coilsmith.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Keys;

/** Meets a problem's {@link TurnLimit}s: by the number of contours, or else by another sheet. */
public final class TurnPlanner {
  private static final int MOST_CONTOURS = 1000;
  private static final int MOST_UNASKED = 100;
  private static final int MOST_ROUNDS = 4;

  /** Room for what smoothing, correction and joining still change in wires that are judged. */
  private static final double WIRE_MARGIN = 1.02;

  /** The sheet is first spread by caps on its density, each with this much overshoot. */
  private static final double SPREAD = 1.05;

  private final Problem problem;
  private final Job job;
  private final List<TurnLimit> asked;

  /** A solver's part. It returns the best unknowns of the basis, or the nearest. */
  public interface Reshaper {
    /** Solves with so many amperes in each turn; see {@link TurnLimit#atCurrent}. */
    double[] atCurrent(double current, List<TurnLimit> limits);

    /** Solves with so many contours, where the current in each turn follows from the solution. */
    double[] atContours(int contours, List<TurnLimit> limits);
  }

  public TurnPlanner(Problem problem, Job job) {
    this.problem = problem;
    this.job = job;
    this.asked = problem.terms(TurnLimit.class);
  }

  /** The range of a solution's stream function, in A. */
  public double range(double[] x) {
    DoubleSummaryStatistics psi =
        Arrays.stream(problem.model().streamFunction(x)).summaryStatistics();
    return psi.getMax() - psi.getMin();
  }

  /**
   * A row that gives the range for this solution, and no more than the range for any other. It
   * averages over equal extremes, so that it keeps a symmetry.
   */
  public double[] rangeRow(double[] x) {
    double[] psi = problem.model().streamFunction(x);
    double near = 2e-3 * range(x);
    double[] weights = new double[psi.length];
    for (int sign : new int[] {1, -1}) {
      double extreme = Arrays.stream(psi).map(value -> sign * value).max().orElse(0);
      int[] at =
          IntStream.range(0, psi.length).filter(v -> sign * psi[v] >= extreme - near).toArray();
      Arrays.stream(at).forEach(v -> weights[v] += (double) sign / at.length);
    }
    return problem.model().streamRows().transposeTimes(weights);
  }

  /**
   * The solution that meets the limits, for the wires if they are judged.
   *
   * @param free the best solution without these limits, which is kept if it can be
   */
  public Solution meet(double[] free, Reshaper reshaper) {
    if (asked.isEmpty() || !(range(free) > 0)) {
      return Solution.of(free);
    }
    boolean wires = job.design().judgesWires();
    List<TurnLimit> aims = asked.stream().map(a -> tightened(a, wires ? WIRE_MARGIN : 1)).toList();
    for (int round = 1; ; round++) {
      Solution solution = forSheet(free, aims, reshaper);
      if (!wires || round == MOST_ROUNDS || !holds(solution, aims, 1.01)) {
        return solution;
      }
      List<TurnLimit> next = forWires(solution, aims);
      if (next.equals(aims)) {
        return solution;
      }
      aims = next;
    }
  }

  private Solution forSheet(double[] free, List<TurnLimit> aims, Reshaper reshaper) {
    Optional<Integer> given = job.design().winding().get(Keys.CONTOURS);
    Solution solution =
        new Solution(free, OptionalInt.of(given.orElseGet(() -> choose(free, aims))));
    if (holds(solution, aims, 1)) {
      return solution;
    }
    int contours = solution.contours().orElseThrow();
    if (given.isEmpty() && Double.isFinite(greatestCurrent(aims))) {
      // The greatest current leaves the other limits the most room, so it sets the count.
      double range = range(reshaper.atCurrent(greatestCurrent(aims), aims));
      contours = even(Math.min(MOST_CONTOURS, range / greatestCurrent(aims) + 1));
    } else {
      aims.stream()
          .filter(aim -> aim.kind() == TurnLimit.Kind.SPACING)
          .forEach(aim -> spread(solution, aim, reshaper));
    }
    return new Solution(reshaper.atContours(contours, aims), OptionalInt.of(contours));
  }

  /**
   * Moves the extremes of the stream function apart. Solving for a count keeps them where they are,
   * and so fails if all the contours do not fit between them.
   */
  private void spread(Solution crowded, TurnLimit spacing, Reshaper reshaper) {
    Solution solution = crowded;
    double excess = spacing.excess(ofSheet(spacing, solution));
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 2 * MOST_ROUNDS && excess > 1 && excess < 0.995 * before; round++) {
      // Half of the way, since the range may grow to meet the cap.
      double current =
          range(solution.x()) / crowded.contours().orElseThrow() * Math.sqrt(excess) / SPREAD;
      solution = new Solution(reshaper.atCurrent(current, List.of(spacing)), crowded.contours());
      before = excess;
      excess = spacing.excess(ofSheet(spacing, solution));
    }
  }

  /** As many contours as the limits allow, since more turns follow the sheet more closely. */
  private int choose(double[] x, List<TurnLimit> aims) {
    double range = range(x);
    double most = Double.POSITIVE_INFINITY;
    for (TurnLimit aim : aims) {
      double excess = aim.excess(aim.value(x, range, problem.basis(), job.progress()));
      if (aim.kind() != TurnLimit.Kind.CURRENT) {
        most =
            Math.min(most, 1 / (aim.kind() == TurnLimit.Kind.SPACING ? excess : Math.sqrt(excess)));
      }
    }
    boolean spaced = aims.stream().anyMatch(aim -> aim.kind() == TurnLimit.Kind.SPACING);
    if (!spaced && (job.design().pitch() > 0 || Double.isInfinite(most))) {
      most = Math.min(most, problem.judge().contours(Solution.of(x)));
    }
    double fewest = Math.min(MOST_CONTOURS, Math.ceil(range / greatestCurrent(aims)));
    return Math.max(even(fewest + 1), even(Math.min(most, MOST_UNASKED)));
  }

  /** Rounds down. An even count keeps a level off the boundary of a coil with opposite lobes. */
  private static int even(double count) {
    return Math.max(2, 2 * (int) (count / 2));
  }

  private boolean holds(Solution solution, List<TurnLimit> aims, double slack) {
    return aims.stream().allMatch(aim -> aim.excess(ofSheet(aim, solution)) <= slack);
  }

  private double ofSheet(TurnLimit limit, Solution solution) {
    double current = range(solution.x()) / solution.contours().orElseThrow();
    return limit.value(solution.x(), current, problem.basis(), job.progress());
  }

  /** Tightens each aim that the wires miss. Their spacing is left to the correction. */
  private List<TurnLimit> forWires(Solution solution, List<TurnLimit> aims) {
    if (asked.stream().allMatch(limit -> limit.kind() == TurnLimit.Kind.SPACING)) {
      return aims;
    }
    Coil coil = problem.judge().coil(problem.judge().wind(solution));
    List<TurnLimit> next = new ArrayList<>(aims);
    for (int k = 0; k < asked.size(); k++) {
      TurnLimit limit = asked.get(k);
      if (limit.kind() != TurnLimit.Kind.SPACING) {
        double value =
            limit.kind() == TurnLimit.Kind.CURRENT
                ? Math.abs(coil.drive().current())
                : coil.inductance(job.progress().quiet());
        double excess = WIRE_MARGIN * limit.excess(value);
        if (excess > 1.002) {
          next.set(k, new TurnLimit(limit.kind(), ofSheet(limit, solution) / excess));
        }
      }
    }
    return next;
  }

  private static double greatestCurrent(List<TurnLimit> limits) {
    return limits.stream()
        .filter(limit -> limit.kind() == TurnLimit.Kind.CURRENT)
        .mapToDouble(TurnLimit::bound)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static TurnLimit tightened(TurnLimit limit, double factor) {
    boolean least = limit.kind() == TurnLimit.Kind.SPACING;
    return new TurnLimit(limit.kind(), least ? limit.bound() * factor : limit.bound() / factor);
  }
}

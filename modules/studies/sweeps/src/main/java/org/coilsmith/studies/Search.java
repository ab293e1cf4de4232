package org.coilsmith.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.Well19937c;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.Limits;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.studies.api.StudyRow;

/**
 * A derivative-free search, in coordinates that run from 0 to 1 along each range. It is
 * deterministic, so a search that is run again walks through its stored points and then goes on.
 */
final class Search implements Strategy {
  private static final int MOST_KEYS = 10;
  private static final double FIRST_STEP = 0.25;
  private static final double LAST_STEP = 1e-3;

  private final Map<String, Span> spans = new LinkedHashMap<>();
  private final Goal goal;

  Search(List<Settings> varied, Goal goal) {
    this.goal = goal;
    for (Settings vary : varied) {
      if (!vary.get(StudyKeys.VALUES).isEmpty()
          || !vary.isWritten(StudyKeys.FROM)
          || vary.get(StudyKeys.TOGETHER)) {
        throw vary.error(
            "a search needs a range of its own for "
                + StudyReader.key(vary)
                + ": give from and to, and neither values nor together");
      }
      spans.put(StudyReader.key(vary), Span.of(vary));
      Limits.check(vary.place(), spans.size(), MOST_KEYS, "keys", "search fewer at a time");
    }
  }

  @Override
  public List<List<String>> dimensions() {
    return spans.keySet().stream().map(List::of).toList();
  }

  @Override
  public int size() {
    return goal.settings().get(StudyKeys.MAX_RUNS);
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(goal);
  }

  @Override
  public List<Map<String, String>> firstPoints() {
    return survey().stream().map(this::point).distinct().limit(size()).toList();
  }

  @Override
  public void proceed(List<StudyRow> first, Function<Map<String, String>, StudyRow> solve) {
    Optional<StudyRow> solved = first.stream().filter(row -> row.folder().isPresent()).findFirst();
    if (solved.isEmpty()) {
      return;
    }
    goal.checkAgainst(solved.get());
    double size = Math.abs(solved.get().value(goal.figure().text()));
    double typical = size > 0 ? size : 1;
    Map<Map<String, String>, Double> costs = new HashMap<>();
    first.forEach(row -> costs.put(row.values(), goal.cost(row, typical)));
    ToDoubleFunction<double[]> cost =
        at -> {
          Map<String, String> point = point(at);
          if (!costs.containsKey(point) && costs.size() >= size()) {
            throw new MathIllegalStateException();
          }
          // The simplex knows no bounds; outside them it meets the nearest design, and a slope
          // back.
          double outside =
              Arrays.stream(at).map(fraction -> Math.abs(fraction - clamp(fraction))).sum();
          return outside
              + costs.computeIfAbsent(point, unused -> goal.cost(solve.apply(point), typical));
        };
    try {
      optimise(cost, survey().stream().min(Comparator.comparingDouble(cost)).orElseThrow());
    } catch (MathIllegalStateException finished) {
      // Out of runs, or no step helps any more. Either way the table holds the best so far.
    }
  }

  private void optimise(ToDoubleFunction<double[]> cost, double[] start) {
    int n = start.length;
    MaxEval trials = new MaxEval(20 * size());
    if (n == 1) {
      new BrentOptimizer(1e-9, LAST_STEP / 2)
          .optimize(
              trials,
              GoalType.MINIMIZE,
              new UnivariateObjectiveFunction(at -> cost.applyAsDouble(new double[] {at})),
              new SearchInterval(
                  clamp(start[0] - FIRST_STEP), clamp(start[0] + FIRST_STEP), start[0]));
      return;
    }
    ObjectiveFunction function = new ObjectiveFunction(cost::applyAsDouble);
    SimpleBounds bounds = new SimpleBounds(new double[n], Vectors.filled(n, 1));
    String method = goal.settings().get(StudyKeys.METHOD);
    // A limit puts a kink in the cost, which BOBYQA's quadratic model fits badly.
    if (method.equals("nelder-mead") || (method.equals("auto") && !goal.bounds().isEmpty())) {
      double[] from = start;
      // A simplex can flatten against a kink, so it starts once more from where it stops.
      for (double step : new double[] {FIRST_STEP, FIRST_STEP / 4}) {
        double[] inwards = Arrays.stream(from).map(at -> at > 0.5 ? -step : step).toArray();
        from =
            new SimplexOptimizer(new SimplePointChecker<>(0, 2 * LAST_STEP))
                .optimize(
                    trials,
                    GoalType.MINIMIZE,
                    function,
                    new InitialGuess(from),
                    new NelderMeadSimplex(inwards))
                .getPoint();
      }
    } else if (method.equals("cma-es")) {
      new CMAESOptimizer(
              size(),
              0,
              true,
              0,
              10,
              new Well19937c(goal.settings().get(StudyKeys.SEED)),
              false,
              new SimplePointChecker<>(0, LAST_STEP))
          .optimize(
              trials,
              GoalType.MINIMIZE,
              function,
              new InitialGuess(start),
              bounds,
              new CMAESOptimizer.Sigma(Vectors.filled(n, FIRST_STEP)),
              new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(n))));
    } else {
      new BOBYQAOptimizer(2 * n + 1, FIRST_STEP, LAST_STEP)
          .optimize(trials, GoalType.MINIMIZE, function, new InitialGuess(start), bounds);
    }
  }

  /**
   * The centre and a step each way along each key, which are solved side by side. One key has its
   * ends too.
   */
  private List<double[]> survey() {
    int n = spans.size();
    List<double[]> points = new ArrayList<>();
    points.add(Vectors.filled(n, 0.5));
    for (int key = 0; key < n; key++) {
      for (int steps : n == 1 ? new int[] {1, -1, 2, -2} : new int[] {1, -1}) {
        double[] at = Vectors.filled(n, 0.5);
        at[key] += steps * FIRST_STEP;
        points.add(at);
      }
    }
    return points;
  }

  private Map<String, String> point(double[] at) {
    Map<String, String> point = new LinkedHashMap<>();
    // Rounding keeps the values short, and the path the same where figures differ in their last
    // bits.
    spans.forEach(
        (key, span) -> point.put(key, span.at(Math.rint(clamp(at[point.size()]) * 1e4) / 1e4)));
    return Collections.unmodifiableMap(point);
  }

  private static double clamp(double fraction) {
    return Math.max(0, Math.min(1, fraction));
  }
}

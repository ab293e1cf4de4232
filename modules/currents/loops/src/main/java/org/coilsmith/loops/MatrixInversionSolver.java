package org.coilsmith.loops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;
import org.coilsmith.solver.leastsquares.LeastSquaresSolver;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/**
 * The method of Romero, Dominguez and Anoardo (2017): (G + alpha R) I = E with Gaussian weights.
 * The least-squares solver does the algebra; this one weights the points and chooses alpha.
 *
 * <p>With A (points × currents) the field of each current, b the wanted field and R the resistance:
 *
 * <pre>
 * G = Aᵀ W A,   E = Aᵀ W b,   W = diag(exp(−r² / 2σ²))
 * </pre>
 *
 * <p>r is a point's distance from its region's centre. I minimises Σ w (A I − b)² + α IᵀR I, and is
 * then scaled to the wanted strength.
 */
@ServiceProvider(service = Solver.class, position = 500)
public final class MatrixInversionSolver implements Solver {
  private static final Parameter<Double> ALPHA =
      Parameter.real(
              "alpha",
              Range.POSITIVE,
              "Weight of the power against the squared field error, in T^2/W; by default the greatest that meets the specification.")
          .optional();
  private static final Parameter<Double> SIGMA =
      Parameter.physical(
              "sigma",
              "mm",
              LoopKeys.SIZE,
              "Width of the Gaussian that weights the points about their region's centre; equal weights if left out.")
          .optional()
          .withExample("20 mm");

  /** Alpha is searched by its power of ten, below the scale at which it leaves little current. */
  private static final double WEAKEST = -13;

  /**
   * In powers of ten. A longer step is quicker, but may pass over the range that meets every limit.
   */
  private static final double STEP = 0.125;

  /** These refine the last step to within 1 % of alpha. */
  private static final int HALVINGS = 5;

  /**
   * Of two misses, the weaker penalty is taken only if its error is below this share of the
   * other's.
   */
  private static final double CLEARLY_NEARER = 0.98;

  /** A Gaussian factor below this leaves its point no say. */
  private static final double NO_WEIGHT = 1e-12;

  @Override
  public String id() {
    return "matrix-inversion";
  }

  @Override
  public String description() {
    return "Least squares with Gaussian weights and a power term, which is weakened until every tolerance and limit holds.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, SIGMA);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {

    if (!problem.targets().stream().allMatch(Target::prescribed)) {
      return Optional.of("it needs a wanted field at every point");
    }
    boolean otherCost =
        !job.design().objectives().isEmpty()
            && problem.terms(Cost.class).stream()
                .anyMatch(
                    cost ->
                        !(cost instanceof Cost.Quadratic quadratic
                            && quadratic.form() == problem.basis().resistance()));
    return otherCost
        ? Optional.of(
            "its only objective is the power; remove the others, or leave the method to \"auto\"")
        : Optional.empty();
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    Problem weighted = weighted(problem, settings);
    DoubleFunction<double[]> path = alpha -> atStrength(invert(weighted, alpha, job), problem);
    double alpha =
        settings
            .find(ALPHA)
            .orElseGet(() -> search(problem, path, scale(weighted, job), settings, job));
    job.report(Figure.of("solver.power_weight", "Weight of the power, alpha", alpha, ""));
    return Solution.of(path.apply(alpha));
  }

  private static double[] invert(Problem weighted, double alpha, Job job) {
    Solver solver = new LeastSquaresSolver();
    // Its functional has beta times the power, where the paper's has alpha over two.
    return solver
        .solve(
            weighted,
            Settings.of(solver.parameters(), Map.of(LeastSquaresSolver.BETA.key(), alpha / 2)),
            job)
        .x();
  }

  /** The targets with their Gaussian weights, and the exact balances. */
  private static Problem weighted(Problem problem, Settings settings) {
    List<Term> terms = new ArrayList<>();
    problem.terms(FieldGoal.class).stream()
        .filter(goal -> problem.targets().contains(goal.target()))
        .forEach(goal -> terms.add(new FieldGoal(gaussian(goal.target(), settings), goal.rows())));
    problem.terms(Limit.Rows.class).stream()
        .filter(limit -> limit.bound() == 0)
        .forEach(terms::add);
    return problem.withTerms(terms);
  }

  private static Target gaussian(Target target, Settings settings) {
    if (target.shield() || settings.find(SIGMA).isEmpty()) {
      return target;
    }
    Vec3 centre = target.points().bounds().centre();
    double[] factors =
        target.points().stream()
            .mapToDouble(
                point -> Math.exp(-0.5 * Math.pow(point.distance(centre) / settings.get(SIGMA), 2)))
            .toArray();
    if (Arrays.stream(factors).filter(factor -> factor > NO_WEIGHT).count()
        < Math.min(2, factors.length)) {
      throw settings.error(
          SIGMA,
          "this leaves the points of "
              + target.key()
              + " no weight; take about the region's own size");
    }
    return target.weighted(factors);
  }

  /**
   * The penalty shrinks the field, so it is scaled back: at the centre if a constraint holds it
   * there.
   */
  private static double[] atStrength(double[] x, Problem problem) {
    double factor =
        problem.terms(FieldGoal.class).stream()
            .filter(goal -> !problem.targets().contains(goal.target()))
            .findFirst()
            .map(goal -> goal.target().wanted()[0] / goal.rows().times(x)[0])
            .orElseGet(() -> problem.judge().fitSheet(x).drive().current());
    return Double.isFinite(factor) && factor > 0 ? Vectors.scaled(x, factor) : x;
  }

  /** The trace of G over R. */
  private static double scale(Problem weighted, Job job) {
    Whitening whitening = weighted.basis().resistance().whitening(job.progress());
    double sum = 0;
    for (FieldGoal goal : weighted.terms(FieldGoal.class)) {
      double[] roots = Arrays.stream(goal.target().sample().weights()).map(Math::sqrt).toArray();
      sum += Math.pow(Vectors.norm(whitening.whitenRows(goal.rows()).scaledRows(roots).data()), 2);
    }
    return sum > 0 ? sum : 1;
  }

  /** From a heavy power term downwards, as in the paper; the nearest if no alpha will do. */
  private static double search(
      Problem problem, DoubleFunction<double[]> path, double scale, Settings settings, Job job) {
    if (problem.targets().stream().allMatch(target -> target.tolerance().isEmpty())
        && problem.terms(Limit.class).stream().allMatch(limit -> limit.bound() == 0)) {
      throw settings.error(
          "give alpha, or else a tolerance on the field or on its uniformity from which to find it");
    }
    job.progress().stage("Searching for alpha");
    DoubleUnaryOperator worstAt =
        exponent -> worst(path.apply(scale * Math.pow(10, exponent)), problem, job);
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; least > 1 && -k * STEP >= WEAKEST; k++) {
      double worst = worstAt.applyAsDouble(-k * STEP);
      job.progress().iteration("Error over tolerance", k + 1, worst);
      // A weaker penalty costs power, so it must be clearly nearer to be worth it.
      if (worst <= 1 || worst < CLEARLY_NEARER * least) {
        best = -k * STEP;
        least = worst;
      }
    }
    for (int k = 1; least <= 1 && k <= HALVINGS; k++) {
      double stronger = best + STEP / (1 << k);
      best = worstAt.applyAsDouble(stronger) <= 1 ? stronger : best;
    }
    return scale * Math.pow(10, best);
  }

  /**
   * The greatest ratio of any value to its bound. Wires are tried only if the continuous current
   * passes.
   */
  private static double worst(double[] x, Problem problem, Job job) {
    job.progress().checkCancelled();
    Judge judge = problem.judge();
    boolean wires = job.design().judgesWires();
    double sheet =
        Math.max(
            (wires ? judge.fitSheet(x) : judge.assessSheet(x)).worst(),
            LimitRatio.of(problem.terms(Limit.class), x));
    if (!wires || !(sheet <= 1)) {
      return sheet;
    }
    Winding winding = judge.wind(Solution.of(x));
    return winding.paths().isEmpty()
        ? Double.POSITIVE_INFINITY
        : Math.max(sheet, LimitRatio.ofWires(winding, judge, job));
  }
}

package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/**
 * Finds a local optimum of any smooth problem by L-BFGS.
 *
 * <p>A mean gradient goes to {@link EncodingSearch}, and a wanted field without a tolerance to
 * {@link WeightedSum}. Any other problem is one {@link Descent} under its tolerances and limits,
 * from the optimum of its convex terms. All work in the variables of a {@link SearchSpace}.
 */
@ServiceProvider(service = Solver.class, position = 300)
public final class NonlinearSolver implements Solver {
  private static final Parameter<Double> RMS_ERROR =
      Parameter.physical(
              "rms-error",
              "%",
              Range.above(0, 1),
              "For a field without a tolerance: scale the objectives' weights to give this root-mean-square error.")
          .optional();
  static final Parameter<Double> ALPHA_J =
      Parameter.real(
              "alpha-j",
              Range.NOT_NEGATIVE,
              "For a mean gradient: the weight of the current density's p-norm beside the root of the objective, both in SI units.")
          .optional();
  static final Parameter<Double> WIRE_WIDTH =
      Parameter.length("wire-width", "In place of alpha-j: the least wire width to search it for.")
          .optional();
  static final Parameter<Double> P =
      Parameter.real("p", Range.between(2, 30), "The exponent of that p-norm.").withDefault(7);
  static final Parameter<String> START =
      Parameter.axis("start", "The axis of the linear coil to start from; by default that of B0.")
          .optional();
  static final Parameter<Integer> STARTS =
      Parameter.whole("starts", 1, 200, "How many starts to try, to find distinct optima.")
          .withDefault(1);
  private static final Parameter<Integer> OPTIMUM =
      Parameter.whole("optimum", 1, 200, "Which of the distinct optima to take, from the best.")
          .withDefault(1);

  private static final List<Parameter<?>> FOR_ENCODING =
      List.of(ALPHA_J, WIRE_WIDTH, P, START, STARTS, OPTIMUM);

  private static final List<Class<? extends Term>> TAKEN =
      List.of(
          MeanGradient.class,
          SliceUniformity.class,
          FieldGoal.class,
          TurnLimit.class,
          Cost.Quadratic.class,
          Cost.Density.class,
          Cost.Smooth.class,
          Limit.Rows.class,
          Limit.Norm.class,
          Limit.Elementwise.class,
          Limit.Pointwise.class,
          Limit.Quadratic.class,
          Limit.Smooth.class);

  @Override
  public String id() {
    return "nonlinear";
  }

  @Override
  public String description() {
    return "Finds a local optimum by L-BFGS: non-linear encoding fields, weighted sums, and any smooth cost or limit.";
  }

  @Override
  public List<String> tables(Design design) {
    return EncodingKeys.of(design).isPresent() ? List.of("optima") : List.of();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Stream.of(RMS_ERROR), FOR_ENCODING.stream()).toList();
  }

  /** Offers itself only for terms that no global method takes. */
  @Override
  public int preference(Problem problem) {
    boolean needed =
        problem.terms().stream()
            .anyMatch(
                t ->
                    t instanceof MeanGradient
                        || t instanceof Cost.Smooth
                        || t instanceof Limit.Smooth);
    return needed ? 5 : -1;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    if (problem.terms(MeanGradient.class).isEmpty() && problem.terms(FieldGoal.class).isEmpty()) {
      return Optional.of("it needs a wanted field or a mean gradient");
    }
    return problem.terms().stream()
        .filter(term -> !TAKEN.contains(term.getClass()))
        .findFirst()
        .map(term -> "it cannot take the " + term.label());
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    requireFitting(problem, settings);
    SearchSpace space = new SearchSpace(problem, job);
    if (!problem.terms(MeanGradient.class).isEmpty()) {
      return encoding(space, settings);
    } else if (space.goals(true).stream().allMatch(goal -> goal.target().shield())) {
      WeightedSum sum = new WeightedSum(space, settings.find(RMS_ERROR));
      return checked(sum.solve(), sum.descent(), space);
    }
    Starts starts = new Starts(space);
    double[] u =
        starts
            .convex(problem.terms())
            .orElseGet(() -> starts.matched(space.terms(FieldGoal.class)));
    Descent descent = new Descent(space, u, space.bounds(space.current(u)));
    Differentiable objective = space.objective(descent.x());
    descent.minimise(objective);
    return checked(new TurnDescent(space, descent, objective).finish(), descent, space);
  }

  private static void requireFitting(Problem problem, Settings settings) {
    boolean encoding = !problem.terms(MeanGradient.class).isEmpty();
    for (Parameter<?> parameter : FOR_ENCODING) {
      if (!encoding && settings.isWritten(parameter)) {
        throw settings.error(
            parameter, "this key is for a [[target]] with kind = \"mean-gradient\"");
      }
    }
    boolean tolerances =
        problem.targets().stream().anyMatch(t -> !t.shield() && t.tolerance().isPresent());
    if (settings.isWritten(RMS_ERROR) && (encoding || tolerances)) {
      throw settings.error(RMS_ERROR, "this key is for a wanted field without a tolerance");
    } else if (settings.isWritten(ALPHA_J) && settings.isWritten(WIRE_WIDTH)) {
      throw settings.error(WIRE_WIDTH, "give either alpha-j or wire-width, not both");
    } else if (settings.isWritten(WIRE_WIDTH) && problem.model().surface().isEmpty()) {
      throw settings.error(WIRE_WIDTH, "a wire width needs a current that flows on a surface");
    }
  }

  private static Solution encoding(SearchSpace space, Settings settings) {
    Job job = space.job();
    List<EncodingSearch.Optimum> optima = new EncodingSearch(space, settings).optima();
    if (settings.get(OPTIMUM) > optima.size()) {
      throw settings.error(
          OPTIMUM,
          "the number of distinct optima found is "
              + optima.size()
              + "; more starts may find others");
    }
    EncodingSearch.Optimum chosen = optima.get(settings.get(OPTIMUM) - 1);
    job.report(Figure.of("solver.alpha_J", "Weight of the p-norm, α_J", chosen.alpha(), ""));
    if (settings.get(STARTS) > 1) {
      job.report(Figure.of("solver.optima", "Distinct optima", optima.size(), ""));
      job.report(table(optima, space));
    }
    settings
        .find(WIRE_WIDTH)
        .ifPresent(
            width ->
                job.report(
                    Check.atLeast(
                        "The wire width",
                        chosen.width(),
                        width,
                        "m",
                        "No alpha-j makes it wider. Use fewer winding.contours, or a [[constraint]] with kind = \"spacing\" in place of wire-width.")));
    return checked(chosen.solution(), chosen.descent(), space);
  }

  private static DataTable table(List<EncodingSearch.Optimum> optima, SearchSpace space) {
    Problem problem = space.whole();
    double strength = problem.terms(MeanGradient.class).get(0).strength();
    ToDoubleFunction<EncodingSearch.Optimum> power =
        o -> problem.basis().resistance().value(o.solution().x());
    List<DataTable.Column> columns = new ArrayList<>();
    BiConsumer<List<String>, ToDoubleFunction<EncodingSearch.Optimum>> add =
        (name, value) ->
            columns.add(
                new DataTable.Column(
                    name.get(0), name.get(1), optima.stream().mapToDouble(value).toArray()));
    add.accept(List.of("Optimum", ""), o -> optima.indexOf(o) + 1);
    add.accept(List.of("Starts", ""), EncodingSearch.Optimum::starts);
    add.accept(
        List.of("β_P", EncodingMetric.BETA_P_UNIT),
        o -> strength / Math.sqrt(power.applyAsDouble(o)));
    add.accept(List.of("Power", "W"), power);
    if (problem.model().surface().isPresent()) {
      TurnPlanner turns = new TurnPlanner(problem, space.job());
      add.accept(
          List.of("Current", "A"),
          o -> turns.range(o.solution().x()) / problem.judge().contours(o.solution()));
      add.accept(List.of("Wire width", "m"), EncodingSearch.Optimum::width);
    }
    add.accept(List.of("α_J", ""), EncodingSearch.Optimum::alpha);
    return new DataTable("optima", "Distinct optima", DataTable.Style.TABLE, columns);
  }

  private static Solution checked(Solution solution, Descent descent, SearchSpace space) {
    Job job = space.job();
    job.report(Figure.of("solver.iterations", "Iterations", space.iterations(), ""));
    Map<String, Double> broken = descent.broken();
    if (!broken.isEmpty()) {
      job.report(
          new Check(
              false,
              "No coil near the start keeps all limits: "
                  + broken.entrySet().stream()
                      .map(
                          e ->
                              "the " + e.getKey() + " misses by " + Units.format(e.getValue(), "%"))
                      .collect(Collectors.joining(", and ")),
              "Loosen each by as much, which is within reach."));
    } else if (!descent.converged()) {
      job.report(
          Note.warning(
              "The non-linear solver stopped short of the optimum, so a cheaper coil may exist."));
    }
    return solution;
  }
}

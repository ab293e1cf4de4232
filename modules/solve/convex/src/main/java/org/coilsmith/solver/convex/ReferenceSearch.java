package org.coilsmith.solver.convex;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;

/**
 * Solves one problem. First comes a reference coil, which has the least of one quadratic cost under
 * the limits that have dense rows. It is quick to find, is often the answer already, and otherwise
 * gives the weights their meaning and the full solve its start.
 */
final class ReferenceSearch {
  /** Power with this weight picks one optimum where a length or a peak has many. */
  private static final double TIE_BREAK = 1e-4;

  /** The rms error at which a goal without a tolerance costs as much as the objectives. */
  private static final double USUAL_TOLERANCE = 0.05;

  /** A coil that costs this many times the least for its field is mostly currents that cancel. */
  private static final double STRAINED = 1e3;

  /** Keeps the tie-break from vanishing when the objectives have no weight. */
  private static final double LEAST_WEIGHT = 1e-9;

  private final Optimiser optimiser;
  private final Specification specification;
  private final Specification.Weighted<Cost> simple;
  private final Specification.Weighted<Cost> least;
  private final Specification dense;
  private final Attempt reference;
  private final boolean referenceHasTheCost;
  private final boolean referenceHasAllLimits;

  /** A solution, and what stood in the way if it is only the nearest. */
  record Result(Specification solved, Attempt attempt, Optional<LimitConflict> conflict) {}

  /** With the rms error that goals without a tolerance are held to, if any. */
  ReferenceSearch(
      Problem problem, Restriction restriction, Optional<Double> rms, Optimiser optimiser) {
    this.optimiser = optimiser;
    Problem restricted =
        problem.withTerms(
            problem.terms().stream()
                .filter(term -> !Restriction.eliminates(term) && !isBalance(term))
                .map(restriction::of)
                .toList());
    List<Cost> costs = new ArrayList<>(restricted.terms(Cost.class));
    double total = costs.stream().mapToDouble(Cost::weight).sum();
    if (restricted.terms(Cost.Quadratic.class).isEmpty()) {
      QuadraticForm resistance = restriction.of(problem.basis().resistance());
      costs.add(
          new Cost.Quadratic("power", TIE_BREAK * Math.max(total, LEAST_WEIGHT), 1, resistance));
    }
    Cost.Quadratic first =
        restricted.withTerms(List.copyOf(costs)).terms(Cost.Quadratic.class).get(0);

    List<Requirement> requirements = new ArrayList<>();
    List<Specification.Weighted<FieldGoal>> fits = new ArrayList<>();
    for (FieldGoal goal : restricted.terms(FieldGoal.class)) {
      OptionalDouble tolerance = goal.target().tolerance();
      if (tolerance.isPresent()) {
        requirements.add(Requirement.of(goal, tolerance.getAsDouble(), Requirement.Kind.PLAIN));
      } else if (rms.isPresent()) {
        requirements.add(Requirement.of(goal, rms.get(), Requirement.Kind.RMS));
      } else {
        fits.add(new Specification.Weighted<>(goal, Math.pow(errorScale(problem), -2)));
      }
    }
    restricted.terms(Limit.class).forEach(limit -> requirements.add(Requirement.of(limit)));
    for (Limit limit : problem.terms(Limit.class)) {
      if (isBalance(limit)) {
        Matrix rows = Matrix.stack(problem.basis().size(), Requirement.of(limit).denseRows());
        requirements.add(
            Requirement.of(new Limit.Rows(limit.label(), restriction.balances(rows), 0, "")));
      }
    }

    least = new Specification.Weighted<>(first, 1 / leastPossible(first, restricted));
    dense =
        new Specification(
            restriction.size(),
            List.of(least),
            fits,
            requirements.stream()
                .filter(r -> !r.denseRows().isEmpty() && !(r.term() instanceof Limit.Pointwise))
                .toList(),
            Optional.empty());
    Attempt found = optimiser.solve(dense, Optional.empty());
    referenceHasTheCost = found.solved() && costs.size() == 1 && fits.isEmpty();
    referenceHasAllLimits = dense.requirements().size() == requirements.size();
    reference = found.solved() ? found : new LimitConflict(optimiser, dense, least).nearest();
    simple = found.solved() ? new Specification.Weighted<>(first, 1 / size(first)) : least;
    specification =
        dense
            .withRequirements(requirements)
            .withCosts(
                costs.stream()
                    .map(
                        c ->
                            new Specification.Weighted<>(
                                c, c.weight() / (total > 0 ? total : 1) / size(c)))
                    .toList());
  }

  /** The problem's terms, with each cost over its value for the reference coil. */
  Specification specification() {
    return specification;
  }

  Attempt reference() {
    return reference;
  }

  Result solve() {
    return referenceHasTheCost
            && (referenceHasAllLimits || Optimiser.holds(specification, reference))
        ? new Result(dense, reference, Optional.empty())
        : solve(specification, reference);
  }

  /** Solves a variant of the specification. */
  Result solve(Specification variant, Attempt start) {
    Attempt found = optimiser.solve(variant, Optional.of(start));
    if (found.solved()) {
      return new Result(variant, found, Optional.empty());
    }
    LimitConflict conflict = new LimitConflict(optimiser, variant, simple);
    return new Result(
        variant, conflict.nearest(), Optional.of(conflict).filter(LimitConflict::real));
  }

  /** Names the dearest limit, if the limits are met only at a price that no wires could pay. */
  Optional<Note> strain(Result result) {
    double ratio = least.factor() * least.term().value(result.attempt.x());
    List<Requirement> all = result.solved.requirements();
    return IntStream.range(0, ratio > STRAINED ? all.size() : 0)
        .boxed()
        .max(Comparator.comparingDouble(k -> result.attempt.pressures()[k]))
        .map(
            k ->
                Note.warning(
                    "The limits are near what this surface can do: the coil takes "
                        + Units.number(ratio, 2)
                        + " times the "
                        + least.term().label()
                        + " that its strength alone needs, in currents that mostly cancel. Loosening the "
                        + all.get(k).label()
                        + " would help most."));
  }

  private double size(Cost cost) {
    double value = cost.value(reference.x());
    return value > 0 ? value : 1;
  }

  private static boolean isBalance(Term term) {
    return term instanceof Limit limit
        && limit.bound() == 0
        && !Requirement.of(limit).denseRows().isEmpty();
  }

  private static double errorScale(Problem problem) {
    return problem.targets().stream()
        .filter(target -> !target.shield())
        .flatMapToDouble(target -> target.tolerance().stream())
        .min()
        .orElse(USUAL_TOLERANCE);
  }

  /**
   * The cost of the cheapest current whose field has the full overlap with the wanted one.
   *
   * <p>With c = A'b, that is factor · |b|⁴ / (c' Q⁻¹ c).
   */
  private double leastPossible(Cost.Quadratic cost, Problem problem) {
    double[] overlap = new double[cost.form().size()];
    double squared = 0;
    for (FieldGoal goal : problem.terms(FieldGoal.class)) {
      double[] wanted = goal.target().wanted();
      List<Object> key = List.of(ReferenceSearch.class, goal.rows(), DoubleBuffer.wrap(wanted));
      Vectors.addScaled(
          overlap, 1, optimiser.job().cached(key, () -> goal.rows().transposeTimes(wanted)));
      squared += Vectors.dot(wanted, wanted);
    }
    double length =
        Vectors.norm(cost.form().whitening(optimiser.job().progress()).whitenRow(overlap));
    return length > 0 ? cost.factor() * Math.pow(squared / length, 2) : 1;
  }
}

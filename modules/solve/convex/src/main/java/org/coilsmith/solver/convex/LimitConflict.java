package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.result.Check;

/**
 * Finds the nearest solution of a specification that could not be solved, and says why. The soft
 * requirements are stretched until all else can hold. They are the limits on the turns if there are
 * any, since those are added only to what could be solved; or else the tolerances, since no current
 * at all meets every other limit.
 *
 * <p>It minimises t plus a faint cost, with each soft value at most t times its bound. The
 * multipliers of that program show which requirements hold t up.
 */
final class LimitConflict {
  /** What is left of the cost while bounds are stretched: enough to keep the current finite. */
  private static final double FAINT = 1e-8;

  /** Room above the least possible bound, at which the cost would rise steeply. */
  private static final double ROOM = 1.01;

  /** A requirement takes part in a conflict if the stretch is this sensitive to it. */
  private static final double LEAST_PRESSURE = 2e-3;

  /** A field error above this is no better than that of no coil. */
  private static final double USELESS = 0.9;

  /** Each takes a solve, and makes the message longer. */
  private static final int MOST_ALTERNATIVES = 4;

  /** A balance takes part if the stretch falls below this share without it. */
  private static final double CLEARLY_LESS = 0.95;

  private final Optimiser optimiser;
  private final Specification specification;
  private final Specification plain;
  private final Predicate<Requirement> soft;
  private final Attempt stretched;

  /** With a quadratic cost that is about 1 for a reasonable current. */
  LimitConflict(
      Optimiser optimiser, Specification specification, Specification.Weighted<Cost> simple) {
    this.optimiser = optimiser;
    this.specification = specification;
    boolean turns = specification.requirements().stream().anyMatch(r -> r.origin().isPresent());
    soft = r -> turns ? r.origin().isPresent() : r.term() instanceof FieldGoal;
    plain = specification.withCosts(List.of(simple)).scaled(FAINT);
    stretched = optimiser.solve(stretching(plain, soft), Optional.empty());
  }

  /** False if the specification can be met after all, and was only hard to solve. */
  boolean real() {
    return worst(stretched) > 1;
  }

  /** The best solution with the soft bounds just wide enough. */
  Attempt nearest() {
    double cost = specification.cost(stretched.x());
    if (!(cost > 0)) {
      return stretched;
    }
    Specification wider =
        specification.map(
            r ->
                soft.test(r)
                    ? r.withBound(
                        r.bound() * Math.max(1, (real() ? ROOM : 1) * excess(r, stretched)))
                    : r);
    Attempt found = optimiser.solve(wider.scaled(1 / cost), Optional.of(stretched));
    return found.solved() ? found : stretched.unsolved();
  }

  /** Names the limits that conflict, and what each would have to be. */
  Check explain() {
    List<Requirement> all = specification.requirements();
    List<Requirement> involved =
        IntStream.range(0, all.size()).filter(this::involved).mapToObj(all::get).toList();
    List<Requirement> missed = involved.stream().filter(this::missed).toList();
    List<String> ways = new ArrayList<>();
    // The components of a vector share one name and one tolerance, so the worst speaks for all.
    Map<String, Requirement> worst = new LinkedHashMap<>();
    missed.forEach(
        r ->
            worst.merge(
                describe(r), r, (a, b) -> excess(a, stretched) >= excess(b, stretched) ? a : b));
    ways.add(list(worst.values().stream().map(r -> reached(r, stretched))) + ", as in this result");
    List<String> limits = involved.stream().map(LimitConflict::describe).distinct().toList();
    involved.stream()
        .filter(r -> limits.size() > 1 && !List.of(r).equals(missed))
        .limit(MOST_ALTERNATIVES)
        .forEach(r -> alternative(r).ifPresent(ways::add));
    String names = list(limits.stream());
    return limits.size() > 1
        ? new Check(
            false,
            "These limits conflict: " + names,
            "Within reach: " + String.join("; or ", ways) + ".")
        : new Check(
            false,
            "No current of this kind can keep " + names,
            "Within reach: "
                + ways.get(0)
                + ". A smaller region would help, or a surface that encloses more of it.");
  }

  private boolean involved(int index) {
    Requirement requirement = specification.requirements().get(index);
    if (requirement.equality()) {
      return worst(without(requirement)) < Math.max(1, CLEARLY_LESS * worst(stretched));
    }
    return stretched.pressures()[index] > LEAST_PRESSURE * stretched.stretch()
        || missed(requirement);
  }

  private boolean missed(Requirement requirement) {
    return soft.test(requirement) && excess(requirement, stretched) > 1;
  }

  /** What this one requirement would have to be for all others to hold as they are. */
  private Optional<String> alternative(Requirement requirement) {
    if (requirement.equality()) {
      return worst(without(requirement)) <= 1
          ? Optional.of("all else, without " + describe(requirement))
          : Optional.empty();
    }
    Attempt found = optimiser.solve(stretching(plain, requirement::equals), Optional.of(stretched));
    boolean useless =
        requirement.term() instanceof FieldGoal goal
            && !goal.target().shield()
            && requirement.value(found.x(), found.offset()) > USELESS;
    return found.solved() && !useless
        ? Optional.of("all else, with " + reached(requirement, found))
        : Optional.empty();
  }

  private Attempt without(Requirement requirement) {
    List<Requirement> others =
        plain.requirements().stream().filter(r -> !r.equals(requirement)).toList();
    return optimiser.solve(
        stretching(plain.withRequirements(others), soft), Optional.of(stretched));
  }

  private double worst(Attempt attempt) {
    return specification.requirements().stream()
        .filter(soft)
        .mapToDouble(r -> excess(r, attempt))
        .max()
        .orElse(0);
  }

  /** The value over the bound. */
  private double excess(Requirement requirement, Attempt attempt) {
    return requirement.value(attempt.x(), attempt.offset())
        / (requirement.bound() * specification.growth(requirement, attempt.x()));
  }

  private String reached(Requirement requirement, Attempt attempt) {
    return "the "
        + requirement.label()
        + (requirement.origin().isPresent() ? " at about " : " at ")
        + requirement.format(ROOM * excess(requirement, attempt));
  }

  private static Specification stretching(Specification given, Predicate<Requirement> which) {
    return given.map(r -> which.test(r) ? r.stretchable() : r);
  }

  private static String describe(Requirement requirement) {
    if (requirement.equality()) {
      return "the balance of " + requirement.label();
    }
    return "the "
        + requirement.label()
        + (requirement.lowerBound() ? " (at least " : " (at most ")
        + requirement.format(1)
        + requirement.origin().map(origin -> " with " + origin.contours() + " contours").orElse("")
        + ")";
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }
}

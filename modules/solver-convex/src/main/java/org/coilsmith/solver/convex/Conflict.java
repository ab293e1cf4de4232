package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.result.Check;

/** Finds the nearest solution of a specification that could not be solved, and says why. */
final class Conflict {
  /** What is left of the cost while bounds are stretched: enough to keep the current finite. */
  private static final double FAINT = 1e-8;

  /** Room above the least possible bound, at which the cost would rise steeply. */
  private static final double ROOM = 1.01;

  /** A requirement takes part in a conflict if the stretch is this sensitive to it. */
  private static final double LEAST_PRESSURE = 2e-3;

  private static final int MOST_ALTERNATIVES = 4;

  private final Optimiser optimiser;
  private final Specification specification;
  private final Specification plain;
  private final Attempt stretched;

  /**
   * Stretches the tolerances until all else can hold. No current at all meets every other limit, so
   * that always succeeds.
   *
   * @param simple a quadratic cost that is about 1 for a reasonable current
   */
  Conflict(Optimiser optimiser, Specification specification, Specification.Weighted<Cost> simple) {
    this.optimiser = optimiser;
    this.specification = specification;
    plain = specification.withCosts(List.of(simple)).scaled(FAINT);
    stretched = optimiser.solve(plain.map(Conflict::loosened), Optional.empty());
  }

  /** False if the specification can be met after all, and was only hard to solve. */
  boolean real() {
    return stretched.stretch() > 1;
  }

  /** The solution with the least tolerances. */
  Attempt stretched() {
    return stretched;
  }

  /** The best solution with tolerances just wide enough. */
  Attempt nearest() {
    double factor = Math.max(1, ROOM * stretched.stretch());
    double cost = specification.cost(stretched.x());
    if (!(cost > 0)) {
      return stretched;
    }
    Specification wider =
        specification.map(r -> tolerance(r) ? r.withBound(factor * r.bound()) : r);
    Attempt found = optimiser.solve(wider.scaled(1 / cost), Optional.of(stretched));
    return found.solved() ? found : stretched;
  }

  /** Names the limits that conflict, and what each would have to be. */
  Check explain() {
    List<Requirement> all = specification.requirements();
    List<Requirement> involved =
        IntStream.range(0, all.size())
            .filter(
                k ->
                    all.get(k).equality()
                        ? matters(all.get(k))
                        : stretched.pressures()[k] > LEAST_PRESSURE * stretched.stretch())
            .mapToObj(all::get)
            .toList();
    List<String> ways = new ArrayList<>();
    ways.add(
        list(
                all.stream()
                    .filter(Conflict::tolerance)
                    .filter(
                        r ->
                            involved.contains(r)
                                || involved.stream().noneMatch(Conflict::tolerance))
                    .map(
                        r ->
                            "a "
                                + r.label()
                                + " of "
                                + r.format(ROOM * stretched.stretch() * r.bound())))
            + ", as in this result");
    if (involved.size() > 1) {
      involved.stream()
          .filter(r -> !tolerance(r) || involved.stream().filter(Conflict::tolerance).count() > 1)
          .limit(MOST_ALTERNATIVES)
          .forEach(r -> alternative(r).ifPresent(ways::add));
    }
    String names = list(involved.stream().map(Conflict::describe));
    return new Check(
        false,
        involved.size() > 1
            ? "These limits conflict: " + names
            : "No current of this kind meets " + (names.isEmpty() ? "the tolerances" : names),
        "Within reach: "
            + String.join("; or ", ways)
            + (involved.size() > 1 ? "." : ". A smaller region, or a larger surface, would help."));
  }

  /** What this one requirement would have to be for all others to hold as they are. */
  private Optional<String> alternative(Requirement requirement) {
    if (requirement.equality()) {
      return without(requirement).stretch() <= 1
          ? Optional.of("all else, without " + describe(requirement))
          : Optional.empty();
    } else if (requirement.kind() == Requirement.Kind.PER_TURN
        || requirement.kind() == Requirement.Kind.SWING) {
      return Optional.empty();
    }
    Attempt found =
        optimiser.solve(
            plain.map(r -> r.equals(requirement) ? r.stretchable() : r), Optional.of(stretched));
    return found.solved()
        ? Optional.of(
            "all else, with the "
                + requirement.label()
                + " at "
                + requirement.format(ROOM * requirement.value(found.x(), found.offset())))
        : Optional.empty();
  }

  private boolean matters(Requirement equality) {
    return without(equality).stretch() < Math.max(1, 0.95 * stretched.stretch());
  }

  private Attempt without(Requirement requirement) {
    List<Requirement> others =
        plain.requirements().stream().filter(r -> !r.equals(requirement)).toList();
    return optimiser.solve(
        plain.withRequirements(others).map(Conflict::loosened), Optional.of(stretched));
  }

  private static boolean tolerance(Requirement requirement) {
    return requirement.term() instanceof FieldGoal;
  }

  private static Requirement loosened(Requirement requirement) {
    return tolerance(requirement) ? requirement.stretchable() : requirement;
  }

  private static String describe(Requirement requirement) {
    if (requirement.equality()) {
      return "the balance of " + requirement.label();
    }
    return switch (requirement.kind()) {
      case PER_TURN, SWING -> "the " + requirement.label();
      case PLAIN, RMS ->
          "the "
              + requirement.label()
              + " (at most "
              + requirement.format(requirement.bound())
              + ")";
    };
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }
}

package org.coilsmith.solver.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Restriction;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Reshapes the sheet for limits on its turns. The current in a turn is the range of the stream
 * function over the count, which is convex, so bounds that grow with it are not. They become cones
 * once the places of the extremes are fixed, and that is repeated while the extremes move.
 *
 * <p>With ψ₊ and ψ₋ the values at those places and N contours, I = (ψ₊ − ψ₋) / N is linear in x.
 * The cones are |Jᵢ| ≤ I / spacing and √(x'M x) ≤ I √inductance. A limit on the current itself is
 * convex: |ψ − middle| ≤ N current / 2.
 */
final class TurnShaper implements TurnPlanner.Reshaper {
  /**
   * Each is a whole solve. The true range is never below the fixed one, so stopping early is safe
   * and costs only optimality.
   */
  private static final int MOST_ROUNDS = 4;

  /** The extremes have stayed if the range is within this share of that between the old ones. */
  private static final double SETTLED = 5e-3;

  private final Problem problem;
  private final Restriction restriction;
  private final ReferenceSearch search;
  private final TurnPlanner turns;
  private final Job job;
  private final ReferenceSearch.Result free;
  private ReferenceSearch.Result latest;

  TurnShaper(Problem problem, Restriction restriction, ReferenceSearch search, Job job) {
    this.problem = problem;
    this.restriction = restriction;
    this.search = search;
    this.job = job;
    turns = new TurnPlanner(problem, job);
    free = search.solve();
    latest = free;
  }

  /** The solution under all limits. */
  Solution solve() {
    double[] x = restriction.expand(free.attempt().x());
    return free.conflict().isPresent() ? Solution.of(x) : turns.meet(x, this);
  }

  /** How the last solve went. */
  ReferenceSearch.Result latest() {
    return latest;
  }

  @Override
  public double[] atCurrent(double current, List<TurnLimit> limits) {
    List<Requirement> all = new ArrayList<>(search.specification().requirements());
    limits.forEach(limit -> bound(limit, current, 0, Requirement.Kind.PLAIN).ifPresent(all::add));
    latest = search.solve(search.specification().withRequirements(all), free.attempt());
    return restriction.expand(latest.attempt().x());
  }

  @Override
  public double[] atContours(int contours, List<TurnLimit> limits) {
    job.progress().stage("Shaping the current for " + contours + " contours");
    Specification base = search.specification();
    Attempt start = latest.conflict().isPresent() ? free.attempt() : latest.attempt();
    for (int round = 1; ; round++) {
      double[] before = restriction.expand(start.x());
      double range = turns.range(before);
      double[] row = restriction.of(Vectors.scaled(turns.rangeRow(before), 1 / range));
      List<Requirement> all = new ArrayList<>(base.requirements());
      for (TurnLimit limit : limits) {
        all.add(
            bound(limit, range / contours, contours, Requirement.Kind.PER_TURN)
                .orElseGet(() -> swing(limit, contours)));
      }
      boolean grows = all.stream().anyMatch(r -> r.kind() == Requirement.Kind.PER_TURN);
      Optional<double[]> turn = grows ? Optional.of(row) : Optional.empty();
      latest =
          search.solve(
              new Specification(base.unknowns(), base.costs(), base.fits(), all, turn), start);
      start = latest.attempt();
      double[] x = restriction.expand(start.x());
      if (!grows
          || round == MOST_ROUNDS
          || turns.range(x) <= (1 + SETTLED) * range * Vectors.dot(row, start.x())) {
        return x;
      }
    }
  }

  private Optional<Requirement> bound(
      TurnLimit limit, double current, int contours, Requirement.Kind kind) {
    return limit
        .atCurrent(current, problem.basis(), job.progress())
        .map(
            sheet ->
                new Requirement(
                    restriction.of(sheet),
                    sheet.bound(),
                    kind,
                    false,
                    Optional.of(new Requirement.Origin(limit.kind(), asked(limit), contours))));
  }

  private Requirement swing(TurnLimit limit, int contours) {
    double half = contours * limit.bound() / 2;
    SparseMatrix stream = restriction.of(problem.model().streamRows());
    return new Requirement(
        new Limit.Elementwise(limit.label(), List.of(stream), half, "A"),
        half,
        Requirement.Kind.SWING,
        false,
        Optional.of(new Requirement.Origin(limit.kind(), asked(limit), contours)));
  }

  /** The bound as the design gives it, before any margin for the wires. */
  private double asked(TurnLimit aim) {
    return problem.terms(TurnLimit.class).stream()
        .filter(limit -> limit.kind() == aim.kind())
        .mapToDouble(TurnLimit::bound)
        .reduce(aim.kind() == TurnLimit.Kind.SPACING ? Math::max : Math::min)
        .orElseThrow();
  }
}

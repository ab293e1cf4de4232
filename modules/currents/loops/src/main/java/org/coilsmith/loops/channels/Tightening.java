package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.spi.Constraint;

/**
 * A problem's terms by what they serve, so that each can be tightened by as much as the wires miss
 * that.
 *
 * @param own the costs, and the terms of the targets and shields
 * @param byConstraint the terms of each of the design's constraints
 */
record Tightening(Problem original, List<Term> own, List<List<Term>> byConstraint) {
  /** Aims a little inside a bound, since the drive will be fitted again. */
  private static final double SPARE = 0.999;

  /** With nothing tightened yet. */
  static Tightening of(Problem problem, Job job) {
    List<Term> all = problem.terms();
    Problem unlimited =
        problem.withTerms(all.stream().filter(term -> !(term instanceof Limit)).toList());
    List<List<Term>> byConstraint =
        job.design().constraints().stream()
            .map(constraint -> constraint.extension().terms(unlimited, constraint.settings(), job))
            .toList();
    int own = all.size() - byConstraint.stream().mapToInt(List::size).sum();
    return new Tightening(problem, all.subList(0, own), byConstraint);
  }

  Problem problem() {
    return original.withTerms(
        Stream.concat(own.stream(), byConstraint.stream().flatMap(List::stream)).toList());
  }

  /** Tighter wherever these wires miss. */
  Tightening after(Winding winding, Job job) {
    Coil coil = original.judge().coil(winding);
    List<Double> errors = original.judge().assess(winding).errors();
    List<List<Term>> limits = new ArrayList<>();
    for (int k = 0; k < byConstraint.size(); k++) {
      Configured<Constraint> constraint = job.design().constraints().get(k);
      double excess =
          LimitRatio.of(
              constraint.extension().wireLimits(coil, coil.basis(), constraint.settings(), job),
              coil.currents());
      limits.add(byConstraint.get(k).stream().map(term -> tightened(term, excess)).toList());
    }
    return new Tightening(
        original,
        own.stream()
            .map(term -> term instanceof FieldGoal goal ? tightened(goal, errors) : term)
            .toList(),
        limits);
  }

  /** The components of one table are tightened together. */
  private Term tightened(FieldGoal goal, List<Double> errors) {
    List<Target> targets = original.targets();
    double excess =
        IntStream.range(0, targets.size())
            .filter(k -> targets.get(k).key().equals(goal.target().key()))
            .mapToDouble(
                k -> errors.get(k) / targets.get(k).tolerance().orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElse(0);
    return excess > 1
        ? new FieldGoal(
            goal.target()
                .withTolerance(
                    Optional.of(SPARE / excess * goal.target().tolerance().orElseThrow())),
            goal.rows())
        : goal;
  }

  private static Term tightened(Term term, double excess) {
    double share = excess > 1 ? SPARE / excess : 1;
    if (term instanceof Limit.Rows limit) {
      return new Limit.Rows(limit.label(), limit.rows(), share * limit.bound(), limit.unit());
    }
    return term instanceof Limit.Norm limit
        ? new Limit.Norm(limit.label(), limit.rows(), share * limit.bound(), limit.unit())
        : term;
  }
}

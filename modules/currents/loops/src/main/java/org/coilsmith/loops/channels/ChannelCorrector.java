package org.coilsmith.loops.channels;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.WireCorrector;
import org.coilsmith.support.SilentJob;
import org.openide.util.lookup.ServiceProvider;

/**
 * Fitting the drive to the wires scales all currents a little, which can break a tolerance that the
 * solver had just met. This solves again with such tolerances tightened by as much; the engine does
 * the same for the constraints.
 */
@ServiceProvider(service = WireCorrector.class, position = 710)
public final class ChannelCorrector implements WireCorrector {
  /** Each is a whole solve. If these do not settle it, the wires stay as they were. */
  private static final int MOST_ROUNDS = 6;

  /**
   * Tolerances are tightened a little further than they were missed, since the drive moves again.
   */
  private static final double SPARE = 0.999;

  /** A solver meets an active bound only to within its own accuracy. */
  private static final double SOLVER_SLACK = 1e-3;

  @Override
  public String id() {
    return "channel-currents";
  }

  @Override
  public String description() {
    return "Adjusts the currents of a multi-channel coil until its wires keep every limit.";
  }

  @Override
  public Winding correct(
      Winding wound, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job) {
    Judge judge = problem.judge();
    if (!(problem.model() instanceof ChannelModel) || judge.assess(wound).worst() <= 1) {
      return wound;
    }
    // A solver that missed the limits as they stand will miss tighter ones too.
    double solved =
        Math.max(
            judge.assessSheet(solution.x()).worst(),
            LimitRatio.of(problem.terms(Limit.class), solution.x()));
    if (solved > 1 + SOLVER_SLACK) {
      return wound;
    }
    Configured<Solver> solver = job.design().solver();
    Job silent = new SilentJob(job, job.progress().quiet());
    Problem tightened = problem;
    Winding winding = wound;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Double> errors = judge.assess(winding).errors();
      tightened =
          tightened.withTerms(
              tightened.terms().stream()
                  .map(
                      term ->
                          term instanceof FieldGoal goal
                              ? tightened(goal, problem.targets(), errors)
                              : term)
                  .toList());
      winding = judge.wind(solver.extension().solve(tightened, solver.settings(), silent));
      if (judge.assess(winding).worst() <= 1) {
        return winding;
      }
    }
    return wound;
  }

  /** The components of one table are tightened together. */
  private static Term tightened(FieldGoal goal, List<Target> targets, List<Double> errors) {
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
}

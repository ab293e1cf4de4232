package org.coilsmith.loops.channels;

import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.WireCorrector;
import org.coilsmith.support.SilentJob;
import org.openide.util.lookup.ServiceProvider;

/**
 * Fitting the drive to the wires scales all currents a little, which can break a limit that the
 * solver had just met. This solves again with such limits tightened by as much.
 */
@ServiceProvider(service = WireCorrector.class, position = 710)
public final class ChannelCorrector implements WireCorrector {
  /** Each is a whole solve. If these do not settle it, the wires stay as they were. */
  private static final int MOST_ROUNDS = 6;

  /** Limits are tightened a little further than they were missed, since the drive moves again. */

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
    if (!(problem.model() instanceof ChannelModel) || LimitRatio.ofWires(wound, judge, job) <= 1) {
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
    Tightening tightening = Tightening.of(problem, silent);
    Winding winding = wound;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      tightening = tightening.after(winding, silent);
      winding =
          judge.wind(solver.extension().solve(tightening.problem(), solver.settings(), silent));
      if (LimitRatio.ofWires(winding, judge, job) <= 1) {
        return winding;
      }
    }
    return wound;
  }
}

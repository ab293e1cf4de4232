package org.coilsmith.loops.channels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.WireCorrector;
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
  private static final double SPARE = 0.999;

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
    if (job.findings().stream()
        .anyMatch(finding -> finding instanceof Check check && !check.met())) {
      return wound;
    }
    Configured<Solver> solver = job.design().solver();
    Problem tightened = problem;
    Winding winding = wound;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Judge.Trial trial = judge.assess(winding);
      Coil coil = new Coil(winding, judge.basisOf(winding), trial.drive());
      Map<String, Double> ratios = new HashMap<>();
      LimitRatio.wireLimits(coil, coil.basis(), job)
          .forEach(
              limit ->
                  ratios.merge(
                      limit.label(), limit.value(coil.currents()) / limit.bound(), Math::max));
      for (int k = 0; k < problem.targets().size(); k++) {
        Target target = problem.targets().get(k);
        ratios.merge(
            target.key(),
            trial.errors().get(k) / target.tolerance().orElse(Double.POSITIVE_INFINITY),
            Math::max);
      }
      tightened =
          tightened.withTerms(
              tightened.terms().stream().map(term -> tighten(term, ratios)).toList());
      winding =
          judge.wind(solver.extension().solve(tightened, solver.settings(), new SilentJob(job)));
      if (LimitRatio.ofWires(winding, judge, job) <= 1) {
        return winding;
      }
    }
    return wound;
  }

  private static Term tighten(Term term, Map<String, Double> ratios) {
    double ratio =
        ratios.getOrDefault(
            term instanceof FieldGoal goal ? goal.target().key() : term.label(), 0.0);
    if (!(ratio > 1)) {
      return term;
    }
    double share = SPARE / ratio;
    if (term instanceof FieldGoal goal) {
      return new FieldGoal(
          goal.target().withTolerance(Optional.of(share * goal.target().tolerance().orElseThrow())),
          goal.rows());
    }
    if (term instanceof Limit.Rows limit) {
      return new Limit.Rows(limit.label(), limit.rows(), share * limit.bound(), limit.unit());
    }
    return term instanceof Limit.Norm limit
        ? new Limit.Norm(limit.label(), limit.rows(), share * limit.bound(), limit.unit())
        : term;
  }

  /** What a solver says of the tightened problem is not about the user's. */
  private record SilentJob(Job job) implements Job {
    @Override
    public Design design() {
      return job.design();
    }

    @Override
    public Progress progress() {
      return job.progress().quiet();
    }

    @Override
    public void report(Finding finding) {}

    @Override
    public List<Finding> findings() {
      return job.findings();
    }

    @Override
    public <T> T cached(Object key, Supplier<T> compute) {
      return job.cached(key, compute);
    }
  }
}

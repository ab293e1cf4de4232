package org.coilsmith.joining;

import java.util.HashMap;
import java.util.Map;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.spi.WireJoiner;

/**
 * Joins the loops of one run by the plan made for the first of them, so that correction settles.
 */
final class SeriesJoining implements WireJoiner.Joining {
  private final Problem problem;
  private final Job job;
  private final Map<PlanKey, JoinPlan> plans = new HashMap<>();

  /** A corrector may drop loops or change the wire, and the plan then no longer fits. */
  private record PlanKey(int loops, JoinRules rules) {}

  SeriesJoining(Problem problem, Job job) {
    this.problem = problem;
    this.job = job;
  }

  @Override
  public Winding join(Winding loops) {
    return isOneWire(loops) ? loops : SeriesJoiner.join(plan(loops), loops);
  }

  @Override
  public void report(Winding loops) {
    if (!isOneWire(loops)) {
      LobeTable.report(plan(loops), loops, job);
    }
  }

  private static boolean isOneWire(Winding winding) {
    return winding.paths().size() == 1 && !winding.paths().get(0).closed();
  }

  private JoinPlan plan(Winding loops) {
    Settings settings = job.design().winding();
    if (loops.channelCount() > 1) {
      throw settings.error(
          Keys.JOIN,
          "the coil has "
              + loops.channelCount()
              + " supplies, so it cannot be one wire; put its loops in series, or set join = false");
    }
    if (!loops.paths().stream().allMatch(WirePath::closed)) {
      throw settings.error(
          Keys.JOIN, "only closed loops can be joined, and this coil has an open path");
    }
    JoinRules rules = JoinRules.of(job.design(), loops.wire());
    JoinPlan plan =
        plans.computeIfAbsent(
            new PlanKey(loops.paths().size(), rules),
            unused -> JoinPlan.of(carrier(loops), loops.paths(), rules, job.progress()));
    if (plan.root().isEmpty()) {
      throw settings.error(
          JoinKeys.BEND_RADIUS,
          "no loop is large enough for bends of radius "
              + Units.format(rules.bendRadius(), "m")
              + "; use a smaller bend-radius or a thinner conductor");
    }
    return plan;
  }

  private Carrier carrier(Winding loops) {
    return Surfaces.carrier(problem.model().surface(), loops, problem.targets(), job.design())
        .orElseThrow(
            () ->
                job.design()
                    .winding()
                    .error(
                        Keys.JOIN,
                        "joining needs a surface to run on, or loops that are coaxial circles"));
  }
}

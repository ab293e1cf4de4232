package org.coilsmith.loops;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;

/** The greatest ratio of a value to its bound: at most 1 where everything is met. */
public final class LimitRatio {
  private LimitRatio() {}

  /** Over the limits that are not equalities. */
  public static double of(List<Limit> limits, double[] x) {
    return limits.stream()
        .filter(limit -> limit.bound() > 0)
        .mapToDouble(limit -> limit.value(x) / limit.bound())
        .max()
        .orElse(0);
  }

  /** Over the tolerances and the constraints, for wires at their fitted drive. */
  public static double ofWires(Winding winding, Judge judge, Job job) {
    Judge.Trial trial = judge.assess(winding);
    Coil coil = new Coil(winding, judge.basisOf(winding), trial.drive());
    return Math.max(trial.worst(), of(judge.limits(coil, coil.basis(), job), coil.currents()));
  }
}

package org.coilsmith.correction;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.physics.api.WireGaps;

/** Repeats the least move that meets the linearised limits, for as long as that helps. */
final class Descent {
  private static final int MOST_STEPS = 30;
  private static final double LEAST_TRUST = 0.05;

  /** Loops this crowded cannot be spread out without spoiling their field. */
  private static final double HOPELESS_CROWDING = 3;

  private final Mesh mesh;
  private final UnaryOperator<Winding> build;
  private final Problem problem;
  private final Job job;
  private int steps;

  Descent(Mesh mesh, UnaryOperator<Winding> build, Problem problem, Job job) {
    this.mesh = mesh;
    this.build = build;
    this.problem = problem;
    this.job = job;
  }

  /** The first loops found that meet the specification, or else the nearest to it. */
  Standing from(Winding loops) {
    Standing best = measure(loops);
    double trust = 1;
    int slow = 0;
    for (int step = 0;
        step < MOST_STEPS
            && !best.met()
            && best.crowding() < HOPELESS_CROWDING
            && trust > LEAST_TRUST
            && slow < 3;
        step++) {
      job.progress().checkCancelled();
      Standing next = measure(new Move(best, mesh, problem, job).least(trust));
      job.progress().iteration("Wires over their limits", ++steps, 1 + next.shortfall());
      job.progress()
          .log(
              String.format(
                  Locale.ROOT,
                  "Correction %d: field %.4f, limits %.3f, crowding %.3f",
                  steps,
                  next.field(),
                  next.limits(),
                  next.crowding()));
      slow =
          next.shortfall() > 0.95 * best.shortfall() && next.shortfall() < best.shortfall()
              ? slow + 1
              : 0;
      if (next.shortfall() < best.shortfall()) {
        best = next;
      } else {
        trust /= 3;
      }
    }
    return best;
  }

  Standing measure(Winding loops) {
    Winding built = build.apply(loops);
    Judge.Trial trial = problem.judge().assess(built);
    Coil coil = new Coil(built, problem.judge().basisOf(built), trial.drive());
    double limits =
        Move.limits(coil, coil.basis(), job).stream()
            .mapToDouble(limit -> limit.value(coil.currents()) / limit.bound())
            .max()
            .orElse(0);
    double pitch = Move.pitch(loops, job);
    return new Standing(
        loops,
        coil,
        trial.worst(),
        limits,
        WireGaps.betweenPaths(loops).map(gap -> pitch / gap.length()).orElse(0.0));
  }
}

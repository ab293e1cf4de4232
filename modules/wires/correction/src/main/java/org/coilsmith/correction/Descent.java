package org.coilsmith.correction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.physics.api.WireGaps;

/** Repeats the least move that meets the linearised limits, for as long as that helps. */
final class Descent {
  private static final int MOST_STEPS = 30;
  private static final double LEAST_TRUST = 0.05;

  private static final double FIRST_PRICE = 2;
  private static final double MOST_PRICE = 150;

  /** The next step mends this much crowding; a move that makes more is cut short. */
  private static final double PASSING_CROWDING = 1.5;

  /**
   * Peaks shift as the wires move, so a step that held only the present ones would raise the error
   * beside them. It also holds those of so many earlier trials, refused ones included.
   */
  private static final int TRIALS_REMEMBERED = 4;

  private static final int TRIAL_STEPS = 4;

  /** A shortfall that another step or two will mend. */
  private static final double NEARLY_MET = 0.03;

  private static final int MOST_ROUNDS = 10;
  private static final double FIRST_PULL = 2;
  private static final double LEAST_GAIN = 0.002;

  /** Loops this crowded cannot be spread out without spoiling their field. */
  private static final double HOPELESS_CROWDING = 3;

  private final List<Mirror> mirrors;
  private final Mesh mesh;
  private final UnaryOperator<Winding> build;
  private final Problem problem;
  private final Job job;

  /** For each of the last few trials, where each target's error peaked. */
  private final Deque<List<Points>> peaks = new ArrayDeque<>();

  private int steps;

  /** A start, and how far it has come. */
  record Begun(Assessment start, Assessment reached) {}

  /** With moves that keep these planes. */
  Descent(List<Mirror> mirrors, Mesh mesh, UnaryOperator<Winding> build, Problem problem, Job job) {
    this.mirrors = mirrors;
    this.mesh = mesh;
    this.build = build;
    this.problem = problem;
    this.job = job;
  }

  /** The first loops found that meet the specification, or else the nearest to it. */
  Assessment from(Assessment start) {
    return restore(start, MOST_STEPS);
  }

  /**
   * The start that a few steps bring nearest to the limits; of those that they bring within, the
   * one of most merit.
   */
  Begun mostPromising(Assessment usual, List<Winding> others) {
    Begun best = new Begun(usual, others.isEmpty() ? usual : restore(usual, TRIAL_STEPS));
    for (Winding loops : others) {
      Assessment start = measure(loops);
      Assessment trial = restore(start, TRIAL_STEPS);
      Assessment rival = best.reached();
      boolean bothNear = Math.max(trial.shortfall(), rival.shortfall()) < NEARLY_MET;
      if (bothNear
          ? trial.merit(job.progress()) > rival.merit(job.progress())
          : trial.shortfall() < rival.shortfall()) {
        best = new Begun(start, trial);
      }
    }
    return best;
  }

  /** As {@link #from}, but only for as long as steps gain much. */
  Assessment whileQuick(Assessment start) {
    Assessment best = start;
    for (int round = 0; round < MOST_ROUNDS && !best.met(); round++) {
      Assessment next = restore(best, 3);
      if (next.shortfall() > best.shortfall() / 2) {
        return next;
      }
      best = next;
    }
    return best;
  }

  /** One step, which takes out the coarse errors and leaves the pattern as it is. */
  Assessment settled(Assessment start) {
    return restore(start, 1);
  }

  /** Wins back figure of merit, for loops that meet the specification and go on meeting it. */
  Assessment polish(Assessment start) {
    Assessment best = start;
    double pull = FIRST_PULL;
    for (int round = 0; round < MOST_ROUNDS && pull > FIRST_PULL / 20; round++) {
      Assessment next = restore(step(best, 1, MOST_PRICE, pull), 2);
      double gain = next.met() ? next.merit(job.progress()) / best.merit(job.progress()) - 1 : 0;
      job.progress().log(String.format(Locale.ROOT, "Figure of merit %+.2f %%", 100 * gain));
      best = gain > 0 ? next : best;
      pull *= gain > 0 ? 1.5 : 0.3;
      if (gain > 0 && gain < LEAST_GAIN) {
        break;
      }
    }
    return best;
  }

  private Assessment restore(Assessment start, int mostSteps) {
    Assessment best = start;
    double trust = 1;
    double price = FIRST_PRICE;
    for (int k = 0;
        k < mostSteps
            && !best.met()
            && best.crowding() < HOPELESS_CROWDING
            && trust > LEAST_TRUST
            && price < MOST_PRICE;
        k++) {
      Assessment next = step(best, trust, price, 0);
      boolean better = next.shortfall() < best.shortfall();
      price *= next.shortfall() > 0.93 * best.shortfall() ? 2.5 : 1;
      best = better ? next : best;
      trust = better ? Math.min(1, 1.5 * trust) : trust / 3;
    }
    return best;
  }

  private Assessment step(Assessment from, double trust, double price, double pull) {
    job.progress().checkCancelled();
    DoubleFunction<Winding> move =
        new Move(from, mirrors, mesh, problem, job).least(watched(from), trust, price, pull);
    Winding loops = move.apply(1);
    double crowding = crowding(loops);
    for (double share = 0.5;
        share > 0.1 && crowding > Math.max(PASSING_CROWDING, from.crowding());
        share /= 2) {

      loops = move.apply(share);
      crowding = crowding(loops);
    }
    Assessment next;
    try {
      next = measure(loops, crowding);
    } catch (InputException unbuildable) {
      job.progress().log("A move is refused: " + unbuildable.getMessage());
      return from;
    }
    peaks.addFirst(peaksOf(next));
    if (peaks.size() > TRIALS_REMEMBERED) {
      peaks.removeLast();
    }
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
    return next;
  }

  private List<Points> peaksOf(Assessment trial) {
    return IntStream.range(0, problem.targets().size())
        .mapToObj(k -> problem.judge().errorPeaks(trial.built().winding(), k))
        .toList();
  }

  private List<Target> watched(Assessment from) {
    List<List<Points>> all =
        Stream.concat(Stream.of(peaksOf(from)), peaks.stream()).distinct().toList();
    return IntStream.range(0, problem.targets().size())
        .mapToObj(
            k ->
                problem
                    .targets()
                    .get(k)
                    .including(Points.concat(all.stream().map(trial -> trial.get(k)).toList())))
        .toList();
  }

  Assessment measure(Winding loops) {
    return measure(loops, crowding(loops));
  }

  private double crowding(Winding loops) {
    double pitch = Move.pitch(loops, problem, job);
    return WireGaps.least(loops, pitch).map(gap -> pitch / gap.length()).orElse(0.0);
  }

  private Assessment measure(Winding loops, double crowding) {
    Winding built = build.apply(loops);
    Judge.Trial trial = problem.judge().assess(built);
    Coil coil = new Coil(built, problem.judge().basisOf(built), trial.drive());
    double limits =
        Move.limits(coil, coil.basis(), problem, job).stream()
            .mapToDouble(limit -> limit.value(coil.currents()) / limit.bound())
            .max()
            .orElse(0);
    return new Assessment(loops, coil, trial.worst(), limits, crowding);
  }
}

package org.coilsmith.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;

/**
 * Solves for the number of contours. Each trial winds the same sheet, and is corrected, joined and
 * checked in full. Counts are even, which keeps a level off the boundary of a coil with opposite
 * lobes.
 */
final class TurnSearch {
  /**
   * Shares of a count that missed. Wires scatter from one count to the next, so the near ones come
   * first.
   */
  private static final double[] MORE = {1.1, 1.25, 1.5, 2, 3};

  private static final double[] FEWER = {0.9, 0.78, 0.64, 0.5, 0.3};

  /** Wires so far over a limit are not one of the near counts away from it. */
  private static final double FAR_OFF = 1.5;

  private static final double[] MANY_MORE = {2, 3, 4.5};

  private static final int MOST_CONTOURS = 200;

  /** Wires this far over a limit need at least as many times the turns. */
  private static final double WELL_OFF = 1.15;

  /** How many times the contours that fit are tried on a sheet that is spread for them. */
  private static final double SPREAD = 1.4;

  /** A count above this share of what fits is no small one. */
  private static final double MANY = 0.6;

  /**
   * Where the search for the fewest starts if no current limit says; it then grows by half at a
   * time.
   */
  private static final int FEW = 6;

  /** Wires take a little less current than their sheet at best. */
  private static final double LEAST_CURRENT = 0.95;

  private final Rework rework;
  private final RunningJob job;

  TurnSearch(Rework rework, RunningJob job) {
    this.rework = rework;
    this.job = job;
  }

  /** With the count that the design gives, or the one that it asks to be found. */
  Finished solve() {
    Design design = job.design();
    boolean open = design.winding().get(Keys.CONTOURS).isEmpty() && rework.canRecount();
    Optional<Finished> fewest = open && design.wantsFewestContours() ? fewest() : Optional.empty();
    return fewest.orElseGet(
        () -> {
          Finished first = Finished.of(rework.best(OptionalInt.empty()));
          return open && !first.run().met() ? near(first).orElse(first) : first;
        });
  }

  /** A count that is met, on the side of a missed one to which its misses point. */
  Optional<Finished> near(Finished missed) {
    if (!rework.canRecount() || !job.design().judgesWires()) {
      return Optional.empty();
    }
    int present = missed.contours();
    boolean more = missed.wantsMoreTurns();
    if (more) {
      int most = (int) Math.min(MOST_CONTOURS, present / missed.fullness());
      double worst = missed.build().verdict().worst();
      Optional<Finished> found =
          firstMet(
                  worst > WELL_OFF && most < WELL_OFF * present
                      ? List.of()
                      : counts(present, worst > FAR_OFF ? MANY_MORE : MORE, most),
                  tried -> false)
              .or(() -> spread(even(SPREAD * Math.max(present, most))));
      // Links and crossovers fall differently for each count, so a joined coil may yet be met with
      // fewer.
      if (found.isPresent() || missed.run().joined().isEmpty() || present < MANY * most) {
        return found;
      }
    }
    // Once the misses point back, no count further on will do.
    return firstMet(
        counts(present, FEWER, present),
        tried -> tried.contours() < FEWER[1] * present && tried.wantsMoreTurns());
  }

  /**
   * One crowded place, as on a primary, may be all that denies a shield the turns that it needs.
   */
  private Optional<Finished> spread(int count) {
    if (count > MOST_CONTOURS) {
      return Optional.empty();
    }
    job.progress().log("Trying " + count + " contours, on a sheet with room for them");
    return rework
        .withRoomFor(count)
        .flatMap(roomy -> Build.unlessRefused(() -> roomy.best(OptionalInt.of(count)), job))
        .map(Finished::of)
        .filter(one -> one.run().met());
  }

  private Optional<Finished> firstMet(List<Integer> counts, Predicate<Finished> isLast) {
    for (int count : counts) {
      Optional<Finished> tried = at(count);
      if (tried.filter(one -> one.run().met()).isPresent()) {
        return tried;
      } else if (tried.filter(isLast).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<Finished> fewest() {
    int count = Math.max(2, even(LEAST_CURRENT * rework.contoursForCurrent() + 1));
    int missed = count - 2;
    count = Math.max(count, FEW);
    Optional<Finished> best = at(count);
    while (best.filter(one -> one.run().met()).isEmpty()) {
      missed = count;
      count = Math.max(count + 2, even(1.5 * count));
      // A conductor that does not fit now will fit no better with more turns.
      if (count > MOST_CONTOURS || best.filter(one -> one.fullness() > 1).isPresent()) {
        return Optional.empty();
      }
      best = at(count);
    }
    while (count - missed > 2) {
      int middle = even((missed + count) / 2.0);
      Optional<Finished> tried = at(middle).filter(one -> one.run().met());
      if (tried.isPresent()) {
        count = middle;
        best = tried;
      } else {
        missed = middle;
      }
    }
    return best;
  }

  /** Empty if no coil can be made with this count, as when it leaves nothing to join. */
  private Optional<Finished> at(int count) {
    job.progress().log("Trying " + count + " contours");
    return Build.unlessRefused(() -> rework.best(OptionalInt.of(count)), job).map(Finished::of);
  }

  private static List<Integer> counts(int present, double[] shares, int most) {
    return Arrays.stream(shares)
        .mapToObj(share -> Math.min(even(share * present), most - most % 2))
        .filter(count -> count >= 2 && (count - present) * (shares[0] - 1) > 0)
        .distinct()
        .toList();
  }

  private static int even(double count) {
    return 2 * (int) Math.round(count / 2);
  }
}

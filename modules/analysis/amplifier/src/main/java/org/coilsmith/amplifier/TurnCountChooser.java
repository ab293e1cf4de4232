package org.coilsmith.amplifier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.spi.ContourChooser;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The table [amplifier], and the number of turns that it calls for. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 630),
  @ServiceProvider(service = ContourChooser.class, position = 100)
})
public final class TurnCountChooser implements DesignKeys, ContourChooser {
  /**
   * Ends the search where the conductor has no size to end it. Each trial winds and measures a
   * coil.
   */
  private static final int MOST = 100;

  /** Kept in hand, since correcting and joining the wires changes them a little. */
  private static final double MARGIN = 1.02;

  @Override
  public String id() {
    return "amplifier";
  }

  @Override
  public String description() {
    return "Chooses the number of turns that suits the amplifier.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Amplifier.KEY);
  }

  @Override
  public OptionalInt contours(Problem problem, Solution solution, Job job) {
    Optional<Amplifier> amplifier = Amplifier.of(job.design(), problem.primaryTarget());
    if (amplifier.isEmpty() || problem.judge().wind(solution).paths().isEmpty()) {
      return OptionalInt.empty();
    }
    job.progress().stage("Choosing the number of turns");
    Map<Integer, AmplifierLoad> loads = new HashMap<>();
    IntFunction<AmplifierLoad> load =
        count ->
            loads.computeIfAbsent(
                count,
                unused ->
                    AmplifierLoad.of(
                        problem
                            .judge()
                            .coil(
                                problem
                                    .judge()
                                    .wind(new Solution(solution.x(), OptionalInt.of(count)))),
                        amplifier.get().leads(),
                        job.progress().quiet()));
    return OptionalInt.of(
        choose(
            amplifier.get(), problem.judge().contours(solution), job.design().pitch() > 0, load));
  }

  /**
   * The most turns that are quick enough, since those need the least current and follow the sheet
   * best; but never so few that the current is too great.
   *
   * @param usual the count without an amplifier, which stands unless a speed is asked for
   * @param full whether no more than the usual count fit
   */
  static int choose(Amplifier amplifier, int usual, boolean full, IntFunction<AmplifierLoad> load) {
    int room = full ? usual : Math.max(usual, MOST);
    int ceiling = amplifier.asksForSpeed() ? room : usual;
    Predicate<AmplifierLoad> quick =
        coil -> MARGIN * coil.voltage(amplifier.riseTime()) <= amplifier.voltage();
    int count = mostThat(quick, usual, ceiling, load);

    while (count < room && MARGIN * load.apply(count).current() > amplifier.current()) {
      double needed = count * MARGIN * load.apply(count).current() / amplifier.current();
      count = (int) Math.min(room, 2 * Math.ceil(needed / 2));
    }
    return count;
  }

  /**
   * The greatest count up to the ceiling whose wires pass, or 2. Each trial is scaled to guess the
   * next. Guesses are even, which keeps a level off the boundary of a coil with opposite lobes.
   */
  private static int mostThat(
      Predicate<AmplifierLoad> passes, int start, int ceiling, IntFunction<AmplifierLoad> load) {
    int passing = 0;
    int failing = ceiling + 1;
    int count = start;
    while (count > passing && count < failing) {
      AmplifierLoad tried = load.apply(count);
      if (passes.test(tried)) {
        passing = count;
      } else {
        failing = count;
      }
      int guess = passing + 2 - passing % 2;
      while (guess + 2 < failing && passes.test(tried.withTurns((guess + 2.0) / count))) {
        guess += 2;
      }
      count = guess;
    }
    return Math.max(2, passing);
  }
}

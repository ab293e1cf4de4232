package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Advice;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.TooLargeException;

/**
 * Looks for changes that turn a missed design into a met one. Each is solved in full before it is
 * offered.
 */
final class Advisor {
  /** A looser design has another optimum, whose wires miss anew, so each try leaves more room. */
  private static final double[] MARGINS = {1.03, 1.08, 1.15, 1.3};

  private final RunningJob job;

  Advisor(RunningJob job) {
    this.job = job;
  }

  /**
   * Best first: another count, which keeps the specification, and then looser limits.
   *
   * @param search for other counts on the missed run's sheet; empty if they have been tried
   */
  List<Advice> on(Finished missed, Optional<TurnSearch> search) {
    List<Advice> advice = new ArrayList<>();
    job.progress().stage("Looking for a change that works");
    // Some solvers shape the sheet for its count, so a count that is found is solved afresh too.
    search
        .flatMap(turns -> turns.near(missed))
        .map(found -> List.of(Relaxation.contours(found.contours())))
        .filter(changes -> attempt(changes).filter(tried -> tried.run().met()).isPresent())
        .ifPresent(changes -> advice.add(worded(changes)));
    relaxed(missed).filter(one -> !advice.contains(one)).ifPresent(advice::add);
    return advice;
  }

  private Optional<Advice> relaxed(Finished missed) {
    Map<String, Relaxation.Change> changes = new LinkedHashMap<>();
    Finished latest = missed;
    for (double margin : MARGINS) {
      List<Relaxation.Change> more = Relaxation.of(latest, margin);
      more.forEach(change -> changes.put(change.key(), change));
      Optional<Finished> tried = more.isEmpty() ? Optional.empty() : attempt(changes.values());
      if (tried.isEmpty()) {
        break;
      }
      latest = tried.get();
      if (latest.run().met()) {
        return Optional.of(worded(changes.values()));
      }
    }
    return Optional.empty();
  }

  /** Empty if the changed design is refused. */
  private Optional<Finished> attempt(Collection<Relaxation.Change> changes) {
    Design design = job.design();
    Advice advice = worded(changes);
    Map<String, String> overrides = new LinkedHashMap<>(design.overrides());
    overrides.keySet().removeAll(advice.set().keySet());
    overrides.putAll(advice.set());
    job.progress().stage("Trying a change");
    job.progress().log(advice.text());
    try {
      return Optional.of(
          new Pipeline(job.variant(Designs.parse(design.text(), design.file(), overrides)))
              .finished());
    } catch (InputException | NumericalException | TooLargeException refused) {
      job.progress().log(String.valueOf(refused.getMessage()));
      return Optional.empty();
    }
  }

  private static Advice worded(Collection<Relaxation.Change> changes) {
    Map<String, String> set = new LinkedHashMap<>();
    changes.forEach(change -> set.put(change.key(), change.value()));
    return new Advice(
        changes.stream()
            .map(change -> change.subject() + " to " + change.value())
            .collect(Collectors.joining(", and ", "Set ", ".")),
        set);
  }
}

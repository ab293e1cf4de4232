package org.coilsmith.ide.export;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/**
 * An exporter, as it stands to one run.
 *
 * @param options those that the run's design gives it, as TOML
 */
record Offer(Exporter exporter, Optional<String> objection, String options) {
  /** Every installed exporter; those that run anyway come last. */
  static List<Offer> all(Run run) {
    Map<?, ?> given = givenOptions(run);
    return Extensions.all(Exporter.class).stream()
        .sorted(Comparator.comparing(Exporter::always))
        .map(
            exporter ->
                new Offer(
                    exporter,
                    objection(exporter, run),
                    given.get(exporter.id()) instanceof Map<?, ?> table
                        ? TomlLiterals.lines(table)
                        : ""))
        .toList();
  }

  /** One exporter's trouble with a run must not keep the user from the others. */
  private static Optional<String> objection(Exporter exporter, Run run) {
    try {
      return exporter.objection(run);
    } catch (RuntimeException e) {
      return Optional.of(Failures.describe(e));
    }
  }

  private static Map<?, ?> givenOptions(Run run) {
    try {
      return Designs.written(run.design().text(), run.design().file()).get("export")
              instanceof Map<?, ?> table
          ? table
          : Map.of();
    } catch (InputException unreadable) {
      // The design needs a missing plug-in. The wires can still be exported, with the defaults.
      return Map.of();
    }
  }

  @Override
  public String toString() {
    return exporter.id();
  }
}

package org.coilsmith.ide.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/**
 * An exporter, as it stands to one run.
 *
 * @param options as TOML: those that the run was solved with, or else those that its design has now
 */
record Offer(Exporter exporter, Optional<String> objection, String options) {
  /** Every installed exporter; those that run anyway come last. */
  static List<Offer> all(Run run, Optional<DesignFile> design) {
    Map<?, ?> then =
        exports(() -> Designs.written(run.design().text(), run.design().file())).orElse(Map.of());
    Map<?, ?> now =
        design
            .flatMap(file -> exports(() -> Designs.written(file.text(), file.path())))
            .orElse(then);
    List<?> solvedFor = then.get("formats") instanceof List<?> formats ? formats : List.of();
    return Extensions.all(Exporter.class).stream()
        .sorted(Comparator.comparing(Exporter::always))
        .map(
            exporter ->
                new Offer(
                    exporter,
                    objection(exporter, run),
                    (solvedFor.contains(exporter.id()) ? then : now).get(exporter.id())
                            instanceof Map<?, ?> table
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

  private static Optional<Map<?, ?>> exports(Supplier<Map<String, Object>> design) {
    try {
      return Optional.of(design.get().get("export") instanceof Map<?, ?> table ? table : Map.of());
    } catch (InputException unreadable) {
      // It is half typed, or needs a missing plug-in. The wires can still be exported.
      return Optional.empty();
    }
  }

  /** Options in TOML, as literals by their dotted keys in a design. */
  Map<String, String> inDesign(String text) {
    Map<String, String> keys = new LinkedHashMap<>();
    Designs.written(text, Path.of("options"))
        .forEach(
            (key, value) ->
                keys.put("export." + exporter.id() + "." + key, TomlLiterals.of(value)));
    return keys;
  }

  @Override
  public String toString() {
    return exporter.id();
  }
}

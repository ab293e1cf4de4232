package org.coilsmith.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.Study;

/** Checks the values of a study, from a file or from flags. */
public final class StudyReader {
  private StudyReader() {}

  /** The study that some written values describe, or else an {@link InputException}. */
  public static Study read(Map<String, Object> written, Source source) {
    Map<String, Object> texts = new LinkedHashMap<>(written);
    texts.computeIfPresent("vary", (key, tables) -> withLiterals(tables, "values"));
    texts.computeIfPresent("set", (key, tables) -> withLiterals(tables, "value"));
    Settings root = Settings.of(StudyKeys.all(), texts, source);
    List<Settings> varied = root.get(StudyKeys.VARY);
    if (varied.isEmpty()) {
      throw root.error(
          StudyKeys.VARY, "nothing is varied; add a [[vary]] with a key and its values");
    }
    Map<String, Place> places = new LinkedHashMap<>();
    for (Settings table :
        Stream.concat(root.get(StudyKeys.SET).stream(), varied.stream()).toList()) {
      if (places.put(key(table), table.place(StudyKeys.KEY)) != null) {
        throw table.error(StudyKeys.KEY, "\"" + key(table) + "\" is given twice");
      }
    }
    Map<String, String> fixed = new LinkedHashMap<>();
    root.get(StudyKeys.SET).forEach(table -> fixed.put(key(table), table.get(StudyKeys.VALUE)));
    String name =
        root.find(StudyKeys.NAME)
            .orElseGet(
                () -> String.valueOf(source.file().getFileName()).replaceFirst("\\.\\w+$", ""));
    List<Chart> charts =
        root.get(StudyKeys.CHART).stream()
            .map(
                chart ->
                    new Chart(
                        Formula.of(chart, StudyKeys.X).text(),
                        Formula.of(chart, StudyKeys.Y).text(),
                        chart.get(StudyKeys.LOG_X),
                        chart.get(StudyKeys.LOG_Y)))
            .toList();
    Strategy strategy =
        root.find(StudyKeys.SEARCH)
            .<Strategy>map(search -> new Search(varied, Goal.of(search)))
            .orElseGet(() -> new Grid(varied));
    return new Plan(
        name,
        source.file(),
        root.get(StudyKeys.DESIGN).path(),
        fixed,
        places,
        strategy,
        charts,
        root.get(StudyKeys.EXECUTOR),
        false);
  }

  /** The design's key that a [[vary]] or [[set]] table names. */
  static String key(Settings table) {
    return table.get(StudyKeys.KEY).strip();
  }

  /** Designs take their overrides as text, so flags, arrays and tables become TOML again. */
  private static Object withLiterals(Object tables, String key) {
    if (!(tables instanceof List<?> list)) {
      return tables;
    }
    List<Object> changed = new ArrayList<>();
    for (Object item : list) {
      if (item instanceof Map<?, ?> table && table.get(key) != null) {
        Map<Object, Object> copy = new LinkedHashMap<>(table);
        Object value = table.get(key);
        copy.put(
            key,
            key.equals("values") && value instanceof List<?> values
                ? values.stream().map(StudyReader::override).toList()
                : override(value));
        changed.add(copy);
      } else {
        changed.add(item);
      }
    }
    return changed;
  }

  private static String override(Object value) {
    return value instanceof String text ? text : TomlLiterals.of(value);
  }
}

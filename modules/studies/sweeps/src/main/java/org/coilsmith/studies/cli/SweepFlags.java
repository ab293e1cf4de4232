package org.coilsmith.studies.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.spi.Extensions;
import org.coilsmith.studies.StudyKeys;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.spi.Executor;
import org.coilsmith.support.Flags;

/** Adds the flags of a sweep to the written values of a study, so that both are checked alike. */
final class SweepFlags {
  private static final Pattern RANGE =
      Pattern.compile(
          "([-+]?\\.?\\d[^,:]*?)(?:\\.\\.|…)([^,:]+?)(?::\\s*(?!(?i:log))([^,:]*?))?(\\s*:\\s*(?i:log))?\\s*");
  private static final Pattern LIMIT = Pattern.compile("(.+?)([<>])=?(.+)");

  private final Path file;
  private final Map<String, Object> written = new LinkedHashMap<>();
  private final Map<String, Place> places = new HashMap<>();

  /** Starts from a study file, or from a bare design. */
  SweepFlags(Path file) {
    this.file = file;
    String text = TextFiles.read(file);
    Map<String, Object> top = Designs.written(text, file);
    if (top.containsKey("design") || file.toString().endsWith("." + Study.SUFFIX)) {
      written.putAll(top);
      places.putAll(Designs.places(text, file));
    } else {
      written.put("design", String.valueOf(file.getFileName()));
    }
  }

  /** Adds KEY=V1,V2,... or KEY=FROM..TO:COUNT, in place of the study's own values for that key. */
  void vary(String flag, String text) {
    Map<String, Object> table = new LinkedHashMap<>();
    String values = assignment(flag, text, table);
    Matcher range = RANGE.matcher(values);
    if (range.matches()) {
      if (range.group(2).startsWith(".")) {
        // The third dot could as well be the decimal point of the last value.
        throw new InputException(
            place(flag),
            "a range has two dots; write "
                + values.replace("...", "..")
                + ", or "
                + values.replace("...", "..0."));
      }
      table.put("from", range.group(1));
      table.put("to", range.group(2));
      table.put("log", range.group(4) != null);
      if (range.group(3) != null) {
        table.put("count", Flags.value(new ValueType.Whole(Range.ANY), List.of(range.group(3))));
      }
    } else {
      List<String> items = split(values);
      if (items.contains("")) {
        throw new InputException(
            place(flag),
            "\"" + text + "\" has an empty value; write it as winding.contours=16,20,24");
      }
      table.put("values", items);
    }
    table.put("together", flag.equals("--with"));
    add(written, "vary", table, flag);
  }

  /** Adds KEY=VALUE for every point. */
  void set(String text) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("value", assignment("--set", text, table));
    add(written, "set", table, "--set");
  }

  /** Adds FIGURE&lt;=VALUE or FIGURE&gt;=VALUE to the search. */
  void limit(String text) {
    Matcher limit = LIMIT.matcher(text);
    if (!limit.matches()) {
      throw new InputException(
          place("--limit"),
          "expected FIGURE<=VALUE or FIGURE>=VALUE, such as \"wires.inductance_H<=100 uH\"");
    }
    places.putIfAbsent("search", place("--limit"));
    add(
        table("search"),
        "search.limit",
        Map.of(
            "figure", limit.group(1), limit.group(2).equals("<") ? "max" : "min", limit.group(3)),
        "--limit");
  }

  /** Adds X,Y. */
  void chart(String text) {
    List<String> axes = split(text);
    if (axes.size() != 2) {
      throw new InputException(
          place("--chart"), "expected two columns, such as wires.max_error,wires.figure_of_merit");
    }
    add(written, "chart", Map.of("x", axes.get(0), "y", axes.get(1)), "--chart");
  }

  /** Chooses the executor. The study's options are dropped if they were for another. */
  void executor(String id) {
    if (!id.equalsIgnoreCase(executorId())) {
      written.remove("executor");
    }
    table("executor").put("kind", id);
    places.put("executor.kind", place("--executor"));
  }

  private String executorId() {
    return table("executor").getOrDefault("kind", "local").toString();
  }

  /** Sets a key of [search] or [executor] from the flag of the same name. */
  void option(String section, String key, String text) {
    List<Parameter<?>> declared =
        section.equals("search")
            ? List.of(StudyKeys.MAX_RUNS)
            : Extensions.find(Executor.class, executorId())
                .map(Executor::parameters)
                .orElse(List.of());
    Object value =
        declared.stream()
            .filter(parameter -> parameter.key().equals(key))
            .map(parameter -> Flags.value(parameter.type(), List.of(text)))
            .findFirst()
            .orElse(text);
    table(section).put(key, value);
    places.put(section + "." + key, Flags.place(key));
    places.putIfAbsent(section, Flags.place(key));
  }

  Study study() {
    if (!written.containsKey("vary") && !places.containsKey("design")) {
      throw new InputException(Place.of(file), "nothing is varied; add --vary KEY=V1,V2,...");
    }
    return org.coilsmith.studies.StudyReader.read(written, new Source(file, places));
  }

  /** Splits at the commas that are outside brackets and quotes. */
  static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == ',' && depth == 0 && !quoted) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  private static String assignment(String flag, String text, Map<String, Object> table) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          place(flag), "expected KEY=VALUE, such as winding.contours=20, not \"" + text + "\"");
    }
    table.put("key", text.substring(0, equals).strip());
    return text.substring(equals + 1).strip();
  }

  private void add(
      Map<String, Object> parent, String path, Map<String, Object> table, String flag) {
    String name = path.substring(path.indexOf('.') + 1);
    List<Object> tables =
        new ArrayList<>(parent.get(name) instanceof List<?> list ? list : List.of());
    // Only a table from the file is replaced; the same flag given twice is an error later.
    int index =
        IntStream.range(0, tables.size())
            .filter(
                i ->
                    table.containsKey("key")
                        && tables.get(i) instanceof Map<?, ?> other
                        && Objects.equals(table.get("key"), other.get("key"))
                        && places.getOrDefault(path + "." + (i + 1), place(flag)).line() > 0)
            .findFirst()
            .orElse(tables.size());
    if (index == tables.size()) {
      tables.add(table);
    } else {
      tables.set(index, table);
    }
    parent.put(name, tables);
    String at = path + "." + (index + 1);
    places.keySet().removeIf(key -> key.startsWith(at + "."));
    places.put(at, place(flag));
  }

  private Map<String, Object> table(String name) {
    Map<String, Object> copy = new LinkedHashMap<>();
    if (written.get(name) instanceof Map<?, ?> table) {
      table.forEach((key, value) -> copy.put(key.toString(), value));
    }
    written.put(name, copy);
    return copy;
  }

  private static Place place(String flag) {
    return new Place(flag, 0, 0, "");
  }
}

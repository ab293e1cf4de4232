package org.coilsmith.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A design file's text as plain maps and lists, with the place of every key. */
public final class TomlTree {
  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int DEEPEST = 40;
  private static final String FLAG = "--set";

  private final Path file;
  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Map<String, Object> root = new LinkedHashMap<>();

  private TomlTree(Path file) {
    this.file = file;
  }

  public static TomlTree parse(String text, Path file, Map<String, String> overrides) {
    TomlParseResult toml = parseText(text, file);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new InputException(
          new Place(file.toString(), error.position().line(), error.position().column(), ""),
          text.lines()
              .skip(Math.max(0, error.position().line() - 1))
              .findFirst()
              .flatMap(TomlSlips::advice)
              .orElse(error.getMessage() + quotingHint(text, error.position().line())));
    }
    TomlTree tree = new TomlTree(file);
    tree.root.putAll(tree.table(toml, "", 0));
    overrides.forEach(tree::override);
    return tree;
  }

  public Map<String, Object> root() {
    return root;
  }

  public Source source() {
    return new Source(file, Collections.unmodifiableMap(places));
  }

  /** Every value by its dotted key, with arrays of plain values kept whole. */
  public Map<String, String> flattened() {
    Map<String, String> flat = new LinkedHashMap<>();
    root.forEach((key, value) -> flatten(key, value, flat));
    return flat;
  }

  private static TomlParseResult parseText(String text, Path file) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          Place.of(file), "a design file may have at most " + MOST_CHARACTERS + " characters");
    }
    try {
      return Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new InputException(Place.of(file), "brackets are nested too deeply");
    }
  }

  /** For a line that cannot be mended alone: the commonest slip is a unit and no quotes. */
  private static String quotingHint(String text, int line) {
    Matcher bare =
        Pattern.compile("=\\s*([-+]?\\d[\\d.]*\\s*[\\p{L}%][\\p{L}/^\\d]*)")
            .matcher(text.lines().skip(Math.max(0, line - 1)).findFirst().orElse(""));
    return bare.find() ? ". A value with a unit goes in quotes: \"" + bare.group(1) + "\"" : "";
  }

  private Map<String, Object> table(TomlTable table, String path, int depth) {
    Map<String, Object> result = new LinkedHashMap<>();
    for (String key : table.keySet()) {
      List<String> exact = List.of(key);
      result.put(
          key,
          plain(
              Objects.requireNonNull(table.get(exact)),
              table.inputPositionOf(exact),
              path + key,
              depth));
    }
    return result;
  }

  private Object plain(Object value, @Nullable TomlPosition position, String path, int depth) {
    if (position != null) {
      places.put(path, new Place(file.toString(), position.line(), position.column(), path));
    }
    if (depth > DEEPEST) {
      throw new InputException(
          Place.of(file, position == null ? 0 : position.line()),
          "tables are nested more than " + DEEPEST + " deep");
    }
    if (value instanceof TomlTable table) {
      return table(table, path + ".", depth + 1);
    }
    if (value instanceof TomlArray array) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(plain(array.get(i), array.inputPositionOf(i), path + "." + (i + 1), depth + 1));
      }
      return items;
    }
    return value;
  }

  private void override(String key, String text) {
    Place place = new Place(FLAG, 0, 0, key);
    TomlParseResult toml = parseText("value = " + text, file);
    Object value =
        toml.hasErrors() || toml.size() != 1
            ? text
            : plain(Objects.requireNonNull(toml.get("value")), null, key, 0);
    List<String> steps = List.of(key.split("\\.", -1));
    if (steps.size() > DEEPEST) {
      throw new InputException(place, "the key has more than " + DEEPEST + " parts");
    }
    Map<?, ?> changed = (Map<?, ?>) replaced(root, steps, value, place);
    changed.forEach((name, inner) -> root.put(name.toString(), inner));
    places.keySet().removeIf(known -> known.startsWith(key + "."));
    for (int length = 1; length < steps.size(); length++) {
      places.putIfAbsent(String.join(".", steps.subList(0, length)), place);
    }
    places.put(key, place);
  }

  /** A copy of a table or array with one value set. An index one past the end adds an item. */
  private static Object replaced(
      @Nullable Object parent, List<String> steps, Object value, Place place) {
    if (steps.isEmpty()) {
      return value;
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    boolean numbered = step.matches("\\d{1,6}");
    if (parent instanceof List || (parent == null && numbered)) {
      List<Object> items = new ArrayList<>(parent == null ? List.of() : (List<?>) parent);
      int index = numbered ? Integer.parseInt(step) - 1 : -1;
      if (index < 0 || index > items.size()) {
        throw new InputException(
            place,
            "expected a number from 1 to "
                + Math.max(1, items.size())
                + " in place of \""
                + step
                + "\", as in target.1.tolerance");
      }
      if (index == items.size()) {
        items.add(replaced(null, rest, value, place));
      } else {
        items.set(index, replaced(items.get(index), rest, value, place));
      }
      return items;
    }
    if (parent != null && !(parent instanceof Map)) {
      throw new InputException(place, "\"" + step + "\" follows a key that holds a single value");
    }
    Map<Object, Object> table = new LinkedHashMap<>(parent == null ? Map.of() : (Map<?, ?>) parent);
    table.put(step, replaced(table.get(step), rest, value, place));
    return table;
  }

  private static void flatten(String path, Object value, Map<String, String> flat) {
    if (value instanceof Map<?, ?> table) {
      table.forEach((key, inner) -> flatten(path + "." + key, inner, flat));
    } else if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
      for (int i = 0; i < items.size(); i++) {
        flatten(path + "." + (i + 1), items.get(i), flat);
      }
    } else {
      flat.put(path, value.toString());
    }
  }
}

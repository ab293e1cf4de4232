package org.coilsmith.algorithms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells values as TOML, each on one line. */
public final class TomlLiterals {
  private TomlLiterals() {}

  /** The literal for a string, number, boolean, list or map. A map keeps its order. */
  public static String of(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TomlLiterals::of).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return table(literals(map));
    }
    return value instanceof Number || value instanceof Boolean
        ? value.toString()
        : quote(value.toString());
  }

  /** A string literal that reads back as exactly this text. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c == 0x7f) {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /** A key, quoted when it has to be. */
  public static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : quote(name);
  }

  /** An inline table of keys and literals. */
  public static String table(Map<String, String> literals) {
    return literals.isEmpty() ? "{}" : "{ " + String.join(", ", pairs(literals)) + " }";
  }

  /** "key = literal" for each entry. */
  public static List<String> pairs(Map<String, String> literals) {
    return literals.entrySet().stream().map(e -> key(e.getKey()) + " = " + e.getValue()).toList();
  }

  /** A table's values, a key to a line. */
  public static String lines(Map<?, ?> table) {
    return pairs(literals(table)).stream().map(pair -> pair + "\n").collect(Collectors.joining());
  }

  private static Map<String, String> literals(Map<?, ?> table) {
    Map<String, String> literals = new LinkedHashMap<>();
    table.entrySet().stream()
        .filter(entry -> entry.getValue() != null)
        .forEach(entry -> literals.put(entry.getKey().toString(), of(entry.getValue())));
    return literals;
  }
}

package org.coilsmith.ide.editor.toml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Converts between values and the way TOML spells them. */
public final class Literals {
  private Literals() {}

  /** A string literal that reads back as exactly {@code text}. */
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

  /** The content of a string literal; any other literal is returned as it is. */
  public static String unquote(String literal) {
    if (!literal.startsWith("\"") && !literal.startsWith("'")) {
      return literal;
    }
    if (literal.matches("\"[^\"\\\\]*\"")) {
      return literal.substring(1, literal.length() - 1);
    }
    TomlParseResult parsed = Toml.parse("v = " + literal);
    return !parsed.hasErrors() && parsed.get("v") instanceof String text
        ? text
        : literal.substring(1);
  }

  /** Whether {@code literal} is one whole value, and nothing else, on one line. */
  public static boolean isValue(String literal) {
    return literal.indexOf('\n') < 0
        && !Toml.parse("v = " + literal).hasErrors()
        && !Toml.parse("v = { v = " + literal + " }").hasErrors();
  }

  /** The literal for a string, number, boolean, list or map. */
  public static String of(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Literals::of).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, String> pairs = new TreeMap<>();
      map.forEach((key, inner) -> pairs.put(key.toString(), of(inner)));
      return table(pairs);
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  /** The literals of an array's items; none if this is not an array. */
  public static List<String> items(String literal) {
    TomlText array = new TomlText("v = " + literal);
    KeyPath path = KeyPath.of("v");
    return array.keys(path).stream()
        .flatMap(item -> array.literal(path.child(item)).stream())
        .toList();
  }

  /** A key, quoted when it has to be. */
  public static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : quote(name);
  }

  /** An inline table of keys and literals. */
  public static String table(Map<String, String> pairs) {
    return pairs.isEmpty() ? "{}" : "{ " + String.join(", ", pairs(pairs)) + " }";
  }

  static List<String> pairs(Map<String, String> pairs) {
    return pairs.entrySet().stream().map(e -> key(e.getKey()) + " = " + e.getValue()).toList();
  }
}

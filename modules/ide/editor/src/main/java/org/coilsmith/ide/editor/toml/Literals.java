package org.coilsmith.ide.editor.toml;

import java.util.List;
import org.coilsmith.algorithms.TomlLiterals;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Reads the TOML spelling of values; {@link TomlLiterals} writes it. */
public final class Literals {
  private Literals() {}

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

  /** The literals of an array's items; none if this is not an array. */
  public static List<String> items(String literal) {
    TomlText array = new TomlText("v = " + literal);
    KeyPath path = KeyPath.of("v");
    return array.keys(path).stream()
        .flatMap(item -> array.literal(path.child(item)).stream())
        .toList();
  }
}

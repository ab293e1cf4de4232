package org.coilsmith.ide.editor.schema;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.toml.Literals;

/** Converts between what stands in a text field and the literal in the file. */
public final class Typing {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Typing() {}

  /** The text of a field for a literal: a string without its quotes, an array without brackets. */
  public static String shown(String literal) {
    if (!literal.startsWith("[")) {
      return Literals.unquote(literal);
    }
    return Literals.items(literal).stream()
        .map(Literals::unquote)
        .collect(Collectors.joining(", "));
  }

  /** The unit that a bare number gets: that of the earlier text, or else the declared one. */
  public static String unit(ValueType<?> type, String earlier) {
    if (type instanceof ValueType.OrAuto<?> auto) {
      return unit(auto.given(), earlier);
    }
    if (type instanceof ValueType.ListOf<?> list) {
      return unit(list.element(), earlier.replaceFirst(",.*", ""));
    }
    String declared =
        type instanceof ValueType.Physical physical
            ? physical.unit()
            : type instanceof ValueType.AnyPhysical any ? any.exampleUnit() : "";
    Matcher number = NUMBER.matcher(earlier);
    String written = number.lookingAt() ? earlier.substring(number.end()).strip() : "";
    return declared.isEmpty() || written.isEmpty() ? declared : written;
  }

  /**
   * The literal for typed text. It is always valid TOML, so that the reader can say what is wrong.
   */
  public static String literal(ValueType<?> type, String typed, String unit) {
    String text = typed.strip();
    if (type instanceof ValueType.OrAuto<?> auto) {
      return literal(auto.given(), typed, unit);
    }
    if (type instanceof ValueType.ListOf<?> list) {
      return Stream.of(text.split(",", -1))
          .filter(item -> !item.isBlank())
          .map(item -> literal(list.element(), item, unit))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (!NUMBER.matcher(text).matches()) {
      return TomlLiterals.quote(text);
    }
    if (type instanceof ValueType.Real || type instanceof ValueType.Whole) {
      return Literals.isValue(text) ? text : tomlNumber(text);
    }
    return TomlLiterals.quote(unit.isEmpty() ? text : text + " " + unit);
  }

  /** TOML has no ".5", "5." or "05". */
  private static String tomlNumber(String text) {
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? Double.toString(value) : TomlLiterals.quote(text);
  }
}

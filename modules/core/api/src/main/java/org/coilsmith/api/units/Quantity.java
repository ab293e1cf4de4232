package org.coilsmith.api.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value in SI units with its dimension. */
public record Quantity(double value, Dimension dimension) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  /**
   * Reads a number and its unit, with or without a space: "10 mT/m", "3mm", "5 %".
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Quantity parse(String text) {
    String plain = text.replace('\u2212', '-').replaceAll("\\h", " ").strip();
    Matcher number = NUMBER.matcher(plain);
    if (!number.lookingAt()) {
      throw new IllegalArgumentException("\"" + text + "\" does not start with a number");
    }
    String unit = plain.substring(number.end()).strip();
    if (unit.isEmpty()) {
      throw new IllegalArgumentException("\"" + text + "\" has no unit");
    }
    if (unit.startsWith(",")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" has a comma; write decimals with a point, and no thousands separator");
    }
    Quantity scale = Units.parse(unit);
    double value = Double.parseDouble(number.group()) * scale.value;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("\"" + text + "\" is too large");
    }
    return new Quantity(value, scale.dimension);
  }
}

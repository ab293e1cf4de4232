package org.coilsmith.api.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value in SI units with its dimension. */
public record Quantity(double value, Dimension dimension) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern SLIP = Pattern.compile("(\"(.+)\" has the prefix .* \")(.+)\"\\?");

  /**
   * Reads a number and its unit, with or without a space: "10 mT/m", "3mm", "5 %".
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Quantity parse(String text) {
    String plain = text.replaceAll("[\u2212\u2013]", "-").replaceAll("\\h", " ").strip();
    Matcher number = NUMBER.matcher(plain);
    if (!number.lookingAt()) {
      throw new IllegalArgumentException("\"" + text + "\" does not start with a number");
    }
    String unit = plain.substring(number.end()).strip();
    if (unit.isEmpty()) {
      throw new IllegalArgumentException("\"" + text + "\" has no unit");
    }
    if (unit.startsWith(",")) {
      boolean unclear = plain.matches("[-+]?[1-9]\\d{0,2},\\d{3}(?!\\d).*");
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" has a comma; write decimals with a point, and no thousands separator"
              + (plain.matches("[-+]?\\d++,\\d++[^,.]*+")
                  ? ": \""
                      + plain.replace(',', '.')
                      + (unclear ? "\" or \"" + plain.replace(",", "") : "")
                      + "\""
                  : ""));
    }
    if (plain.matches("[-+]?\\d{1,3}(?:[ '’_]\\d{3}){1,5}(?!\\d).*")) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" has a thousands separator; write \""
              + plain.replaceAll("(?<=\\d)[ '’_](?=\\d)", "")
              + "\"");
    }
    Quantity scale;
    try {
      scale = Units.parse(unit);
    } catch (IllegalArgumentException e) {
      // "MT" is a slip for "mT": the advice gives the whole value, ready to be copied.
      Matcher slip = SLIP.matcher(String.valueOf(e.getMessage()));
      throw slip.matches()
          ? new IllegalArgumentException(
              slip.group(1) + plain.replace(slip.group(2), slip.group(3)) + "\"?", e)
          : e;
    }
    double value = Double.parseDouble(number.group()) * scale.value;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("\"" + text + "\" is too large");
    }
    return new Quantity(value, scale.dimension);
  }
}

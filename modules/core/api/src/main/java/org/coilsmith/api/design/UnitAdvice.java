package org.coilsmith.api.design;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;

/** Says what to write for a value whose unit is missing or of the wrong kind. */
final class UnitAdvice {
  private static final int LONGEST_TRIED = 40;

  private UnitAdvice() {}

  /** A bare number may be in the usual unit or in SI units, so both are offered. */
  static String missing(String number, String unit, Range range) {
    String advice =
        "the unit is missing; write it in quotes, such as \"" + number + " " + unit + "\"";
    Quantity size = Units.parse(unit);
    double value = Double.parseDouble(number);
    boolean ratio = size.dimension().equals(Dimension.RATIO);
    if (size.value() == 1 || value == 0 || !range.contains(value) || (ratio && value > 1)) {
      return advice;
    }
    return advice
        + ", or \""
        + Units.number(value / size.value(), 6)
        + " "
        + unit
        + "\" if "
        + number
        + " is "
        + (ratio
            ? "a fraction"
            : size.dimension().equals(Dimension.LENGTH)
                ? "in metres"
                : size.dimension().equals(Dimension.ANGLE) ? "in radians" : "in SI units");
  }

  /** The text with one letter in the other case, if that gives it the right kind: g/cm, G/cm. */
  static Optional<String> recased(String text, Dimension wanted) {
    return IntStream.range(0, Math.min(text.length(), LONGEST_TRIED))
        .map(k -> text.length() - 1 - k)
        .mapToObj(k -> text.substring(0, k) + otherCase(text.charAt(k)) + text.substring(k + 1))
        .flatMap(once -> Stream.of(once, text.toLowerCase(Locale.ROOT)))
        .filter(other -> has(other, wanted))
        .findFirst();
  }

  private static char otherCase(char letter) {
    return Character.isUpperCase(letter)
        ? Character.toLowerCase(letter)
        : Character.toUpperCase(letter);
  }

  private static boolean has(String text, Dimension wanted) {
    try {
      return Quantity.parse(text).dimension().equals(wanted);
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }
}

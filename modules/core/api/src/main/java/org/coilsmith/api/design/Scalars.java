package org.coilsmith.api.design;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;

/** Reads single written values. A fault is an IllegalArgumentException worded for the user. */
final class Scalars {
  private static final Pattern BARE_NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e\\h]");

  /** A value within this share of a bound is the bound, and differs only by its unit's rounding. */
  private static final double ROUNDING = 1e-12;

  private Scalars() {}

  static Object read(ValueType<?> type, Object raw, Path designFile) {
    if (type instanceof ValueType.Physical physical) {
      return physical(physical, raw);
    }
    if (type instanceof ValueType.AnyPhysical any) {
      return quantity(word(raw), any.exampleUnit(), Range.ANY);
    }
    if (type instanceof ValueType.UnitName name) {
      return unitSize(name, word(raw));
    }
    if (type instanceof ValueType.Real real) {
      return inRange(number(raw), real.range(), "");
    }
    if (type instanceof ValueType.Whole whole) {
      double value = inRange(number(raw), whole.range(), "");
      require(value == (int) value, "expected a whole number, not " + raw);
      return (int) value;
    }
    if (type instanceof ValueType.Flag) {
      return flag(raw).orElseThrow(() -> new IllegalArgumentException("expected true or false"));
    }
    if (type instanceof ValueType.Choice choice) {
      boolean yesOrNo = choice.choices().containsAll(List.of("yes", "no"));
      String text =
          flag(raw).filter(on -> yesOrNo).map(on -> on ? "yes" : "no").orElseGet(() -> word(raw));
      return choice.choices().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "\""
                          + text
                          + "\" is not a choice here; "
                          + Suggestions.hint(text, choice.choices())));
    }
    if (type instanceof ValueType.Formula) {
      return Expression.parse(text(raw));
    }
    if (type instanceof ValueType.File) {
      return FileNames.one(designFile, text(raw));
    }
    if (type instanceof ValueType.Triple triple) {
      if (!(raw instanceof List<?> items) || items.size() != 3) {
        throw new IllegalArgumentException(
            "expected three values in square brackets, for x, y and z");
      }
      double[] xyz =
          items.stream()
              .mapToDouble(item -> (Double) read(triple.component(), item, designFile))
              .toArray();
      return new Vec3(xyz[0], xyz[1], xyz[2]);
    }
    return text(raw);
  }

  /** Whether the value is the word "auto". */
  static boolean isWord(Object raw, String word) {
    return raw instanceof String && word(raw).equalsIgnoreCase(word);
  }

  private static Optional<Boolean> flag(Object raw) {
    String word = raw instanceof String ? word(raw) : raw instanceof Boolean ? raw.toString() : "";
    return Optional.of(word.matches("(?i)true|yes|on"))
        .filter(on -> on || word.matches("(?i)false|no|off"));
  }

  private static double physical(ValueType.Physical type, Object raw) {
    String text = word(raw);
    if (text.matches("[-+]?0++(?:\\.0*+)?")) {
      // Zero is the same in every unit.
      return inRange(0, type.range(), type.unit());
    }
    Quantity value = quantity(text, type.unit(), type.range());
    Dimension wanted = Units.parse(type.unit()).dimension();
    if (!value.dimension().equals(wanted)) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" has the wrong kind of unit; "
              + UnitAdvice.recased(text, wanted)
                  .map(meant -> "did you mean \"" + meant + "\"?")
                  .orElse("expected one like " + type.unit()));
    }
    // A key that does expect megaamperes, as for a magnet's ampere-turns, has a range that says so.
    require(
        !text.matches(".*[\\d .]MA") || Double.isFinite(type.range().max()),
        "\"MA\" has the prefix mega; did you mean \"" + text.replace("MA", "mA") + "\"?");
    return inRange(value.value(), type.range(), type.unit());
  }

  private static Quantity quantity(String text, String unit, Range range) {
    if (BARE_NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(UnitAdvice.missing(text, unit, range));
    }
    try {
      return Quantity.parse(text);
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.contains(";")
          ? e
          : new IllegalArgumentException(
              cause + "; expected a number and a unit, such as \"1 " + unit + "\"", e);
    }
  }

  private static double unitSize(ValueType.UnitName type, String text) {
    String choices = "; use one of " + String.join(", ", type.usual());
    Quantity unit;
    try {
      unit =
          Units.parse(
              type.usual().stream().filter(text::equalsIgnoreCase).findFirst().orElse(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + choices, e);
    }
    require(
        unit.dimension().equals(Units.parse(type.usual().get(0)).dimension()),
        "\"" + text + "\" is the wrong kind of unit" + choices);
    return unit.value();
  }

  private static double number(Object raw) {
    String text = raw instanceof String ? word(raw).replace('\u2212', '-') : "";
    double value =
        raw instanceof Number number
            ? number.doubleValue()
            : BARE_NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (Double.isFinite(value)) {
      return value;
    }
    String advice = "";
    if (text.matches("[-+]?\\d++,\\d{1,2}")) {
      advice = "; write " + text.replace(',', '.');
    } else if (text.matches("\\d{1,9}(?:\\.\\d{1,9})? ?%")) {
      advice = "; write " + Units.number(Quantity.parse(text).value(), 12);
    }
    throw new IllegalArgumentException(
        "expected a number with no unit, not \"" + raw + "\"" + advice);
  }

  static String text(Object raw) {
    require(raw instanceof String || raw instanceof Number, "expected text in quotes");
    return raw.toString();
  }

  /** The text without the spaces and quotation marks that a flag or a form may leave around it. */
  static String word(Object raw) {
    return narrowed(text(raw)).strip().replaceFirst("^[\"'“„‘«](.*)[\"'”“’»]$", "$1").strip();
  }

  /** East Asian keyboards type full-width letters and digits. */
  private static String narrowed(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
  }

  private static double inRange(double typed, Range range, String unit) {
    double value =
        DoubleStream.of(range.min(), range.max())
            .filter(bound -> bound != typed && Math.abs(typed / bound - 1) < ROUNDING)
            .findFirst()
            .orElse(typed);
    require(range.contains(value), "the value must be " + range.describe(unit));
    return value;
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new IllegalArgumentException(cause);
    }
  }
}

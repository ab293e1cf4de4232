package org.coilsmith.studies;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;

/**
 * A number as the user wrote it.
 *
 * @param unit empty for a plain number
 */
record Amount(double number, String unit) {
  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+(.*)");
  private static final List<String> SI_UNITS =
      List.of(
          "%",
          "deg", "m", "s", "A", "T", "T/m", "T/m^2", "A/m", "N", "N m", "W", "V", "H", "Ω", "S/m",
          "Hz");

  /** Empty unless the text is a finite number, with a known unit or none. */
  static Optional<Amount> parse(String text) {
    Matcher form =
        FORM.matcher(
            text.replace('\u2212', '-')
                .replaceAll("\\h", " ")
                .strip()
                .replaceAll("^\"(.*)\"$", "$1"));
    if (!form.matches()) {
      return Optional.empty();
    }
    Amount amount = new Amount(Double.parseDouble(form.group(1)), form.group(2));
    try {
      return Double.isFinite(amount.si()) ? Optional.of(amount) : Optional.empty();
    } catch (IllegalArgumentException unknownUnit) {
      return Optional.empty();
    }
  }

  /** The value of a key that must hold one. */
  static Amount of(Settings settings, Parameter<String> key) {
    String text = settings.get(key);
    return parse(text)
        .orElseThrow(
            () ->
                settings.error(
                    key,
                    "expected a number with its unit, such as \"40 mm\", not \""
                        + text
                        + "\""
                        + advice(text)));
  }

  /** What a design would answer, if that says what to write. */
  private static String advice(String text) {
    try {
      Quantity.parse(text);
      return "";
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      return cause.contains(";") ? cause.substring(cause.indexOf(';')) : "";
    }
  }

  /** The size of its unit. */
  Quantity scale() {
    return unit.isEmpty() ? new Quantity(1, Dimension.RATIO) : Units.parse(unit);
  }

  double si() {
    return number * scale().value();
  }

  /** As the value of a varied key, for charts. */
  Figure figure(String key) {
    String shown =
        unit.isEmpty()
            ? ""
            : SI_UNITS.stream()
                .filter(si -> Units.parse(si).dimension().equals(scale().dimension()))
                .findFirst()
                .orElse("");
    return Figure.of(key, key, si(), shown);
  }
}

package org.coilsmith.api.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Vec3;

/** Reads units, and writes values with them. Nothing here depends on the locale. */
public final class Units {
  private static final Pattern FACTOR =
      Pattern.compile("\\s*+([/*.·⋅×]?)\\s*+([\\p{L}%°]++)(?:\\^?([-+]?\\d))?");
  private static final Pattern TAKES_PREFIX = Pattern.compile("(m|s|A|T|N|J|W|V|H|Ω|Hz)([/ ].*)?");

  private Units() {}

  /**
   * The size of a unit such as "mm", "uT/m/A", "N m" or "T/m^2". A slash divides by the one factor
   * that follows it. Names may be spelled out, and case counts only where it tells units apart.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Quantity parse(String unit) {
    // Compatibility form: one Ω, one µ, and superscripts as digits.
    String text =
        java.text.Normalizer.normalize(
                unit.strip().replace('º', '°'), java.text.Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replaceAll("(?i)\\bper cent\\b", "%")
            .replaceAll("(?i)\\bper ", "/");
    Matcher factor = FACTOR.matcher(text);
    double value = 1;
    Dimension dimension = Dimension.RATIO;
    int at = 0;
    do {
      if (!factor.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException("\"" + unit + "\" is not a unit");
      }
      Quantity symbol = UnitNames.size(factor.group(2));
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      power *= factor.group(1).equals("/") ? -1 : 1;
      value *= Math.pow(symbol.value(), power);
      dimension = dimension.times(symbol.dimension().power(power));
      at = factor.end();
    } while (at < text.length());
    return new Quantity(value, dimension);
  }

  /**
   * A value for people, to four digits and with a fitting prefix: "119.9 µT/m/A".
   *
   * @param value in SI units; a fraction for "%" and radians for "deg"
   * @param unit without a prefix; "" for a plain number
   */
  public static String format(double value, String unit) {
    if (unit.equals("%") || unit.equals("deg")) {
      return number(value / parse(unit).value(), 3) + " " + unit;
    }
    if (value != 0 && Double.isFinite(value) && TAKES_PREFIX.matcher(unit).matches()) {
      int thousands = (int) Math.floor(Math.log10(Math.abs(value) * 1.00005) / 3);
      int index = UnitNames.NO_PREFIX + thousands;
      if (index >= 0 && index < UnitNames.PREFIXES.length()) {
        String prefix = UnitNames.PREFIXES.substring(index, index + 1).strip();
        return number(value / Math.pow(1000, thousands), 4) + " " + prefix + unit;
      }
    }
    return (number(value, 4) + " " + unit).strip();
  }

  /** A position for people: "(12.5, 0, -80) mm". */
  public static String format(Vec3 point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(metres -> number(Math.rint(metres * 1e7) / 1e4, 4))
        .collect(Collectors.joining(", ", "(", ") mm"));
  }

  /** A number rounded to so many significant digits, without trailing zeros: "0.25", "1.2e-7". */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}

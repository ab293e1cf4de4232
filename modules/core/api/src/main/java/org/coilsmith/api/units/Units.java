package org.coilsmith.api.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Vec3;

/** Reads units, and writes values with them. Nothing here depends on the locale. */
public final class Units {
  private static final Pattern FACTOR =
      Pattern.compile("\\s*+([/*.·]?)\\s*+([\\p{L}%°]++)(?:\\^?([-+]?\\d))?");
  private static final String PREFIXES = "pnµm kMG";
  private static final int NO_PREFIX = PREFIXES.indexOf(' ');
  private static final Pattern TAKES_PREFIX = Pattern.compile("(m|s|A|T|N|J|W|V|H|Ω|Hz)([/ ].*)?");

  private static final Map<String, Quantity> PREFIXABLE =
      Map.ofEntries(
          unit("m", 1, Dimension.LENGTH),
          unit("g", 1e-3, Dimension.MASS),
          unit("s", 1, Dimension.TIME),
          unit("Hz", 1, Dimension.TIME.power(-1)),
          unit("A", 1, Dimension.CURRENT),
          unit("T", 1, Dimension.FIELD),
          unit("G", 1e-4, Dimension.FIELD),
          unit("N", 1, Dimension.FORCE),
          unit("Nm", 1, Dimension.ENERGY),
          unit("J", 1, Dimension.ENERGY),
          unit("W", 1, Dimension.POWER),
          unit("V", 1, Dimension.VOLTAGE),
          unit("ohm", 1, Dimension.RESISTANCE),
          unit("Ohm", 1, Dimension.RESISTANCE),
          unit("Ω", 1, Dimension.RESISTANCE),
          unit("S", 1, Dimension.RESISTANCE.power(-1)),
          unit("H", 1, Dimension.INDUCTANCE),
          unit("rad", 1, Dimension.ANGLE));

  private static final Map<String, Quantity> PLAIN =
      Map.ofEntries(
          unit("%", 1e-2, Dimension.RATIO),
          unit("ppm", 1e-6, Dimension.RATIO),
          unit("deg", Math.PI / 180, Dimension.ANGLE),
          unit("°", Math.PI / 180, Dimension.ANGLE),
          unit("cm", 1e-2, Dimension.LENGTH),
          unit("in", 0.0254, Dimension.LENGTH),
          unit("inch", 0.0254, Dimension.LENGTH),
          unit("mil", 25.4e-6, Dimension.LENGTH),
          unit("min", 60, Dimension.TIME));

  private Units() {}

  /**
   * The size of a unit such as "mm", "uT/m/A", "N m" or "T/m^2". A slash divides by the one factor
   * that follows it.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Quantity parse(String unit) {
    // Compatibility form: one Ω, one µ, and superscripts as digits.
    String text =
        java.text.Normalizer.normalize(unit.strip(), java.text.Normalizer.Form.NFKC)
            .replace('\u2212', '-');
    Matcher factor = FACTOR.matcher(text);
    double value = 1;
    Dimension dimension = Dimension.RATIO;
    int at = 0;
    do {
      if (!factor.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException("\"" + unit + "\" is not a unit");
      }
      Quantity symbol = symbol(factor.group(2));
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
      int index = NO_PREFIX + thousands;
      if (index >= 0 && index < PREFIXES.length()) {
        String prefix = PREFIXES.substring(index, index + 1).strip();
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

  private static Quantity symbol(String name) {
    Quantity whole = PLAIN.containsKey(name) ? PLAIN.get(name) : PREFIXABLE.get(name);
    if (whole != null) {
      return whole;
    }
    char first = name.charAt(0);
    int prefix = PREFIXES.indexOf(first == 'u' || first == '\u03bc' ? 'µ' : first);
    Quantity base = PREFIXABLE.get(name.substring(1));
    if (prefix < 0 || base == null) {
      throw new IllegalArgumentException("\"" + name + "\" is not a known unit");
    }
    return new Quantity(base.value() * Math.pow(1000, prefix - NO_PREFIX), base.dimension());
  }

  private static Map.Entry<String, Quantity> unit(String name, double size, Dimension dimension) {
    return Map.entry(name, new Quantity(size, dimension));
  }
}

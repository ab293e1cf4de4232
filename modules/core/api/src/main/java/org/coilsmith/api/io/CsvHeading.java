package org.coilsmith.api.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, such as "B_z [mT]".
 *
 * @param name in lower case, with only its letters and digits: "bz"
 * @param unit as written, or ""
 */
record CsvHeading(String name, String unit) {
  private static final int LONGEST = 200;

  /** Recognised without brackets, and in any case. */
  private static final List<String> USUAL =
      List.of(
          "m", "mm", "cm", "um", "µm", "in", "inch", "T", "mT", "uT", "µT", "nT", "G", "mG", "Hz",
          "kHz", "ppm", "A", "mA", "rad", "deg");

  private static final List<String> SPELLED =
      List.of(
          "metre:m",
          "meter:m",
          "millimetre:mm",
          "millimeter:mm",
          "centimetre:cm",
          "centimeter:cm",
          "micron:um",
          "inche:in",
          "tesla:T",
          "millitesla:mT",
          "microtesla:uT",
          "gauss:G");
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.+?)(?:[ _]in[ _]|[ _/,-]+)([\\p{L}]+)");
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?:pos|position|coord|coordinate|point)([xyz])|([xyz])(?:pos|position|coord|coordinate)");

  static CsvHeading parse(String cell) {
    // East Asian keyboards type full-width brackets.
    String text =
        cell.substring(0, Math.min(cell.length(), LONGEST))
            .replace('\uff08', '(')
            .replace('\uff09', ')');
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return new CsvHeading(plain(bracketed.group(1)), "").withUnit(bracketed.group(2));
    }
    Matcher suffixed = SUFFIXED.matcher(text);
    if (suffixed.matches() && usual(suffixed.group(2)).isPresent()) {
      return new CsvHeading(plain(suffixed.group(1)), "").withUnit(suffixed.group(2));
    }
    return new CsvHeading(plain(text), "");
  }

  /** The form in which names are compared. */
  static String plain(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    Matcher coordinate = COORDINATE.matcher(plain);
    return !coordinate.matches() ? plain : coordinate.group(coordinate.group(1) == null ? 2 : 1);
  }

  /** Whether a cell is a unit and nothing else, as in a row of units under the header. */
  static boolean isUnit(String cell) {
    return usual(unbracketed(cell)).isPresent();
  }

  CsvHeading withUnit(String written) {
    String text = unbracketed(written);
    return text.isEmpty() || text.equals("-")
        ? this
        : new CsvHeading(name, usual(text).orElse(text));
  }

  private static String unbracketed(String text) {
    return text.replaceAll("[()\\[\\]]", "").strip();
  }

  private static Optional<String> usual(String text) {
    String word = text.toLowerCase(Locale.ROOT).replaceFirst("(?<!s)s$", "");
    return USUAL.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                SPELLED.stream()
                    .filter(pair -> pair.startsWith(word + ":"))
                    .map(pair -> pair.substring(pair.indexOf(':') + 1))
                    .findFirst());
  }
}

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
 * @param written the whole heading
 */
record CsvHeading(String name, String unit, String written) {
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

  /** What COMSOL and Ansys write after a unit to say which solution the column is of. */
  private static final Pattern SOLUTION = Pattern.compile(" ?@.*| - \\w++=.*");

  /** A component of B under another name, such as mf.Bz, B0_x, dBz or "Field X". */
  private static final Pattern COMPONENT =
      Pattern.compile("(?:(?:d|delta)?b0?|b?field|fluxdensity)([xyzr])|([xyz])b?field");

  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?:pos|position|coord|coordinate|point)([xyz])|([xyz])(?:pos|position|coord|coordinate)");

  static CsvHeading parse(String cell) {
    String text = TextFiles.narrowed(cell.substring(0, Math.min(cell.length(), LONGEST)));
    Matcher solution = SOLUTION.matcher(text);
    String tail = solution.find() ? solution.group() : "";
    String head = text.substring(0, text.length() - tail.length());
    Matcher bracketed = BRACKETED.matcher(head);
    if (bracketed.matches()) {
      return new CsvHeading(plain(bracketed.group(1) + tail), "", text)
          .withUnit(bracketed.group(2));
    }
    Matcher suffixed = SUFFIXED.matcher(head);
    if (suffixed.matches() && usual(suffixed.group(2)).isPresent()) {
      return new CsvHeading(plain(suffixed.group(1) + tail), "", text).withUnit(suffixed.group(2));
    }
    return new CsvHeading(plain(text), "", text);
  }

  /** Whether it has this plain name once its solution, and then its physics interface, is off. */
  boolean alsoMeans(String wanted) {
    String head = SOLUTION.matcher(written).replaceFirst("");
    String last = parse(head.replaceFirst("^(?:\\p{L}\\w*+\\.)++(?=B|normB)", "")).name();
    Matcher component = COMPONENT.matcher(last);
    return parse(head).name().equals(wanted)
        || (component.matches()
                ? "b" + component.group(component.group(1) == null ? 2 : 1)
                : last.replaceFirst("^(?:normb|magb|bmag|bnorm|babs)$", "b"))
            .equals(wanted);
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
        : new CsvHeading(name, usual(text).orElse(text), this.written);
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

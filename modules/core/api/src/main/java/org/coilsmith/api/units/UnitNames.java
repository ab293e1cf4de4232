package org.coilsmith.api.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The size of one unit, by its symbol or its name, as people type them. */
final class UnitNames {
  static final String PREFIXES = "pnµm kMG";
  static final int NO_PREFIX = PREFIXES.indexOf(' ');
  private static final List<String> PREFIX_NAMES =
      List.of("pico", "nano", "micro", "milli", "", "kilo", "mega", "giga");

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
          unit("mil", 25.4e-6, Dimension.LENGTH),
          unit("min", 60, Dimension.TIME),
          unit("K", 1, Dimension.TEMPERATURE),
          unit("°C", 1, Dimension.TEMPERATURE));

  /** Each symbol, and the names that stand for it in any case and with a plural s. */
  private static final Map<String, String> SYMBOL_OF_NAME =
      byName(
          "m metre meter",
          "g gram gramme",
          "s second sec",
          "Hz hertz",
          "A ampere ampère amp",
          "T tesla",
          "G gauss",
          "N newton",
          "J joule",
          "W watt",
          "V volt",
          "ohm ohm",
          "S siemens",
          "H henry henries",
          "rad radian",
          "% percent pct",
          "deg degree",
          "cm centimetre centimeter",
          "µm micron",
          "in inch inches",
          "mil mil thou",
          "min minute",
          "K kelvin");

  /** No coil has millions of these, so an M or G before one is a slip of the shift key. */
  private static final Set<String> NEVER_HUGE = Set.of("m", "g", "s", "T", "G", "H", "V", "rad");

  private UnitNames() {}

  /**
   * Letter case counts where it tells two likely units apart, as in mHz and MHz.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static Quantity size(String typed) {
    String text = typed.replace('\u03bc', 'µ').replaceFirst("^[uU\u039c](?=.)", "µ");
    if (isSlip(text)) {
      String meant = text.equals("Gs") ? "G" : "m" + text.substring(1);
      throw new IllegalArgumentException(
          "\""
              + typed
              + "\" has the prefix "
              + (text.startsWith("M") ? "mega" : "giga")
              + "; did you mean \""
              + meant
              + "\"?");
    }
    return symbol(text).or(() -> named(text)).orElseGet(() -> inAnyCase(text, typed));
  }

  private static boolean isSlip(String text) {
    return text.matches("[MG].+") && NEVER_HUGE.contains(text.substring(1));
  }

  private static Optional<Quantity> symbol(String text) {
    return Optional.ofNullable(PLAIN.getOrDefault(text, PREFIXABLE.get(text)))
        .or(() -> prefixed(PREFIXES.indexOf(text.charAt(0)), text.substring(1)));
  }

  /** "Tesla", "millitesla" or "mTesla". */
  private static Optional<Quantity> named(String text) {
    Optional<Quantity> whole = symbolOf(text).flatMap(UnitNames::symbol);
    for (int k = 0; whole.isEmpty() && k < PREFIXES.length(); k++) {
      int prefix = k;
      String name = PREFIX_NAMES.get(k);
      int length =
          text.regionMatches(true, 0, name, 0, name.length())
              ? name.length()
              : text.replaceFirst("^K", "k").charAt(0) == PREFIXES.charAt(k) ? 1 : 0;
      whole =
          symbolOf(text.substring(length))
              .filter(base -> length > 1 || (length == 1 && !isSlip(text.charAt(0) + base)))
              .flatMap(base -> prefixed(prefix, base));
    }
    return whole;
  }

  private static Quantity inAnyCase(String text, String typed) {
    List<String> candidates =
        Stream.concat(
                PLAIN.keySet().stream(),
                PREFIXABLE.keySet().stream()
                    .flatMap(base -> PREFIXES.chars().mapToObj(c -> ((char) c + base).strip())))
            .filter(symbol -> symbol.equalsIgnoreCase(text) && !isSlip(symbol))
            .sorted()
            .toList();
    if (candidates.size() == 1) {
      return symbol(candidates.get(0)).orElseThrow();
    }
    throw new IllegalArgumentException(
        "\""
            + typed
            + (candidates.isEmpty()
                ? "\" is not a known unit"
                : candidates.stream()
                    .collect(
                        Collectors.joining("\" or \"", "\" could be two units; write \"", "\""))));
  }

  private static Optional<String> symbolOf(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        SYMBOL_OF_NAME.getOrDefault(word, SYMBOL_OF_NAME.get(word.replaceFirst("s$", ""))));
  }

  private static Optional<Quantity> prefixed(int prefix, String symbol) {
    return Optional.ofNullable(PREFIXABLE.get(symbol))
        .filter(base -> prefix >= 0)
        .map(
            base ->
                new Quantity(base.value() * Math.pow(1000, prefix - NO_PREFIX), base.dimension()));
  }

  private static Map<String, String> byName(String... lines) {
    Map<String, String> symbols = new HashMap<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      words.stream().skip(1).forEach(name -> symbols.put(name, words.get(0)));
    }
    return Map.copyOf(symbols);
  }

  private static Map.Entry<String, Quantity> unit(String name, double size, Dimension dimension) {
    return Map.entry(name, new Quantity(size, dimension));
  }
}

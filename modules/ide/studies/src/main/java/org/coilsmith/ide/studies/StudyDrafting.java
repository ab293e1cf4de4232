package org.coilsmith.ide.studies;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.units.Units;
import org.coilsmith.engine.api.Designs;

/** Writes the parts of a study file that menus offer. */
final class StudyDrafting {
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)\\s*([\\p{L}%°].*)?");
  private static final Pattern FIXED =
      Pattern.compile("format|name|.*\\.(sha256|file|units|shape|kind)");

  private StudyDrafting() {}

  /** The values of a design that can be varied, by key. */
  static Map<String, String> keys(Design design) {
    Map<String, String> keys = new LinkedHashMap<>();
    Designs.inputs(design)
        .forEach(
            (key, value) -> {
              if (value.startsWith("[")) {
                String[] items = value.substring(1, value.length() - 1).split(", ");
                if (Stream.of(items).allMatch(AMOUNT.asMatchPredicate())) {
                  IntStream.range(0, items.length)
                      .forEach(index -> keys.put(key + "." + (index + 1), items[index]));
                }
              } else if (!FIXED.matcher(key).matches()) {
                keys.put(key, value);
              }
            });
    return keys;
  }

  /**
   * A new study of a design that has these keys. It varies the first tolerance, or else the first
   * number.
   */
  static String study(String designFile, Map<String, String> keys) {
    Optional<String> first =
        Stream.concat(Stream.of("target.1.tolerance"), keys.keySet().stream())
            .filter(key -> AMOUNT.matcher(keys.getOrDefault(key, "")).matches())
            .findFirst();
    return "format = 1\ndesign = "
        + TomlLiterals.quote(designFile)
        + "\n"
        + first.map(key -> vary(key, keys.getOrDefault(key, ""))).orElse("");
  }

  /** A table that varies a key by a fifth each way around its present value. */
  static String vary(String key, String value) {
    Matcher amount = AMOUNT.matcher(value);
    String head = "\n[[vary]]\nkey = " + TomlLiterals.quote(key) + "\n";
    if (!amount.matches() || Double.parseDouble(amount.group(1)) == 0) {
      return head
          + "values = ["
          + (value.matches("true|false") ? "\"true\", \"false\"" : TomlLiterals.quote(value))
          + "]\n";
    }
    DoubleFunction<String> times =
        factor ->
            TomlLiterals.quote(
                (Units.number(factor * Double.parseDouble(amount.group(1)), 4)
                        + " "
                        + Objects.toString(amount.group(2), ""))
                    .strip());
    return head + "from = " + times.apply(0.8) + "\nto = " + times.apply(1.2) + "\ncount = 5\n";
  }
}

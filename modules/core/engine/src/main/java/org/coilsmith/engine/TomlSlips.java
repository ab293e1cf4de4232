package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;

/** Mends a line that is not TOML, so that its error can say exactly what to write. */
final class TomlSlips {
  private static final int LONGEST_LINE = 500;

  /** Strings and comments, which are matched first so that no slip is found inside one. */
  private static final String KEPT = "(?<kept>\"[^\"]*+\"|'[^']*+'|#.*+)|";

  private static final String VALUE_STARTS = "(?<=[=\\[,]\\h{0,20})";
  private static final String VALUE_ENDS = "(?=\\h*+(?:[,\\]}#]|$))";

  private record Slip(String rule, Pattern found, Function<String, String> mend) {
    Slip(String rule, String found, Function<String, String> mend) {
      this(rule, Pattern.compile(found), mend);
    }

    String mended(String line) {
      return found.matcher(line).replaceAll(this::replacement);
    }

    private String replacement(MatchResult match) {
      boolean kept = match.groupCount() > 0 && match.group(1) != null;
      return Matcher.quoteReplacement(kept ? match.group() : mend.apply(match.group()));
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("quotation marks must be straight", "[“”„«»‘’‚`´″]", mark -> "\""),
          new Slip("a space must be an ordinary one", "[\\h\\u200b\\ufeff&&[^ \\t]]", space -> " "),
          new Slip(
              "a backslash between double quotes starts an escape, so part folders by /",
              "\\\\++",
              slashes -> "/"),
          new Slip(
              "a comment starts with #", KEPT + "(?://|^\\h*+[;%]|;(?=\\h*+\\S))", mark -> "#"),
          new Slip("a line ends with its value", KEPT + "[;,]\\h*+$", end -> ""),
          new Slip(
              "a key is followed by =", "(?<=^\\h{0,20}[\\w-]{1,60})\\h*+(?::=?|==)", mark -> " ="),
          new Slip("a minus sign is a hyphen", KEPT + "[\u2212\u2013\u2014]", dash -> "-"),
          new Slip(
              "true and false are in lower case",
              KEPT + VALUE_STARTS + "(?i:true|false)" + VALUE_ENDS,
              word -> word.toLowerCase(Locale.ROOT)),
          new Slip(
              "decimals have a point",
              "(?<=^[^\\[{\"']{1,80}=\\h{0,20}-?\\d{1,9}),(?=\\d)",
              comma -> "."),
          new Slip(
              "a value with a unit goes in quotes",
              KEPT
                  + VALUE_STARTS
                  + "[-+]?+[\\d.]++(?:[eE][-+]?\\d++)?+\\h*+[\\p{L}%°][\\p{L}/^\\d ]*(?<! )",
              TomlSlips::quoted),
          new Slip(
              "a number has a digit on each side of its point, and no leading zero",
              KEPT + VALUE_STARTS + "[-+]?+(?:\\.\\d++|\\d++\\.|0\\d[\\d.]*+)" + VALUE_ENDS,
              number ->
                  number
                      .replaceFirst("^([-+]?)0*(?=\\d)", "$1")
                      .replaceFirst("(?<!\\d)\\.", "0.")
                      .replaceFirst("\\.$", "")),
          new Slip(
              "text goes in quotes",
              KEPT
                  + "(?<==\\h{0,20})(?!(?:true|false)\\b)[\\p{L}./~][^,\\]}#\"']*(?<!\\h)"
                  + VALUE_ENDS,
              TomlSlips::quoted),
          new Slip(
              "the closing quotation mark is missing",
              "^[^\"#]*+\"[^\"#]*+$",
              line -> line.stripTrailing() + "\""));

  private TomlSlips() {}

  /** The rules that a line breaks and the line as it should be, if mending them makes it TOML. */
  static Optional<String> advice(String written) {
    if (written.length() > LONGEST_LINE || isToml(written)) {
      return Optional.empty();
    }
    if (written.strip().startsWith("```")) {
      return Optional.of(
          "this line is the edge of a Markdown block, not TOML; remove it, and its like at the end");
    }
    String line = written;
    List<String> rules = new ArrayList<>();
    for (Slip slip : SLIPS) {
      String mended = slip.mended(line);
      if (!mended.equals(line)) {
        rules.add(slip.rule());
        line = mended;
        if (isToml(line)) {
          return Optional.of(String.join(", and ", rules) + "; write " + line.strip());
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isToml(String line) {
    return !Toml.parse(line).hasErrors();
  }

  private static String quoted(String text) {
    return "\"" + text + "\"";
  }
}

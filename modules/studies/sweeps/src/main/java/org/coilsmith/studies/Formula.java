package org.coilsmith.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Figure;

/**
 * A figure's key, or a product of powers of several: "wires.current_A^2 * wires.resistance_ohm".
 */
record Formula(String text, List<Factor> factors) {
  private static final Pattern FACTOR =
      Pattern.compile("\\s*+([*/]?)\\s*+([A-Za-z][\\w.-]*+)\\s*+(?:\\^\\s*+(-?\\d))?\\s*+");

  /** One figure to a power. */
  record Factor(String key, int power) {}

  static Formula of(Settings settings, Parameter<String> key) {
    String text = settings.get(key).strip();
    return parse(text)
        .orElseThrow(
            () ->
                settings.error(
                    key,
                    "expected a figure such as wires.inductance_H, or several joined by * and /, each perhaps with a power such as ^2"));
  }

  static Optional<Formula> parse(String text) {
    List<Factor> factors = new ArrayList<>();
    Matcher factor = FACTOR.matcher(text);
    for (int at = 0; at < text.length() || at == 0; at = factor.end()) {
      if (!factor.region(at, text.length()).lookingAt() || factor.group(1).isEmpty() != (at == 0)) {
        return Optional.empty();
      }
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      factors.add(new Factor(factor.group(2), factor.group(1).equals("/") ? -power : power));
    }
    return Optional.of(new Formula(text, List.copyOf(factors)));
  }

  /** The first key that is not among these. */
  Optional<String> missing(Set<String> keys) {
    return factors.stream().map(Factor::key).filter(key -> !keys.contains(key)).findFirst();
  }

  /** Its value as a figure whose key is its text; empty if a factor is missing. */
  Optional<Figure> evaluate(Map<String, Figure> figures) {
    if (figures.containsKey(text) || missing(figures.keySet()).isPresent()) {
      return Optional.ofNullable(figures.get(text));
    }
    double value = 1;
    StringBuilder label = new StringBuilder();
    Set<Figure.Better> senses = new HashSet<>();
    for (Factor factor : factors) {
      Figure figure = Objects.requireNonNull(figures.get(factor.key()));
      value *= Math.pow(figure.value(), factor.power());
      boolean divides = factor.power() < 0 && !label.isEmpty();
      int power = divides ? -factor.power() : factor.power();
      label
          .append(label.isEmpty() ? "" : divides ? " / " : " × ")
          .append(figure.label())
          .append(power == 1 ? "" : "^" + power);
      if (figure.better() != Figure.Better.NEITHER) {
        senses.add(
            (figure.better() == Figure.Better.HIGHER) == (factor.power() > 0)
                ? Figure.Better.HIGHER
                : Figure.Better.LOWER);
      }
    }
    return Optional.of(
        new Figure(
            text,
            label + ", in SI units",
            value,
            "",
            senses.size() == 1 ? senses.iterator().next() : Figure.Better.NEITHER));
  }
}

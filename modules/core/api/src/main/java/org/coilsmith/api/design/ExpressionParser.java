package org.coilsmith.api.design;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Suggestions;

/** Recursive descent over the grammar of {@link Expression}. */
final class ExpressionParser {
  private static final int MOST_CHARACTERS = 2000;
  private static final int DEEPEST = 60;
  private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*");

  private static final Map<String, ToDoubleFunction<Vec3>> VARIABLES =
      Map.of("x", Vec3::x, "y", Vec3::y, "z", Vec3::z, "r", Vec3::norm, "pi", p -> Math.PI);
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("exp", Math::exp),
          Map.entry("log", Math::log),
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("tanh", Math::tanh),
          Map.entry("sign", Math::signum),
          Map.entry("floor", Math::floor),
          Map.entry("step", v -> v >= 0 ? 1 : 0));
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("min", Math::min, "max", Math::max, "atan2", Math::atan2);

  private final String text;
  private int at;
  private int depth;

  ExpressionParser(String text) {
    this.text =
        text.toLowerCase(Locale.ROOT).replace('\u2212', '-').replace("²", "^2").replace("³", "^3");
  }

  ToDoubleFunction<Vec3> parse() {
    if (text.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          "the formula is longer than " + MOST_CHARACTERS + " characters");
    }
    ToDoubleFunction<Vec3> result = sum();
    if (at < text.length()) {
      throw error("unexpected \"" + peek() + "\"");
    }
    return result;
  }

  private ToDoubleFunction<Vec3> sum() {
    ToDoubleFunction<Vec3> result = product();
    while (true) {
      if (accept("+")) {
        result = combine(result, product(), Double::sum);
      } else if (accept("-")) {
        result = combine(result, product(), (a, b) -> a - b);
      } else {
        return result;
      }
    }
  }

  private ToDoubleFunction<Vec3> product() {
    ToDoubleFunction<Vec3> result = signed();
    while (true) {
      if (accept("/")) {
        result = combine(result, signed(), (a, b) -> a / b);
      } else if (accept("*") || peek() == '(' || Character.isLetter(peek())) {
        result = combine(result, signed(), (a, b) -> a * b);
      } else {
        return result;
      }
    }
  }

  private ToDoubleFunction<Vec3> signed() {
    if (++depth > DEEPEST) {
      throw error("the formula is nested more than " + DEEPEST + " deep");
    }
    ToDoubleFunction<Vec3> result;
    if (accept("-")) {
      result = combine(p -> 0, signed(), (a, b) -> a - b);
    } else if (accept("+")) {
      result = signed();
    } else {
      result = atom();
      if (accept("^") || accept("**")) {
        result = combine(result, signed(), Math::pow);
      }
    }
    depth--;
    return result;
  }

  private ToDoubleFunction<Vec3> atom() {
    if (accept("(")) {
      return sumBefore(")");
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      double value = Double.parseDouble(number.group());
      return p -> value;
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw error("expected a number, a name or \"(\"");
    }
    return named(name.group());
  }

  private ToDoubleFunction<Vec3> named(String name) {
    ToDoubleFunction<Vec3> variable = VARIABLES.get(name);
    DoubleUnaryOperator unary = UNARY.get(name);
    DoubleBinaryOperator binary = BINARY.get(name);
    if (variable != null) {
      at += name.length();
      return variable;
    }
    if (unary != null) {
      ToDoubleFunction<Vec3> argument = firstArgument(name, ")");
      return p -> unary.applyAsDouble(argument.applyAsDouble(p));
    }
    if (binary != null) {
      return combine(firstArgument(name, ","), sumBefore(")"), binary);
    }
    Set<String> known = new TreeSet<>(VARIABLES.keySet());
    known.addAll(UNARY.keySet());
    known.addAll(BINARY.keySet());
    boolean product = name.matches("[xyz][xyz0-9]+");
    throw error(
        "unknown name \""
            + name
            + "\"; "
            + (product
                ? "write products as x*y and powers as x^2"
                : Suggestions.hint(name, known)));
  }

  private ToDoubleFunction<Vec3> firstArgument(String function, String closing) {
    at += function.length();
    expect("(");
    return sumBefore(closing);
  }

  private ToDoubleFunction<Vec3> sumBefore(String closing) {
    ToDoubleFunction<Vec3> inner = sum();
    expect(closing);
    return inner;
  }

  private static ToDoubleFunction<Vec3> combine(
      ToDoubleFunction<Vec3> a, ToDoubleFunction<Vec3> b, DoubleBinaryOperator operator) {
    return p -> operator.applyAsDouble(a.applyAsDouble(p), b.applyAsDouble(p));
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean accept(String token) {
    boolean found = peek() != '\0' && text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw error("expected \"" + token + "\"");
    }
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("at character " + (at + 1) + " of the formula: " + cause);
  }
}

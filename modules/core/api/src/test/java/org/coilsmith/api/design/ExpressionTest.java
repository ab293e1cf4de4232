package org.coilsmith.api.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x|2",
        "2 z^2 - x^2 - y^2|37",
        "-x^2|-4",
        "2^3^2|512",
        "x*y/z|1.2",
        "X**2|4",
        "z (x + y)|25",
        "max(x, y) - abs(-1)|2",
        "1e-1 z|0.5",
        "x - y - z|-6",
        "cos(pi)|-1"
      })
  void evaluates(String text, double value) {
    assertThat(Expression.parse(text).at(new Vec3(2, 3, 5))).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x +|character 4",
        "(x|expected \")\"",
        "xy|x*y",
        "sqr(x)|\"sqrt\"",
        "x; y|unexpected",
        "min(x)|expected \",\""
      })
  void namesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> Expression.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}

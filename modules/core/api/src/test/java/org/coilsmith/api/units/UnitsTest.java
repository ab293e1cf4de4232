package org.coilsmith.api.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "10 mT/m, 0.01, T/m",
    "10mT/m, 0.01, T/m",
    "1 G/cm, 0.01, T/m",
    "5 µT/m, 5e-6, T/m",
    "5 uT/m, 5e-6, T/m",
    "5 μT/m, 5e-6, T/m",
    "2 mT/m², 2e-3, T/m^2",
    "5 %, 0.05, %",
    "1 in, 0.0254, m",
    "-3 mm, -3e-3, m",
    "58 MS/m, 5.8e7, S/m",
    "3 N m, 3, J",
    "150 T/m/s, 150, T/m/s",
    "2 A/mm, 2000, A/m",
    "7 mΩ, 7e-3, V/A"
  })
  void readsQuantities(String text, double value, String unit) {
    Quantity quantity = Quantity.parse(text);
    assertThat(quantity.value()).isCloseTo(value, withinPercentage(1e-10));
    assertThat(quantity.dimension()).isEqualTo(Units.parse(unit).dimension());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10|no unit",
        "mm|number",
        "1,5 mm|comma",
        "3 furlong|not a known unit",
        "1e999 m|too large",
        "3 mm)|not a unit"
      })
  void explainsWhatItCannotRead(String text, String cause) {
    assertThatThrownBy(() -> Quantity.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "1.199e-4, T/m/A, 119.9 µT/m/A",
    "0.05, %, 5 %",
    "0.99999, m, 1 m",
    "0, A, 0 A",
    "2.4e-4, m^2, 2.4e-4 m^2",
    "12, '', 12"
  })
  void writesForPeople(double value, String unit, String text) {
    assertThat(Units.format(value, unit)).isEqualTo(text);
  }
}

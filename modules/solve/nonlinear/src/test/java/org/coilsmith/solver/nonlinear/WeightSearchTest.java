package org.coilsmith.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class WeightSearchTest {
  @Test
  void endsJustAboveTheWantedValue() {
    DoubleUnaryOperator ratio = weight -> Math.pow(weight / 3e-3, 0.1);

    assertThat(ratio.applyAsDouble(WeightSearch.find(ratio, 1, 1e-9, 1e3, 4e-3)))
        .isBetween(1.0, 1.0041);
  }

  @Test
  void stopsAtTheGreatestWeightIfTheFunctionLevelsOff() {
    assertThat(WeightSearch.find(weight -> 0.9 * weight / (1 + weight), 1, 1e-9, 1e3, 4e-3))
        .isCloseTo(1e3, within(1e-6));
  }
}

package org.coilsmith.eddy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class ImpulseResponseTest {
  @Test
  void oneModeIsCancelledByALargerAndQuickerTerm() {
    ImpulseResponse.Emphasis emphasis =
        new ImpulseResponse(new double[] {0.3}, new double[] {0.01}).emphasis(Progress.NONE);
    assertThat(emphasis.amplitudes()).containsExactly(new double[] {0.3 / 0.7}, within(1e-4));
    assertThat(emphasis.constants()).containsExactly(new double[] {0.007}, within(3e-6));
  }

  @Test
  void theFilterAndItsPreEmphasisPassEveryFrequencyAlike() {
    ImpulseResponse response =
        new ImpulseResponse(
            new double[] {0.2, -0.03, 0.08, 0.02}, new double[] {0.03, 0.011, 0.004, 0.0005});
    ImpulseResponse.Emphasis emphasis = response.emphasis(Progress.NONE);
    List<DataTable.Column> spectrum = response.spectrum().columns();
    for (int i = 0; i < spectrum.get(0).values().length; i++) {
      Complex filter = Complex.ONE;
      for (int j = 0; j < emphasis.constants().length; j++) {
        Complex turn =
            new Complex(0, 2 * Math.PI * spectrum.get(0).values()[i] * emphasis.constants()[j]);
        filter = filter.add(turn.divide(turn.add(1)).multiply(emphasis.amplitudes()[j]));
      }
      Complex both =
          filter.multiply(
              new Complex(0, spectrum.get(2).values()[i])
                  .exp()
                  .multiply(spectrum.get(1).values()[i]));
      assertThat(both.subtract(1).abs()).isLessThan(2e-3);
    }
    assertThat(spectrum.get(1).values()[spectrum.get(1).values().length - 1])
        .isCloseTo(0.73, within(1e-3));
  }
}

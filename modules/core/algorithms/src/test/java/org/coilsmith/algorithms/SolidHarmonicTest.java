package org.coilsmith.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.SolidHarmonic.Shim;
import org.junit.jupiter.api.Test;

class SolidHarmonicTest {
  @Test
  void everyNameInATableIsTheSameShim() {
    for (int n = 0; n <= SolidHarmonic.HIGHEST_SHIM; n++) {
      for (int m = -n; m <= n; m++) {
        SolidHarmonic term = new SolidHarmonic(n, m);
        assertThat(Shim.find(term.name()).map(Shim::harmonic)).contains(term);
      }
    }
    assertThat(Shim.find("C2,3")).isEmpty();
    assertThat(Shim.find("Z9")).isEmpty();
  }

  @Test
  void shimsAreThePolynomialsOfTheirNames() {
    double x = 0.3;
    double y = -0.7;
    double z = 0.4;
    double across = x * x + y * y;
    Map.of(
            "B0", 1.0,
            "xz", x * z,
            "XYZ", x * y * z,
            "ZXY", x * y * z,
            "2XY", 2 * x * y,
            "S3,2", 2 * x * y * z,
            "Z2X", x * (z * z - across / 4),
            "Y3", 3 * x * x * y - y * y * y,
            "C4,2", (x * x - y * y) * (z * z - across / 6),
            "Z⁴", Math.pow(z, 4) - 3 * z * z * across + 3 * across * across / 8)
        .forEach(
            (name, value) ->
                assertThat(Shim.find(name).orElseThrow().at(x, y, z))
                    .as(name)
                    .isCloseTo(value, within(1e-14)));
  }

  /** By the addition theorem, the squares of Schmidt's functions of one order add up to 1. */
  @Test
  void legendreFunctionsKeepTheirNormAtHighOrders() {
    assertThat(
            IntStream.rangeClosed(0, 30)
                .mapToDouble(m -> Math.pow(new SolidHarmonic(30, m).legendre(0.37), 2))
                .sum())
        .isCloseTo(1, within(1e-12));
  }
}

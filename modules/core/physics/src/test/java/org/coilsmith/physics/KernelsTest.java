package org.coilsmith.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

/** The vector kernels give exactly what the scalar ones do. */
class KernelsTest {
  private static final int LENGTH = 40;

  private static double[] results(Kernels kernels) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] in = new double[9][];
    Arrays.setAll(in, k -> random.doubles(LENGTH, 1, 2).toArray());
    double[] one = random.doubles(9, -1, 0).toArray();
    Columns points = new Columns(in[0], in[1], in[2]);
    Columns field = Columns.zeros(LENGTH);
    double[][] out = new double[2][LENGTH];
    kernels.couplings(one, in, out[0]);
    kernels.addNeumannTerms(one, in, 1e-3, out[1]);
    kernels.addPolylineField(one, 1e-12, points, field);
    return Vectors.concat(List.of(Vectors.concat(List.of(out)), field.x(), field.y(), field.z()));
  }

  @Test
  void vectorEqualsScalar() {
    assertThat(results(new VectorKernels())).containsExactly(results(new ScalarKernels()));
  }

  @Test
  void seriesMatchTheFunctionsAtTheirLimits() {
    double[] out = new double[Kernels.LANES];
    double[] twos = Vectors.filled(out.length, 2);
    SimpleLoops.edgeIntegrals(twos, twos, 1, out);
    assertThat(out[0]).isCloseTo(Math.log(5.0 / 3), within(1e-13));
    SimpleLoops.solidAngles(Vectors.scaled(twos, 0.06), twos, out);
    assertThat(out[0]).isCloseTo(2 * Math.atan(0.06), within(1e-13));
  }
}

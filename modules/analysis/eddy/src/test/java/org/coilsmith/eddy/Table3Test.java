package org.coilsmith.eddy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.magnet.Layout;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

/**
 * The Z coil that Sanchez Lopez et al. list loop by loop, against an axisymmetric recomputation.
 */
class Table3Test {
  private static final String RING =
      "diameter = '640 mm'\ngap = '340 mm'\nring-width = '40 mm'\nring-height = '30 mm'\n";
  private static final Job FINITE =
      Coils.job(
          Coils.PLANAR.replace("\"x\"", "\"z\"")
              + "[[iron]]\nshape = 'pole'\nthickness = '40 mm'\npermeability = 380\nelement-size = '40 mm'\n"
              + RING
              + "[[eddy]]\nshape = 'pole-ring'\nconductivity = '1.03e7 S/m'\nwall-thickness = '1 mm'\nelement-size = '40 mm'\n"
              + RING
              + "[[constraint]]\nkind = 'eddy-field'\nmax = '0.5 %'");

  @Test
  void byImages() {
    CurrentBasis basis =
        Coils.in(Coils.job("[magnet.poles]\ngap = '340 mm'\npermeability = 380"), Coils.table3());

    assertThat(efficiency(basis)).isCloseTo(715.9e-6, withinPercentage(0.1));
    assertThat(Coils.inductance(basis)).isCloseTo(336.4e-6, withinPercentage(0.5));
    assertNonLinearity(basis, 0.0005);
  }

  @Test
  void withFinitePolesAndRings() {
    CurrentBasis basis = Coils.in(FINITE, Coils.table3());

    assertThat(efficiency(basis)).isCloseTo(712.3e-6, withinPercentage(1));
    assertThat(efficiency(basis)).isCloseTo(715.9e-6, withinPercentage(2));
    assertThat(Coils.inductance(basis)).isCloseTo(336.0e-6, withinPercentage(1));
    assertNonLinearity(basis, 0.002);
  }

  @Test
  void residualEddyFieldIsNearThePapers() {
    CurrentBasis basis = Coils.in(FINITE, Coils.table3());
    ResidualField residual =
        new ResidualField(
            Conductors.modes(FINITE).orElseThrow(), Layout.targets(FINITE), Progress.NONE);

    assertThat(
            residual
                .limits(basis, 0, false, 1)
                .get(0)
                .value(new double[] {0.04 / efficiency(basis)}))
        .isCloseTo(0.0048, withinPercentage(25));
  }

  private static double efficiency(CurrentBasis basis) {
    return Coils.field(basis, new Vec3(0, 0, 1e-3)).z() / 1e-3;
  }

  private static void assertNonLinearity(CurrentBasis basis, double tolerance) {
    double efficiency = efficiency(basis);
    Points arc =
        Points.generate(
            91,
            k -> new Vec3(Math.sin(Math.toRadians(k)), 0, Math.cos(Math.toRadians(k))).times(0.08));
    double[] field = basis.fieldOf(new double[] {1}, arc, Progress.NONE).along(Coils.Z);
    var errors =
        Arrays.stream(Vectors.plus(field, -efficiency, arc.along(Coils.Z)))
            .map(error -> error / (efficiency * 0.08))
            .summaryStatistics();

    assertThat(errors.getMax()).isCloseTo(0.0443, within(tolerance));
    assertThat(errors.getMin()).isCloseTo(-0.0465, within(tolerance));
  }
}

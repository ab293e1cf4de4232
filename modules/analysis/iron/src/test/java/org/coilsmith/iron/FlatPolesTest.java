package org.coilsmith.iron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.SheetBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlatPolesTest {
  private static final double REFLECTION = 379.0 / 381;

  private static Job poles(String keys) {
    return Coils.job("[magnet.poles]\npermeability = 380\n" + keys);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.002})
  void loopOverPermeablePlaneGainsItsImage(double height) {
    double radius = 0.1;
    CurrentBasis free = Coils.wires(Coils.loop(radius, height, 1));
    CurrentBasis basis = Coils.in(poles("gap = '1 m'\ncentre = '0.5 m'\nfaces = 'lower'"), free);
    DoubleUnaryOperator onAxis =
        z -> Constants.MU0 * radius * radius / (2 * Math.pow(radius * radius + z * z, 1.5));

    assertThat(Coils.field(basis, new Vec3(0, 0, 0.08)).z())
        .isCloseTo(
            onAxis.applyAsDouble(0.08 - height) + REFLECTION * onAxis.applyAsDouble(0.08 + height),
            withinPercentage(0.01));
    assertThat(Coils.inductance(basis) - Coils.inductance(free))
        .isCloseTo(REFLECTION * Coils.mutual(radius, 2 * height), withinPercentage(0.1));
  }

  @Test
  void normalFluxAndTangentialFieldAreContinuousAtAFace() {
    WirePath tilted = Coils.loop(0.05, 0, 1);
    CurrentBasis free =
        Coils.wires(
            tilted.withPoints(
                tilted.points().map(p -> new Vec3(p.x(), 0.6 * p.y(), 0.03 + 0.8 * p.y()))));
    CurrentBasis basis =
        Coils.in(Coils.job("[magnet.poles]\npermeability = 5\ngap = '200 mm'\norders = 40"), free);
    Vec3 air = Coils.field(basis, new Vec3(0.03, 0.04, 0.1 - 1e-9));
    Vec3 iron = Coils.field(basis, new Vec3(0.03, 0.04, 0.1 + 1e-9));

    assertThat(iron.z()).isCloseTo(air.z(), withinPercentage(0.01));
    assertThat(iron.x() / 5).isCloseTo(air.x(), withinPercentage(0.01));
    assertThat(iron.y() / 5).isCloseTo(air.y(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"400 mm", "204 mm"})
  void sheetInductanceIsTheFluxOfItsImages(String gap) {
    Job job =
        poles(
            "gap = '"
                + gap
                + "'\n[[surface]]\nshape = 'sphere'\ndiameter = '200 mm'\nelement-size = '30 mm'");
    Mesh mesh = job.mesh(job.design().surfaces().get(0));
    SheetBasis free = new SheetBasis(mesh, 1);
    CurrentBasis basis = Coils.in(job, free);
    double[] x = free.unknownsOf(mesh.vertices().along(new Vec3(1, 0, 0.5)));
    CurrentElements elements = free.elements();
    Points density = elements.densityOf(x);
    double flux = 0;
    for (Axis axis : Axis.values()) {
      double[] potential =
          basis
              .vectorPotential(elements.positions(), axis.unit(), Progress.NONE)
              .plus(-1, free.vectorPotential(elements.positions(), axis.unit(), Progress.NONE))
              .times(x);
      for (int i = 0; i < potential.length; i++) {
        flux += elements.areas()[i] * density.get(i, axis.ordinal()) * potential[i];
      }
    }
    double added =
        basis.inductance(Progress.NONE).value(x) - free.inductance(Progress.NONE).value(x);

    assertThat(added).isCloseTo(flux, withinPercentage(2));
    assertThat(2 * basis.energy(x, Progress.NONE))
        .isCloseTo(basis.inductance(Progress.NONE).value(x), withinPercentage(1e-6));
  }

  @Test
  void gapTooNarrowForTheCoilIsRefusedAtItsLine() {
    assertThatThrownBy(
            () ->
                Coils.solve("[magnet.poles]\npermeability = 380\ngap = '290 mm'\n" + Coils.PLANAR))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.toml:3: magnet.poles.gap: the coil reaches into a pole");
  }
}

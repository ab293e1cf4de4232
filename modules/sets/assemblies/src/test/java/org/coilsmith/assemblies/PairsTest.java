package org.coilsmith.assemblies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.assemblies.api.Inductances;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.physics.api.WireBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairsTest {
  private static Winding ring(double radius, double z) {
    return Winding.inSeries(List.of(Coils.loop(radius, z, 1)), Coils.WIRE);
  }

  private static double mutual(Winding first, Winding second) {
    return Inductances.mutual(first, second, UnaryOperator.identity(), Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.1})
  void twoRingsHaveMaxwellsMutualInductance(double apart) {
    assertThat(mutual(ring(0.1, 0), ring(0.1, apart)))
        .isCloseTo(Coils.mutual(0.1, apart), withinPercentage(0.1));
  }

  @Test
  void channelsCountWithTheirShares() {
    WirePath far = Coils.loop(0.1, 0.2, 1);
    Winding both =
        new Winding(
            List.of(Coils.loop(0.1, 0.05, 1), new WirePath(far.points(), 1, 1)),
            Coils.WIRE,
            List.of(1.0, -0.5));
    double expected = Coils.mutual(0.1, 0.05) - 0.5 * Coils.mutual(0.1, 0.2);
    assertThat(mutual(both, ring(0.1, 0))).isCloseTo(expected, withinPercentage(0.1));
    assertThat(mutual(ring(0.1, 0), both)).isCloseTo(expected, withinPercentage(0.1));
  }

  @Test
  void aSheetsRowGivesTheFluxOfItsWires() {
    Run run =
        Coils.solve(
            Coils.TUBE
                .replace("field = \"x\"", "field = \"z\"")
                .replace("contours = 6", "contours = 80"));
    Sheet sheet = run.sheet().orElseThrow();
    SheetBasis basis = new SheetBasis(sheet.mesh(), 1);
    double[] x = new double[basis.size()];
    double rim = sheet.psi()[sheet.mesh().topology().boundaryLoops().get(0)[0]];
    for (int vertex = 0; vertex < sheet.psi().length; vertex++) {
      if (basis.unknownOf(vertex) >= 0) {
        x[basis.unknownOf(vertex)] =
            sheet.psi()[vertex]
                - (basis.unknownOf(sheet.mesh().topology().boundaryLoops().get(0)[0]) < 0
                    ? rim
                    : 0);
      }
    }
    Winding other = ring(0.25, 0.2);
    assertThat(Vectors.dot(Linkages.ofSheet(basis, other, Progress.NONE), x))
        .isCloseTo(
            Contours.step(sheet.psi(), 80) * mutual(run.wires().winding(), other),
            withinPercentage(2));
  }

  @Test
  void theSlopesAreThoseOfMovingAndTurningACoil() {
    Winding fixed = ring(0.1, 0);
    Function<UnaryOperator<Vec3>, Winding> placed =
        move ->
            fixed.withPaths(
                List.of(
                    Coils.loop(0.06, 0.04, 1)
                        .withPoints(
                            Coils.loop(0.06, 0.04, 1)
                                .points()
                                .map(p -> move.apply(p.plus(new Vec3(0.03, 0, 0)))))));
    Misalignment.Slopes slopes =
        Misalignment.slopes(
            placed.apply(p -> p),
            new Coil(fixed, new WireBasis(fixed), new Drive(1, 0, 1)),
            Vec3.ZERO,
            Progress.NONE);
    Function<BiFunction<Vec3, Double, Vec3>, Double> slope =
        move ->
            (mutual(placed.apply(p -> move.apply(p, 1e-4)), fixed)
                    - mutual(placed.apply(p -> move.apply(p, -1e-4)), fixed))
                / 2e-4;
    assertThat(slopes.perShift().z())
        .isCloseTo(slope.apply((p, step) -> p.plus(step, Coils.Z)), withinPercentage(0.5));
    assertThat(slopes.perTurn().y())
        .isCloseTo(
            slope.apply((p, step) -> p.plus(step, Axis.Y.unit().cross(p))), withinPercentage(0.5));
  }

  @Test
  void clearanceIsBetweenTheConductorsAndNotTheirCentres() {
    assertThat(ConductorGap.of(ring(0.1, 0), ring(0.1, 0.005), Progress.NONE).clear())
        .isCloseTo(0.002, within(1e-9));
    assertThat(ConductorGap.of(ring(0.1, 0), ring(0.1, 0.001), Progress.NONE).clear())
        .isCloseTo(-0.002, within(1e-9));
  }

  @Test
  void wideStripsMayLieCloserThanTheirWidth() {
    BiFunction<Double, Double, Winding> strip =
        (y, z) ->
            Winding.inSeries(
                List.of(
                    new WirePath(Points.of(new Vec3(0, y, z), new Vec3(0.2, y, z)), 0, 0)
                        .withWidths(Points.of(Axis.Y.unit()))),
                new WireSection(false, 0.01, 0.001, 6e7));
    assertThat(
            ConductorGap.of(strip.apply(0.0, 0.0), strip.apply(0.004, 0.003), Progress.NONE)
                .clear())
        .isCloseTo(0.002, within(1e-9));
    assertThat(
            ConductorGap.of(strip.apply(0.0, 0.0), strip.apply(0.011, 0.0), Progress.NONE).clear())
        .isCloseTo(0.001, within(1e-9));
  }
}

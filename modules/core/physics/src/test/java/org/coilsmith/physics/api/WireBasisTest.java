package org.coilsmith.physics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coilsmith.physics.api.Constants.MU0;

import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class WireBasisTest {
  private static final WireSection WIRE = WireSection.round(3e-3, 5.8e7);
  private static final Vec3 Z = Axis.Z.unit();

  @Test
  void singleLoop() {
    WireBasis loop = new WireBasis(Winding.inSeries(List.of(Shapes.loop(0.1, 0, 1, 0)), WIRE));
    double[] bz = loop.field(Points.of(Vec3.ZERO, new Vec3(0, 0, 0.1)), Z, Progress.NONE).data();
    assertThat(bz[0]).isCloseTo(MU0 / 0.2, withinPercentage(0.002));
    assertThat(bz[1]).isCloseTo(MU0 / 0.2 / Math.sqrt(8), withinPercentage(0.002));
    assertThat(loop.inductance(Progress.NONE).dense().get(0, 0))
        .isCloseTo(MU0 * 0.1 * (Math.log(8 * 0.1 / 1.5e-3) - 1.75), withinPercentage(0.2));
    assertThat(loop.resistance().dense().get(0, 0))
        .isCloseTo(0.2 / (5.8e7 * 2.25e-6), withinPercentage(0.002));
    assertThat(loop.elements().torque(p -> Axis.X.unit()).get(1, 0))
        .isCloseTo(Math.PI * 0.01, withinPercentage(0.002));
  }

  @Test
  void maxwellPair() {
    double half = 0.1 * Math.sqrt(3) / 2;
    WireBasis pair =
        new WireBasis(
            Winding.inSeries(
                List.of(Shapes.loop(0.1, half, 1, 0), Shapes.loop(0.1, -half, -1, 0)), WIRE));
    double[] slopes =
        pair.fieldDerivative(Points.of(Vec3.ZERO, new Vec3(0, 0, 0.005)), Z, Z, Progress.NONE)
            .data();
    assertThat(slopes[0]).isCloseTo(48 * Math.sqrt(21) / 343 * MU0 / 0.01, withinPercentage(0.005));
    // The third-order term vanishes.
    assertThat(slopes[1]).isCloseTo(slopes[0], withinPercentage(0.002));
  }

  @Test
  void mutualInductanceAgreesWithTheVectorPotential() {
    WireBasis two =
        new WireBasis(
            new Winding(
                List.of(Shapes.loop(0.1, 0, 1, 0), Shapes.loop(0.1, 0.1, 1, 1)),
                WIRE,
                List.of(1.0, 1.0)));
    double mutual = two.inductance(Progress.NONE).dense().get(0, 1);
    // Grover's table: 4.9408e-7 H for each metre of radius, at a distance equal to the radius.
    assertThat(mutual).isCloseTo(4.9408e-8, withinPercentage(0.05));
    assertThat(
            2
                * Math.PI
                * 0.1
                * two.vectorPotential(
                        Points.of(new Vec3(0.1, 0, 0.1)), Axis.Y.unit(), Progress.NONE)
                    .get(0, 0))
        .isCloseTo(mutual, withinPercentage(0.05));
  }

  @Test
  void contoursOfASolenoidRunWithTheCurrent() {
    Mesh tube = Shapes.tube(2, 64, 21);
    Sheet sheet = new Sheet(tube, tube.vertices().along(Z));
    Winding winding = Winding.inSeries(Contours.of(sheet, 40, 0), WIRE);
    assertThat(winding.paths()).hasSize(40).allMatch(path -> path.closed() && path.sense() == 1);
    double bz = new WireBasis(winding).field(Points.of(Vec3.ZERO), Z, Progress.NONE).get(0, 0);
    assertThat(bz * Contours.step(sheet.psi(), 40))
        .isCloseTo(MU0 / Math.sqrt(2), withinPercentage(0.1));
    assertThat(WireGaps.betweenPaths(winding).orElseThrow().length()).isCloseTo(0.05, within(1e-9));
  }

  @Test
  void anOddCountKeepsLevelsOffTheBoundary() {
    Mesh tube = Shapes.tube(2, 32, 20);
    double[] psi =
        tube.vertices().stream()
            .mapToDouble(p -> Math.abs(p.z()) > 0.99 ? 0 : Math.sin(Math.PI * p.z()) * p.x())
            .toArray();
    assertThat(Contours.of(new Sheet(tube, psi), 7, 1e-3))
        .isNotEmpty()
        .allMatch(
            path ->
                path.points().stream()
                    .allMatch(p -> Math.abs(p.z()) < 0.96 && Math.abs(p.z()) > 0.04));
  }

  @Test
  void aSpiralIsItsOwnNeighbour() {
    Points helix =
        Points.generate(
            500,
            i ->
                new Vec3(
                    0.1 * Math.cos(i * Math.PI / 50), 0.1 * Math.sin(i * Math.PI / 50), i * 5e-5));
    Winding spiral = Winding.inSeries(List.of(new WirePath(helix, 0, 1)), WIRE);
    assertThat(WireGaps.betweenPaths(spiral)).isEmpty();
    assertThat(WireGaps.anywhere(spiral, 0.02).orElseThrow().length())
        .isCloseTo(5e-3, withinPercentage(0.1));
  }
}

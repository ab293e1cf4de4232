package org.coilsmith.physics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coilsmith.physics.api.Constants.MU0;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class SheetBasisTest {
  private static final Vec3 Z = Axis.Z.unit();

  /** The current psi = z. */
  private static double[] rising(SheetBasis basis) {
    return basis.unknownsOf(basis.mesh().vertices().along(Z));
  }

  private static double sphereEnergyError(int refinements) {
    SheetBasis basis = new SheetBasis(Shapes.sphere(refinements), 1);
    return Math.abs(
        basis.inductance(Progress.NONE).value(rising(basis)) / (8 * Math.PI * MU0 / 9) - 1);
  }

  @Test
  void sphereEnergyConvergesAtSecondOrder() {
    double[] errors =
        IntStream.of(2, 3, 4).mapToDouble(SheetBasisTest::sphereEnergyError).toArray();
    assertThat(errors[2]).isLessThan(0.008);
    assertThat(errors[0] / errors[1]).isBetween(3.5, 4.5);
    assertThat(errors[1] / errors[2]).isBetween(3.5, 4.5);
  }

  @Test
  void sphereIsUniformInsideAndADipoleOutside() {
    SheetBasis basis = new SheetBasis(Shapes.sphere(4), 1);
    Points points =
        Points.of(Vec3.ZERO, new Vec3(0.3, -0.5, 0.6), new Vec3(0, 0, 2), new Vec3(3, 0, 0));
    double[] bz = basis.field(points, Z, Progress.NONE).times(rising(basis));
    double[] exact = {2 * MU0 / 3, 2 * MU0 / 3, 2 * MU0 / 3 / 8, -MU0 / 3 / 27};
    for (int i = 0; i < exact.length; i++) {
      assertThat(bz[i]).isCloseTo(exact[i], withinPercentage(0.8));
    }
    assertThat(basis.fieldOf(rising(basis), points, Progress.NONE).along(Z))
        .containsExactly(bz, within(1e-18));
    // Inside, A is half of B x r.
    assertThat(
            basis.vectorPotential(Points.of(new Vec3(0.5, 0, 0)), Axis.Y.unit(), Progress.NONE)
                .times(rising(basis))[0])
        .isCloseTo(MU0 / 6, withinPercentage(0.3));
  }

  @Test
  void spherePowerAndTorque() {
    SheetBasis basis = new SheetBasis(Shapes.sphere(4), 2e-6);
    assertThat(basis.resistance().value(rising(basis)))
        .isCloseTo(2e-6 * 8 * Math.PI / 3, withinPercentage(0.5));
    // The dipole moment is the sphere's volume, and the torque is m x B.
    double[] torque = basis.elements().torque(p -> new Vec3(3, 0, 0)).times(rising(basis));
    assertThat(torque[1]).isCloseTo(4 * Math.PI, withinPercentage(0.8));
    assertThat(basis.elements().force(p -> new Vec3(3, 0, 0)).times(rising(basis)))
        .containsExactly(new double[3], within(1e-12));
    // In the field (-x/2, -y/2, z) the force is grad (m . B).
    assertThat(
            basis
                .elements()
                .force(p -> new Vec3(-p.x() / 2, -p.y() / 2, p.z()))
                .times(rising(basis))[2])
        .isCloseTo(4 * Math.PI / 3, withinPercentage(0.8));
  }

  @Test
  void finiteSolenoidNeedsTheFreeBoundary() {
    SheetBasis basis = new SheetBasis(Shapes.tube(2, 64, 20), 1);
    assertThat(basis.size()).isEqualTo(64 * 19 + 1);
    double[] bz =
        basis.field(Points.of(Vec3.ZERO, new Vec3(0, 0, 1)), Z, Progress.NONE).times(rising(basis));
    assertThat(bz[0]).isCloseTo(MU0 / Math.sqrt(2), withinPercentage(0.1));
    assertThat(bz[1]).isCloseTo(MU0 / Math.sqrt(5), withinPercentage(0.1));
    // Nagaoka's coefficient is 0.6884 where the length equals the diameter.
    assertThat(basis.inductance(Progress.NONE).value(rising(basis)))
        .isCloseTo(0.6884 * MU0 * Math.PI * 2, withinPercentage(0.3));
  }

  @Test
  void energyWithoutTheMatrixIsTheSame() {
    SheetBasis basis = new SheetBasis(Shapes.tube(3, 24, 14), 1);
    double[] x = new SplittableRandom(2).doubles(basis.size(), -1, 1).toArray();
    double direct = basis.energy(x, Progress.NONE);
    assertThat(basis.inductance(Progress.NONE).value(x) / 2)
        .isCloseTo(direct, withinPercentage(1e-9));
  }

  @Test
  void panelsSubtendTheWholeSolidAngleFromInside() {
    Panels panels = new Panels(Shapes.sphere(3));
    Mesh mesh = Shapes.sphere(3);
    Points inside = Points.of(new Vec3(0.1, 0.9, 0.2));
    double total = 0;
    for (Axis axis : Axis.values()) {
      total +=
          panels.field(inside, axis.unit(), Progress.NONE)
              .times(Points.generate(mesh.faceCount(), mesh::normal).along(axis.unit()))[0];
    }
    assertThat(total).isCloseTo(-4 * Math.PI, within(1e-10));
    assertThat(Arrays.stream(panels.potential(inside, Progress.NONE).data()).sum())
        .isCloseTo(4 * Math.PI, withinPercentage(1));
  }
}

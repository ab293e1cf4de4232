package org.coilsmith.iron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.coil.CurrentBasis;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IronBodiesTest {
  private static final double RADIUS = 0.1;
  private static final CurrentBasis FREE = Coils.uniform();
  private static final double APPLIED = Coils.field(FREE, Vec3.ZERO).z();

  private static String sphere(String keys) {
    return "[[iron]]\nshape = 'sphere'\ndiameter = '200 mm'\nelement-size = '15 mm'\n"
        + keys
        + "\n";
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 380})
  void permeableSphereInUniformField(double mu) {
    CurrentBasis basis = Coils.in(Coils.job(sphere("permeability = " + mu)), FREE);
    // The induced dipole, times mu0 / 4 pi.
    double dipole = (mu - 1) / (mu + 2) * APPLIED * Math.pow(RADIUS, 3);
    Vec3 above = new Vec3(0, 0, 0.15);
    Points beside = Points.of(new Vec3(0.15, 0, 0));
    Function<CurrentBasis, Double> potential =
        source -> source.vectorPotential(beside, Axis.Y.unit(), Progress.NONE).get(0, 0);
    Function<CurrentBasis, Double> row =
        source -> source.field(beside, Coils.Z, Progress.NONE).get(0, 0);

    assertThat(Coils.field(basis, above).z() - Coils.field(FREE, above).z())
        .isCloseTo(2 * dipole / Math.pow(0.15, 3), withinPercentage(2));
    assertThat(row.apply(basis) - row.apply(FREE))
        .isCloseTo(-dipole / Math.pow(0.15, 3), withinPercentage(2));
    assertThat(potential.apply(basis) - potential.apply(FREE))
        .isCloseTo(dipole / (0.15 * 0.15), withinPercentage(2));
    assertThat(Coils.field(basis, Vec3.ZERO).z())
        .isCloseTo(3 * mu / (mu + 2) * APPLIED, withinPercentage(2));
    assertThat(Coils.inductance(basis) - Coils.inductance(FREE))
        .isCloseTo(dipole * APPLIED / Constants.MU0_OVER_4PI, withinPercentage(2));
  }

  @Test
  void thinShellShieldsItsInside() {
    CurrentBasis basis =
        Coils.in(Coils.job(sphere("permeability = 2000\nwall-thickness = '0.5 mm'")), FREE);

    assertThat(APPLIED / Coils.field(basis, Vec3.ZERO).z())
        .isCloseTo(1 + 2 * 1999 * 0.5e-3 / (3 * RADIUS), withinPercentage(2));
  }

  @Test
  void surfaceInsideAnotherIsACavity() {
    Job job = Coils.job(sphere("permeability = 20").replace("15 mm", "20 mm"));
    Mesh outer = job.mesh(IronBodies.tables(job).get(0));
    // Neither the order nor the normals of the two may matter.
    List<IronPart> parts =
        IronPart.solids(Mesh.concat(List.of(outer.map(p -> p.times(0.6)), outer.flipped())), 20);
    CurrentBasis basis =
        IronBodies.response(new MagneticCharges(parts, Progress.NONE), Points.EMPTY).apply(FREE);

    assertThat(parts).hasSize(1);
    assertThat(Coils.field(basis, Vec3.ZERO).z() / APPLIED)
        .isCloseTo(9 * 20 / (41 * 22 - 2 * Math.pow(0.6, 3) * 19 * 19), withinPercentage(2));
  }

  @Test
  void loopOverAWidePlateGainsItsImage() {
    Job job =
        Coils.job(
            "[[iron]]\nshape = 'disc'\ndiameter = '600 mm'\nelement-size = '22 mm'\npermeability = 1e5\nwall-thickness = '1 mm'");
    CurrentBasis free = Coils.wires(Coils.loop(0.06, 0.04, 1));
    CurrentBasis basis = Coils.in(job, free);
    Vec3 point = new Vec3(0, 0, 0.06);

    assertThat(Coils.field(basis, point).z() - Coils.field(free, point).z())
        .isCloseTo(
            Constants.MU0 * 0.0036 / (2 * Math.pow(0.0036 + 0.01, 1.5)), withinPercentage(3));
    assertThat(Coils.inductance(basis) - Coils.inductance(free))
        .isCloseTo(Coils.mutual(0.06, 0.08), withinPercentage(3));
  }

  @Test
  void wireThroughARingOfIronIsNoticed() {
    Job job =
        Coils.job(
            "[[iron]]\nshape = 'revolve'\nprofile = [[40, -10], [60, -10], [60, 10], [40, 10]]\nunits = 'mm'\nclosed = true\nelement-size = '20 mm'\npermeability = 380");
    WirePath loop = Coils.loop(0.1, 0, 1);
    WirePath linked = loop.withPoints(loop.points().map(p -> new Vec3(p.x() + 0.1, 0, p.y())));
    ToDoubleFunction<WirePath> circulation =
        path ->
            ((MagnetisedBasis) Coils.in(job, Coils.wires(path)))
                .circulation(new double[] {1}, Progress.NONE);

    assertThat(circulation.applyAsDouble(linked)).isGreaterThan(0.5);
    assertThat(circulation.applyAsDouble(loop)).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "shape = 'disc'; diameter = '2 m'; move = ['0 m', '0 m', '1 m'] | solid iron needs a closed surface",
        "shape = 'sphere'; diameter = '2 m' | if this is a shield around it, give the iron a wall-thickness",
        "shape = 'sphere'; diameter = '200 mm'; move = ['0 m', '0 m', '0.2 m'] | the coil reaches into the iron",
        "shape = 'sphere'; diameter = '200 mm' | the region of target.1 reaches into the iron",
        "shape = 'sphere'; diameter = '20 m' | faces of iron are more than the limit",
        "shape = 'pole'; diameter = '1 m'; gap = '1 m'; thickness = '1 m'; ring-width = '1 mm' | needs both",
        "shape = 'pole'; diameter = '1 m'; gap = '1 m'; thickness = '1 m'; ring-width = '1 mm'; ring-height = '1 m' | would meet",
        "shape = 'sphere'; diameter = '200 mm'; [magnet.poles]; gap = '1 m'; permeability = 9 | cannot be mixed",
      })
  void badIronIsRefused(String keys, String cause) {
    String iron =
        "[[iron]]\npermeability = 380\nelement-size = '150 mm'\n" + keys.replace("; ", "\n");

    assertThatThrownBy(() -> Coils.solve(Coils.PLANAR + iron))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.toml:")
        .hasMessageContaining(cause);
  }

  @Test
  void overlappingBodiesAreRefused() {
    String one = sphere("permeability = 380").replace("15 mm", "50 mm");

    assertThatThrownBy(
            () -> Coils.solve(Coils.PLANAR + one + one + "move = ['50 mm', '0 mm', '0 mm']"))
        .hasMessageContaining("iron.2: two pieces of iron touch or overlap");
  }
}

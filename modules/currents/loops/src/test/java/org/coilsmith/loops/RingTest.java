package org.coilsmith.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.loops.api.Layers;
import org.coilsmith.loops.api.Pairing;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;
import org.junit.jupiter.api.Test;

class RingTest {
  private static final Vec3 Z = Axis.Z.unit();
  private static final Ring TILTED =
      new Ring(new Vec3(0.01, -0.02, 0.03), new Vec3(1, 2, -2).unit(), 0.1);
  private static final int STEPS = 2000;

  @Property(tries = 60, seed = "7")
  void fieldAndPotentialAreTheLineIntegrals(
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double x,
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double y,
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double z) {
    Vec3 point = new Vec3(x, y, z);
    Vec3 field = Vec3.ZERO;
    Vec3 potential = Vec3.ZERO;
    for (int k = 0; k < STEPS; k++) {
      Vec3 on = TILTED.at(2 * Math.PI * k / STEPS);
      Vec3 step = TILTED.axis().cross(on.minus(TILTED.centre())).times(1e-7 * 2 * Math.PI / STEPS);
      net.jqwik.api.Assume.that(point.distance(on) > 0.002);
      field = field.plus(Math.pow(point.distance(on), -3), step.cross(point.minus(on)));
      potential = potential.plus(1 / point.distance(on), step);
    }
    assertThat(TILTED.field(point).distance(field)).isLessThan(1e-11 * field.norm());
    assertThat(TILTED.potential(point).distance(potential))
        .isLessThan(1e-11 * potential.norm() + 1e-20);
  }

  @Test
  void keepsItsDigitsBesideTheAxis() {
    Ring ring = new Ring(Vec3.ZERO, Z, 0.1);
    double squared = 0.1 * 0.1 + 0.05 * 0.05;
    double axial = Constants.MU0 * 0.01 / (2 * Math.pow(squared, 1.5));
    assertThat(ring.field(new Vec3(0, 0, 0.05)).z()).isCloseTo(axial, withinPercentage(1e-11));
    // With no divergence, the radial field is -rho / 2 times the axial slope.
    assertThat(ring.field(new Vec3(1e-9, 0, 0.05)).x())
        .isCloseTo(1e-9 * 1.5 * axial * 0.05 / squared, withinPercentage(1e-9));
    assertThat(ring.field(new Vec3(0.1, 0, 0)).norm()).isFinite();
  }

  @Test
  void inductancesAreTheClosedForms() {
    Ring ring = new Ring(Vec3.ZERO, Z, 0.1);
    assertThat(ring.selfInductance(WireSection.round(0.003, 6e7).meanDistance()))
        .isCloseTo(
            Constants.MU0 * 0.1 * (Math.log(8 * 0.1 / 0.0015) - 1.75), withinPercentage(0.01));
    Ring distant = new Ring(Z.times(100), Z, 0.05);
    double dipoles = Constants.MU0 * Math.PI * 0.01 * 0.0025 / (2 * 1e6);
    assertThat(ring.mutualInductance(distant)).isCloseTo(dipoles, withinPercentage(1e-3));
    assertThat(ring.mutualInductance(distant.reversed()))
        .isEqualTo(-ring.mutualInductance(distant));
    assertThatThrownBy(() -> ring.mutualInductance(TILTED))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void bandsStoreTheEnergyOfNagaokasSolenoid() {
    List<List<Ring>> bands =
        IntStream.range(0, 200)
            .mapToObj(k -> List.of(new Ring(Z.times(k * 1e-3), Z, 0.1)))
            .toList();
    RingBasis sheet = RingBasis.ofBands(bands, Vectors.filled(200, 1e-3), 1e-5);
    double[] ampere = Vectors.filled(200, 1.0 / 200);
    assertThat(sheet.inductance(Progress.NONE).value(ampere))
        .isCloseTo(0.688423 * Constants.MU0 * Math.PI * 0.01 / 0.2, withinPercentage(0.01));
    assertThat(sheet.resistance().value(ampere)).isCloseTo(1e-5 * Math.PI, withinPercentage(1e-9));
  }

  @Test
  void polygonsAgreeWithTheExactLoops() {
    WireSection wire = WireSection.round(6e-4, 6e7);
    List<Ring> pair =
        Pairing.ANTI_HELMHOLTZ.withImages(
            Layers.wind(new Ring(Z.times(0.01), Z, 0.025), List.of(4, 3), wire, 0), Vec3.ZERO, Z);
    Winding winding = Winding.inSeries(pair.stream().map(Ring::path).toList(), wire);
    CurrentBasis exact = RingBasis.ofWire(List.of(pair), wire);
    CurrentBasis polygons = new WireBasis(winding);
    Points point = Points.of(new Vec3(0.012, 0.005, 0.007));
    assertThat(polygons.field(point, Z, Progress.NONE).get(0, 0))
        .isCloseTo(exact.field(point, Z, Progress.NONE).get(0, 0), withinPercentage(1e-3));
    assertThat(polygons.inductance(Progress.NONE).dense().get(0, 0))
        .isCloseTo(exact.inductance(Progress.NONE).dense().get(0, 0), withinPercentage(0.3));
    assertThat(WireGaps.betweenPaths(winding).orElseThrow().length())
        .isCloseTo(6e-4, within(1e-12));
  }
}

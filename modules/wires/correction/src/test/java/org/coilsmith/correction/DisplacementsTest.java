package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.junit.jupiter.api.Test;

class DisplacementsTest {
  private static Winding circle(double radius) {
    Points points =
        Points.generate(
            241,
            i ->
                new Vec3(
                    radius * Math.cos(i % 240 * Math.PI / 120),
                    radius * Math.sin(i % 240 * Math.PI / 120),
                    0));
    return Winding.inSeries(List.of(new WirePath(points, 0, 1)), WireSection.round(1e-3, 6e7));
  }

  @Test
  void matchTheChangeOfAWidenedLoop() {
    Ring ring = new Ring(circle(0.1));
    Displacements moves =
        new Displacements(
            ring,
            ring.points().stream().map(Vec3::unit).toArray(Vec3[]::new),
            Splines.of(ring, new Orbits(ring, List.of())));
    double[] outward = Vectors.filled(moves.size(), 1e-5);
    Points point = Points.of(new Vec3(0.03, 0.01, 0.06));
    List<ToDoubleFunction<CurrentBasis>> effects =
        List.of(
            basis ->
                basis.field(point, Axis.Z.unit(), Progress.NONE).times(unit(basis, outward))[0],
            basis ->
                basis.vectorPotential(point, Axis.Y.unit(), Progress.NONE)
                    .times(unit(basis, outward))[0],
            basis -> basis.elements().torque(p -> Axis.X.unit()).times(unit(basis, outward))[1]);
    for (ToDoubleFunction<CurrentBasis> effect : effects) {
      double change =
          effect.applyAsDouble(new WireBasis(circle(0.10001)))
              - effect.applyAsDouble(new WireBasis(circle(0.1)));
      assertThat(effect.applyAsDouble(moves)).isCloseTo(change, withinPercentage(1));
    }
  }

  @Test
  void addNoEnergyOrHeatToFirstOrder() {
    Ring ring = new Ring(circle(0.1));
    Displacements moves =
        new Displacements(
            ring,
            ring.points().stream().map(Vec3::unit).toArray(Vec3[]::new),
            Splines.of(ring, new Orbits(ring, List.of())));
    double[] outward = Vectors.filled(moves.size(), 1e-5);
    assertThat(moves.resistance().value(outward)).isZero();
    assertThat(moves.energy(outward, Progress.NONE)).isZero();
  }

  private static double[] unit(CurrentBasis basis, double[] outward) {
    return basis instanceof Displacements ? outward : new double[] {1};
  }
}

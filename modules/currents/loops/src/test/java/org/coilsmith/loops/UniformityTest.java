package org.coilsmith.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.fixtures.DenseSum;
import org.junit.jupiter.api.Test;

class UniformityTest {
  private static final double RADIUS = 0.1;
  private static final double HALF = RADIUS * Math.sqrt(3) / 2;

  /** Maxwell's pair about a sphere of eight samples. */
  private static Run maxwell(double tolerance, String rest) {
    return Coils.solve(
        "coil = [{ kind = 'loop-row', diameter = '200 mm', length = '"
            + 2 * HALF
            + " m', count = 2, pairs = 'anti-helmholtz', currents = ['1 A'] }]\n"
            + "target = [{ region = { shape = 'sphere', diameter = '100 mm', points = 8 }, field = 'z', strength = '1 mT/m' }]\n"
            + "winding = { wire-diameter = '1 mm' }\n"
            + "constraint = [{ kind = 'uniformity', tolerance = '"
            + 100 * tolerance
            + " %' }]\n"
            + rest);
  }

  /** The gradient on the axis, but for a factor. */
  private static double onAxis(double z) {
    DoubleUnaryOperator loop = d -> d / Math.pow(RADIUS * RADIUS + d * d, 2.5);
    return loop.applyAsDouble(HALF - z) + loop.applyAsDouble(HALF + z);
  }

  private static double deviation(Coil coil, Points points, Vec3 along) {
    double central = DenseSum.gradient(coil, Vec3.ZERO, along);
    return points.stream()
        .mapToDouble(p -> Math.abs(DenseSum.gradient(coil, p, along) / central - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void figuresOfMaxwellsPairAreThoseOfTheWholeSphere() {
    Run run = maxwell(0.5, "");
    double axis = Math.abs(onAxis(0.05) / onAxis(0) - 1);
    double whole = deviation(run.wires(), DenseSum.sphere(0.05, 1001), Coils.Z);

    assertThat(run.value("wires.nonlinearity")).isCloseTo(axis, withinPercentage(0.1));
    assertThat(run.value("wires.nonuniformity"))
        .isCloseTo(
            deviation(run.wires(), Points.of(new Vec3(0.05, 0, 0)), Coils.Z),
            withinPercentage(0.1));
    assertThat(run.value("wires.gradient_deviation")).isCloseTo(whole, withinPercentage(0.1));
    assertThat(run.value("wires.uniformity")).isCloseTo(whole, withinPercentage(0.1));
    assertThat(maxwell(1.003 * whole, "").met()).isTrue();
    assertThat(maxwell(0.997 * whole, "").met()).isFalse();

    Run atPoints = maxwell(0.997 * whole, "solver = { check = 'points' }");
    assertThat(atPoints.met()).isTrue();
    assertThat(atPoints.value("wires.uniformity_at_points")).isLessThan(0.99 * whole);
    assertThat(atPoints.value("wires.uniformity")).isCloseTo(whole, withinPercentage(0.1));
    assertThat(atPoints.caveats())
        .singleElement()
        .asString()
        .contains("the gradient's deviation is");
  }

  /** The gradient lies between the eight lines that the radius is first sought on. */
  @Test
  void designedCoilIsUniformBetweenItsSamples() {
    Run run =
        Coils.solve(
            """
        surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "70 mm" }]
        target = [{ region = { shape = "sphere", diameter = "160 mm", points = 12 }, field = "0.92388 x + 0.38268 y", strength = "10 mT/m", tolerance = "5 %" }]
        constraint = [{ kind = "uniformity", tolerance = "6 %" }]
        winding = { contours = 24 }
        """);
    Vec3 along = new Vec3(0.92388, 0.38268, 0).unit();
    double whole = deviation(run.wires(), DenseSum.sphere(0.08, 3000), along);
    double radius = run.value("wires.uniform_radius_m");

    assertThat(run.met()).isTrue();
    assertThat(whole)
        .isBetween(0.05, 0.06)
        .isCloseTo(run.value("wires.uniformity"), withinPercentage(0.5));
    List<Vec3> boundary = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees += 2) {
      Vec3 out = new Vec3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
      for (int k = -8; k <= 8; k++) {
        boundary.add(out.times(radius).plus(0.01 * k, Coils.Z));
        boundary.add(out.times(radius * Math.abs(k) / 8).plus(Math.copySign(0.08, k), Coils.Z));
      }
    }
    assertThat(deviation(run.wires(), Points.of(boundary), along))
        .isCloseTo(0.06, withinPercentage(0.5));
  }
}

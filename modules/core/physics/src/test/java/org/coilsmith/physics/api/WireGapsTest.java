package org.coilsmith.physics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** The wire is one unit thick. */
class WireGapsTest {
  private static double selfGap(Points points, double pitch) {
    Winding wire = Winding.inSeries(List.of(new WirePath(points, 0, 0)), WireSection.round(1, 1));
    return WireGaps.withinPaths(wire, pitch)
        .map(Segments.Gap::length)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Points closed(int pieces, DoubleFunction<Vec3> at) {
    return Points.generate(pieces + 1, k -> at.apply(2 * Math.PI * (k % pieces) / pieces));
  }

  private static Vec3 polar(double radius, double angle, double z) {
    return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), z);
  }

  @Test
  void findsTheNeckOfADumbbell() {
    Points dumbbell = closed(200, a -> polar(0.2 + 10 * Math.pow(Math.cos(a), 2), a, 0));
    assertThat(selfGap(dumbbell, 1)).isCloseTo(0.4, within(1e-3));
  }

  @Test
  void findsThePitchOfAHelixAndOfAFlatSpiral() {
    double turn = 2 * Math.PI;
    Points helix = Points.generate(3001, k -> polar(20, turn * k / 100, 0.6 * k / 100));
    assertThat(selfGap(helix, 1)).isCloseTo(0.6, within(1e-3));
    Points spiral = Points.generate(1001, k -> polar(20 + 1.5 * k / 100, turn * k / 100, 0));
    assertThat(selfGap(spiral, 1)).isCloseTo(1.5, within(2e-3));
  }

  @Test
  void findsACrossingAndASliverHoweverFewTheirPoints() {
    Points eight = Points.ofCoordinates(0, 0, 0, 50, 30, 0, 50, 0, 0, 0, 30, 0, 0, 0, 0);
    assertThat(selfGap(eight, 1)).isLessThan(1e-9);
    Points sliver = Points.ofCoordinates(0, 0, 0, 3, 0, 0, 3, 0.3, 0, 0, 0.3, 0, 0, 0, 0);
    assertThat(selfGap(sliver, 1)).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aRoundLoopIsAsWideAsItsDiameterOrElseOneBend() {
    assertThat(selfGap(closed(128, a -> polar(10, a, 0)), 1)).isCloseTo(20, within(0.02));
    for (double radius = 0.5; radius < 4; radius += 0.1) {
      double r = radius;
      assertThat(selfGap(closed(24, a -> polar(r, a, 0)), 1)).isGreaterThan(1);
      assertThat(selfGap(closed(24, a -> polar(r, a, 0)), 5)).isGreaterThan(5);
    }
  }

  @Test
  void cornersHairpinsAndEndsThatFaceEachOtherAreNoOverlap() {
    Points triangle = Points.ofCoordinates(0, 0, 0, 40, 0, 0, 40, 25, 0, 0, 0, 0);
    assertThat(selfGap(triangle, 1)).isGreaterThan(10);
    Points hairpin = Points.ofCoordinates(0, 0, 0, 30, 0, 0, 30, 1, 0, 0, 1, 0);
    assertThat(selfGap(hairpin, 1)).isCloseTo(1, within(1e-9));
    assertThat(selfGap(Points.generate(100, k -> polar(20, 6.28 * k / 99, 0)), 1)).isInfinite();
  }

  @Test
  void agreesWithTryingEveryPairOfPlaces() {
    Random random = new Random(15);
    for (int trial = 0; trial < 10; trial++) {
      double[] c = random.doubles(4, -1, 1).toArray();
      Points loop =
          closed(
              1200,
              a ->
                  polar(
                      10 + 6 * c[0] * Math.cos(2 * a) + 4 * c[1] * Math.sin(5 * a),
                      a + c[2] * Math.sin(3 * a),
                      c[3] * Math.cos(a)));
      double[] along = new double[loop.size()];
      double step = 0;
      for (int i = 1; i < along.length; i++) {
        step = Math.max(step, loop.get(i).distance(loop.get(i - 1)));
        along[i] = along[i - 1] + loop.get(i).distance(loop.get(i - 1));
      }
      double length = along[along.length - 1];
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < along.length; i++) {
        for (int j = 0; j < i; j++) {
          double wire = Math.min(along[i] - along[j], length - along[i] + along[j]);
          double distance = loop.get(i).distance(loop.get(j));
          if (wire >= 4 * Math.max(1, distance) || wire >= 0.495 * length) {
            least = Math.min(least, distance);
          }
        }
      }
      assertThat(selfGap(loop, 1)).isBetween(least - step, 1.02 * least);
    }
  }
}

package org.coilsmith.joining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.junit.jupiter.api.Test;

class BoundedCurvesTest {
  private static final Vec3 UP = new Vec3(0, 0, 1);

  @Test
  void dubinsCurvesArriveWithinTheirRadius() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double heading = random.nextDouble(2 * Math.PI);
      BoundedCurves.Pose to =
          new BoundedCurves.Pose(
              new Vec3(random.nextDouble(-4, 4), random.nextDouble(-4, 4), 0),
              new Vec3(Math.cos(heading), Math.sin(heading), 0));
      Polyline curve =
          Polyline.of(
              BoundedCurves.dubins(
                  new BoundedCurves.Pose(Vec3.ZERO, new Vec3(1, 0, 0)), to, UP, 1));

      assertThat(curve.direction(curve.length(), 0.01).dot(to.direction())).isGreaterThan(0.99);
      for (int i = 1; i < curve.size() - 1; i++) {
        assertThat(Corners.radiusAt(curve, i, 1)).isGreaterThan(0.95);
      }
    }
  }

  @Test
  void aRightAngleBecomesAQuarterCircleAndTheRestStays() {
    Polyline corner = Polyline.of(List.of(new Vec3(-10, 0, 0), Vec3.ZERO, new Vec3(0, 10, 0)));

    Polyline rounded = Corners.rounded(corner, 1, point -> UP).line();

    assertThat(rounded.length()).isCloseTo(18 + Math.PI / 2, within(0.05));
    assertThat(rounded.at(5).distance(new Vec3(-5, 0, 0))).isLessThan(1e-12);
  }

  @Test
  void aTurnWithNoRoomBecomesABulb() {
    Polyline hairpin = Polyline.of(List.of(new Vec3(-20, 0, 0), Vec3.ZERO, new Vec3(-20, 0.1, 0)));

    Polyline rounded = Corners.rounded(hairpin, 1, point -> UP).line();

    assertThat(Points.of(rounded.points()).bounds().size().y()).isBetween(1.99, 2.2);
    assertThat(
            IntStream.range(1, rounded.size() - 1)
                .mapToDouble(i -> Corners.radiusAt(rounded, i, 1)))
        .allMatch(radius -> radius > 0.9);
  }
}

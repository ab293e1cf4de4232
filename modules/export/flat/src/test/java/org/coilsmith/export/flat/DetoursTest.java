package org.coilsmith.export.flat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class DetoursTest {
  private static final Polyline GUIDE = Polyline.of(List.of(new Vec3(-5, 0, 0), new Vec3(5, 0, 0)));

  private static Geometry freeOfDiscAt(double y) {
    return Plane.difference(
        Plane.point(Vec3.ZERO).buffer(10), Plane.point(new Vec3(0, y, 0)).buffer(1));
  }

  private static double side(Optional<Polyline> way) {
    return Math.signum(way.orElseThrow().at(way.orElseThrow().length() / 2).y());
  }

  @Test
  void anObstacleWhoseEdgesCrossIsStillAvoided() {
    Geometry bowTie =
        Plane.polygon(
            List.of(
                new Vec3(-1, -1, 0), new Vec3(1, 1, 0), new Vec3(1, -1, 0), new Vec3(-1, 1, 0)));
    Geometry obstacles = Plane.union(List.of(bowTie, Plane.point(Vec3.ZERO).buffer(0.5)));

    Polyline way =
        Detours.along(GUIDE, Plane.difference(Plane.point(Vec3.ZERO).buffer(10), obstacles))
            .orElseThrow();

    assertThat(Plane.line(way.points()).intersects(obstacles.buffer(-1e-6))).isFalse();
    assertThat(obstacles.getArea()).isGreaterThan(2);
  }

  @Test
  void aTrackKeepsItsSideWhenTheOtherBecomesALittleShorter() {
    Optional<Polyline> first = Detours.along(GUIDE, freeOfDiscAt(0.01));

    assertThat(side(first)).isEqualTo(-1);
    assertThat(side(Detours.along(GUIDE, freeOfDiscAt(-0.01)))).isEqualTo(1);
    assertThat(side(Detours.along(GUIDE, freeOfDiscAt(-0.01), first))).isEqualTo(-1);
  }
}

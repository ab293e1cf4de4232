package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;

import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;

class SurfaceWalkTest {
  /** A floor, 0 <= x <= 1, and a wall that rises from its edge at x = 1. */
  private static final Mesh CORNER =
      new Mesh(
          Points.ofCoordinates(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1),
          new int[] {0, 1, 2, 0, 2, 3, 1, 4, 5, 1, 5, 2});

  @Test
  void goesOnOverAFoldAtTheSameAngle() {
    Vec3 end = SurfaceWalk.from(CORNER, 1, new Vec3(0.2, 0.4, 0), new Vec3(1.5, 0.3, 0));
    assertThat(end.distance(new Vec3(1, 0.7, 0.7))).isLessThan(1e-12);
  }

  @Test
  void stopsAtTheBoundary() {
    Vec3 end = SurfaceWalk.from(CORNER, 0, new Vec3(0.8, 0.5, 0), new Vec3(5, 0, 0));
    assertThat(end.distance(new Vec3(1, 0.5, 1))).isLessThan(1e-12);
  }
}

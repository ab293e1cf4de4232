package org.coilsmith.geometries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.editing.Remesher;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class RemesherTest {
  private static Mesh remeshAndCheck(Mesh original, double size, double leastAngle) {
    Mesh even = Remesher.remesh(original, size, Progress.NONE);
    assertThat(even.topology().boundaryLoops()).hasSameSizeAs(original.topology().boundaryLoops());
    assertThat(even.topology().componentCount()).isEqualTo(original.topology().componentCount());
    assertThat(even.topology().genus()).isEqualTo(original.topology().genus());
    assertThat(Remesher.typicalEdge(even)).isCloseTo(size, withinPercentage(15));
    assertThat(Surfaces.leastAngle(even)).isGreaterThan(leastAngle);
    assertThat(even.vertices().stream())
        .allMatch(p -> original.locator().nearest(p).distance() < 1e-3 * size);
    return even;
  }

  @Test
  void aCubeOfTwelveTrianglesKeepsItsEdgesAndCorners() {
    Mesh cube =
        new Mesh(
            Points.generate(8, k -> new Vec3(k & 1, k >> 1 & 1, k >> 2)),
            new int[] {
              0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6,
              2, 1, 3, 7, 1, 7, 5
            });
    assertThat(Surfaces.volume(remeshAndCheck(cube, 0.11, 25))).isCloseTo(1, within(1e-12));
  }

  @Test
  void theLongSliversOfACadTubeBecomeEven() {
    Mesh slivers =
        Surfaces.build(
            "shape='cylinder', diameter='1 m', length='10 mm', element-size='10 mm', stretch=[1,1,150]");
    assertThat(Surfaces.leastAngle(slivers)).isLessThan(0.5);
    assertThat(remeshAndCheck(slivers, 0.08, 25).area())
        .isCloseTo(slivers.area(), withinPercentage(0.3));
  }

  @Test
  void aRoughScanIsThinned() {
    Random random = new Random(3);
    Mesh scan =
        Surfaces.build("shape='dome', diameter='1 m', element-size='12 mm'")
            .map(
                p ->
                    p.plus(
                        0.003,
                        new Vec3(
                                random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                            .unit()));
    assertThat(remeshAndCheck(scan, 0.08, 20).area()).isCloseTo(Math.PI / 2, withinPercentage(2));
  }

  @Test
  void aRingKeepsItsHandleAndCloseSheetsTheirPlaces() {
    remeshAndCheck(
        Surfaces.build(
            "shape='revolve', units='m', profile=[[1,-1],[2,-2],[2,2],[1,1]], closed=true"),
        0.4,
        20);
    Mesh plates =
        remeshAndCheck(Surfaces.build("shape='biplanar', width='1 m', gap='0.1 mm'"), 0.09, 25);
    assertThat(plates.area()).isCloseTo(2, within(1e-12));
  }
}

package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireGaps;
import org.junit.jupiter.api.Test;

/** Loops on a plane, with a pitch of one unit. */
class NecksTest {
  private static final Mesh PLANE =
      new Mesh(
          Points.ofCoordinates(-50, -50, 0, 50, -50, 0, 50, 50, 0, -50, 50, 0),
          new int[] {0, 1, 2, 0, 2, 3});

  private static WirePath loop(DoubleFunction<Vec3> at) {
    return new WirePath(Points.generate(161, k -> at.apply(2 * Math.PI * (k % 160) / 160)), 0, 1);
  }

  private static WirePath circle(double x, double radius, int sense) {
    return loop(a -> new Vec3(x + radius * Math.cos(a), sense * radius * Math.sin(a), 0));
  }

  private static WirePath outline(double... xy) {
    int count = xy.length / 2;
    return new WirePath(
        Points.generate(count + 1, k -> new Vec3(xy[2 * (k % count)], xy[2 * (k % count) + 1], 0)),
        0,
        1);
  }

  private static Winding cut(WirePath... paths) {
    Winding loops = Winding.inSeries(List.of(paths), WireSection.round(1, 1));
    return Necks.cut(loops, List.of(), PLANE, 1, 1, Progress.NONE);
  }

  /** The magnetic moment for one ampere, which is what a distant point sees. */
  private static double area(List<WirePath> paths) {
    double sum = 0;
    for (WirePath path : paths) {
      for (int i = 1; i < path.points().size(); i++) {
        sum += path.points().get(i - 1).cross(path.points().get(i)).z() / 2;
      }
    }
    return sum;
  }

  private static Winding cutKeepingTheField(int loopsLeft, WirePath... paths) {
    Winding cut = cut(paths);
    assertThat(cut.paths()).hasSize(loopsLeft).allMatch(WirePath::closed);
    assertThat(WireGaps.least(cut, 1).orElseThrow().length()).isGreaterThan(1);
    assertThat(area(cut.paths())).isCloseTo(area(List.of(paths)), withinPercentage(3));
    return cut;
  }

  @Test
  void splitsADumbbellIntoMirrorImages() {
    WirePath dumbbell =
        loop(
            a ->
                new Vec3(20 * Math.cos(a), Math.sin(a) * (0.1 + 20 * Math.pow(Math.cos(a), 2)), 0));
    Winding cut = cutKeepingTheField(2, dumbbell);
    Points other = cut.paths().get(1).points();
    assertThat(cut.paths().get(0).points().stream())
        .allMatch(p -> other.stream().anyMatch(q -> q.distance(new Vec3(-p.x(), p.y(), 0)) < 1e-6));
  }

  @Test
  void mergesLoopsThatKiss() {
    cutKeepingTheField(1, circle(-10.1, 10, 1), circle(10.1, 10, 1));
  }

  @Test
  void aHorseshoeThatClosesBecomesTwoRingsOfOppositeSense() {
    WirePath horseshoe =
        outline(
            20, 0.1, 20, 20, -20, 20, -20, -20, 20, -20, 20, -0.1, 10, -0.1, 10, -10, -10, -10, -10,
            10, 10, 10, 10, 0.1);
    assertThat(cutKeepingTheField(2, horseshoe).paths())
        .extracting(WirePath::sense)
        .containsExactlyInAnyOrder(1, -1);
  }

  @Test
  void takesOffAThinFingerAndASliver() {
    WirePath fingered = outline(0, 0, 20, 0, 20, 10, 35, 10, 35, 10.3, 20, 10.3, 20, 20, 0, 20);
    WirePath sliver = outline(-30, 0, -10, 0, -10, 0.2, -30, 0.2);
    Winding cut = cutKeepingTheField(1, fingered, sliver);
    assertThat(cut.paths().get(0).points().stream()).allMatch(point -> point.x() < 22);
  }

  @Test
  void dropsRingsThatCancelAllTheWayRound() {
    WirePath other = circle(0, 30, 1);
    assertThat(cut(circle(0, 10, 1), circle(0, 9.8, -1), other).paths()).containsExactly(other);
  }

  @Test
  void leavesCrowdedTurnsSmallLoopsAndTheLastLoopAlone() {
    Stream.of(
            new WirePath[] {circle(0, 10, 1), circle(0, 10.3, 1)},
            new WirePath[] {circle(-10.1, 10, 1), circle(10.1, 10, -1)},
            new WirePath[] {circle(0, 0.45, 1), circle(0, 10, 1)},
            new WirePath[] {outline(-30, 0, -10, 0, -10, 0.2, -30, 0.2)})
        .forEach(paths -> assertThat(cut(paths).paths()).containsExactly(paths));
  }
}

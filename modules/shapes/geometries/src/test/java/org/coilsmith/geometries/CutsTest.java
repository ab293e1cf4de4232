package org.coilsmith.geometries;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutsTest {
  private static final String PLATE = "shape='plate', width='1 m', element-size='50 mm', ";

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.20001, 0.237, 0.03})
  void aWindowHasItsExactAreaAndCorners(double side) {
    Mesh mesh =
        Surfaces.build(
            PLATE
                + "cut=[{shape='box', size=['"
                + side
                + " m','0.3 m','1 m'], centre=['0.1 m','0 m','0 m']}]");
    assertThat(mesh.area()).isCloseTo(1 - 0.3 * side, within(1e-5));
    assertThat(mesh.topology().boundaryLoops()).hasSize(2);
    assertThat(Surfaces.gapToVertex(mesh, new Vec3(0.1 + side / 2, -0.15, 0))).isLessThan(1e-5);
    assertThat(Surfaces.leastAngle(mesh)).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.1, 0.01})
  void aRoundHoleKeepsToItsCircleEvenWithinOneElement(double diameter) {
    Mesh mesh =
        Surfaces.build(
            PLATE
                + "cut=[{shape='cylinder', axis='z', diameter='"
                + diameter
                + " m', centre=['13 mm','31 mm','0 mm']}]");
    List<int[]> loops = mesh.topology().boundaryLoops();
    assertThat(loops).hasSize(2);
    int[] hole = loops.stream().min(Comparator.comparingInt(loop -> loop.length)).orElseThrow();
    assertThat(hole.length).isGreaterThanOrEqualTo(8);
    assertThat(mesh.vertices().select(hole).stream())
        .allMatch(p -> Math.abs(2 * p.distance(new Vec3(0.013, 0.031, 0)) / diameter - 1) < 0.03);
    assertThat(Surfaces.leastAngle(mesh)).isGreaterThan(8);
  }

  @Test
  void shoulderSlotsLeaveTheRightArea() {
    Mesh mesh =
        Surfaces.build(
            """
        shape='cylinder', diameter='416 mm', length='800 mm', element-size='25 mm', cut=[
        {shape='box', size=['1 m','150 mm','440 mm'], centre=['0 m','0 m','400 mm']},
        {shape='box', size=['1 m','150 mm','440 mm'], centre=['0 m','0 m','-400 mm']}]""");
    assertThat(mesh.area())
        .isCloseTo(
            PI * 0.416 * 0.8 - 4 * 0.22 * 0.416 * Math.asin(75 / 208.0), withinPercentage(0.2));
    assertThat(mesh.topology().boundaryLoops()).hasSize(2);
    assertThat(mesh.vertices().stream())
        .noneMatch(p -> Math.abs(p.y()) < 0.07499 && Math.abs(p.z()) > 0.18001);
    assertThat(Surfaces.leastAngle(mesh)).isGreaterThan(20);
  }

  @Test
  void aSphereCutByAPlaneKeepsEitherCap() {
    String keys =
        "shape='sphere', diameter='2 m', cut=[{shape='half-space', normal=[0,0,1], rotate=['90 deg','0 deg','0 deg'], centre=['0 m','-0.4 m','0 m'], keep='%s'}]";
    assertThat(Surfaces.build(keys.formatted("inside")).area())
        .isCloseTo(2 * PI * 0.6, withinPercentage(1));
    assertThat(Surfaces.build(keys.formatted("outside")).area())
        .isCloseTo(2 * PI * 1.4, withinPercentage(1));
  }

  @Test
  void windowsThatTouchAtACornerAreRefused() {
    String window = "{shape='box', size=['0.2 m','0.2 m','1 m'], centre=['%1$s m','%1$s m','0 m']}";
    assertThatThrownBy(
            () ->
                Surfaces.build(
                    PLATE
                        + "cut=["
                        + window.formatted("0.1")
                        + ","
                        + window.formatted("-0.1")
                        + "]"))
        .hasMessageContaining("cut.2: this cut just touches another edge at (0, 0, 0) mm");
  }

  @Test
  void aCutThatMissesOrTakesEverythingIsRefused() {
    assertThatThrownBy(
            () ->
                Surfaces.build(
                    PLATE + "cut=[{shape='sphere', diameter='1 m', centre=['0 m','0 m','2 m']}]"))
        .hasMessageContaining("surface.cut.1: this cut removes nothing");
    assertThatThrownBy(() -> Surfaces.build(PLATE + "cut=[{shape='sphere', diameter='9 m'}]"))
        .hasMessageContaining("leaves nothing");
    assertThatThrownBy(() -> Surfaces.build(PLATE + "cut=[{shape='box', diameter='9 m'}]"))
        .hasMessageContaining("a box has no diameter");
  }
}

package org.coilsmith.export.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.ThinSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The walls that are found, against the areas that the drawings give them. */
class ThinSolidTest {
  private static final double TURN = 2 * Math.PI;
  private static final Vec3 CELL = new Vec3(10, 10, 4);

  static Stream<Arguments> parts() {
    double octagon = 16 * Math.sin(Math.PI / 8);
    Random random = new Random(1);
    Mesh helmet =
        Cad.turned(36, Cad.outline(Cad.arc(0, 0, 100, 0, 90, 12), Cad.arc(0, 0, 95, 90, 0, 9)));
    return Stream.of(
        arguments("tube", Cad.tube(96, 100, 300), TURN * 100 * 300, TURN * 96 * 300, 1),
        arguments(
            "inside out", Cad.tube(96, 100, 300).flipped(), TURN * 100 * 300, TURN * 96 * 300, 1),
        arguments("thick tube", Cad.tube(60, 100, 300), TURN * 100 * 300, TURN * 60 * 300, 1),
        arguments(
            "far from the origin",
            Cad.tube(96, 100, 300).map(p -> p.plus(new Vec3(900, 0, 500))),
            TURN * 100 * 300,
            TURN * 96 * 300,
            1),
        arguments(
            "octagon",
            Cad.turned(8, 100, -150, 100, 150, 96, 150, 96, -150),
            octagon * 100 * 300,
            octagon * 96 * 300,
            1),
        arguments(
            "rounded rims",
            Cad.turned(
                72,
                Cad.outline(Cad.arc(98, 150, 2, 0, 180, 12), Cad.arc(98, -150, 2, 180, 360, 12))),
            TURN * 100 * 302,
            TURN * 96 * 302,
            1),
        arguments(
            "chamfers",
            Cad.turned(36, 98, -150, 100, -148, 100, 148, 98, 150, 96, 150, 96, -150),
            TURN * 100 * 296,
            TURN * 96 * 300,
            1),
        arguments(
            "lips",
            Cad.turned(
                36, 105, -150, 105, -142, 100, -142, 100, 142, 105, 142, 105, 150, 96, 150, 96,
                -150),
            TURN * 100 * 284,
            TURN * 96 * 300,
            1),
        arguments(
            "flange",
            Cad.turned(36, 100, -150, 100, 144, 130, 144, 130, 150, 96, 150, 96, -150),
            TURN * (100 * 294 + 115 * 30),
            TURN * (96 * 300 + 113 * 34),
            1),
        arguments(
            "fin",
            Cad.turned(
                36, 100, -150, 100, -3, 130, -3, 130, 3, 100, 3, 100, 150, 96, 150, 96, -150),
            TURN * 100 * 294,
            TURN * 96 * 300,
            2),
        arguments(
            "step",
            Cad.turned(36, 103, -150, 103, 0, 100, 0, 100, 150, 96, 150, 96, -150),
            TURN * 101.5 * 303,
            TURN * 96 * 300,
            1),
        arguments(
            "cup",
            Cad.turned(36, 0, 0, 100, 0, 100, 200, 96, 200, 96, 4, 0, 4),
            TURN * 100 * 250,
            TURN * 96 * 244,
            1),
        arguments("helmet", helmet, TURN * 100 * 100, TURN * 95 * 95, 1),
        arguments(
            "scanned helmet",
            helmet.map(p -> p.times(1 + 0.004 * random.nextGaussian())),
            TURN * 100 * 100,
            TURN * 95 * 95,
            1),
        arguments(
            "hollow ball",
            Mesh.concat(List.of(ball(95), ball(100))),
            2 * TURN * 100 * 100,
            2 * TURN * 95 * 95,
            1),
        arguments(
            "two tubes",
            Mesh.concat(List.of(Cad.tube(96, 100, 300), Cad.tube(140, 150, 300))),
            TURN * 250 * 300,
            TURN * 236 * 300,
            2),
        arguments(
            "pocketed plate",
            Cad.milled(
                CELL,
                12,
                p ->
                    Math.abs(p.x()) < 100
                        && Math.abs(p.y()) < 100
                        && p.z() > 32
                        && p.z() < 40
                        && !(p.z() < 36 && p.x() > 0 && p.x() < 10 && p.y() > 0 && p.y() < 10)
                        && !(Math.abs(p.x() - 60) < 10 && Math.abs(p.y()) < 30)),
            200 * 200 - 20 * 60,
            200 * 200 - 20 * 60,
            1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("parts")
  void findsBothWalls(String name, Mesh part, double outer, double inner, int pieces) {
    ThinSolid solid = ThinSolid.of(part, Progress.NONE).orElseThrow();
    assertThat(solid.sheet(solid.outer()).area()).as(name).isCloseTo(outer, withinPercentage(0.8));
    assertThat(solid.sheet(solid.inner()).area()).as(name).isCloseTo(inner, withinPercentage(0.8));
    assertThat(solid.sheet(solid.outer()).topology().componentCount()).isEqualTo(pieces);
  }

  @Test
  void theOuterSideOfAPlateFacesAwayFromTheOrigin() {
    Mesh plates =
        Cad.milled(
            CELL,
            12,
            p ->
                Math.abs(p.x()) < 80 && Math.abs(p.y()) < 80 && Math.abs(Math.abs(p.z()) - 38) < 2);
    ThinSolid solid = ThinSolid.of(plates, Progress.NONE).orElseThrow();
    assertThat(solid.thickness()).isCloseTo(4, withinPercentage(1e-6));
    assertThat(solid.sheet(solid.outer()).vertices().stream().map(Vec3::z))
        .containsOnly(-40.0, 40.0);
    assertThat(solid.sheet(solid.inner()).vertices().stream().map(Vec3::z))
        .containsOnly(-36.0, 36.0);
  }

  @Test
  void closedSurfacesThatAreMeantAsSheetsAreLeftAlone() {
    assertThat(
            List.of(
                ball(100),
                Cad.turned(36, 0, -200, 100, -200, 100, 200, 0, 200),
                Cad.turned(36, 0, -2000, 50, -2000, 50, 2000, 0, 2000),
                Cad.turned(4, 0, -70, 100, -70, 100, 70, 0, 70),
                Cad.turned(36, java.util.Arrays.copyOf(Cad.arc(200, 0, 20, 0, 360, 24), 48))))
        .allMatch(mesh -> ThinSolid.of(mesh, Progress.NONE).isEmpty());
  }

  private static Mesh ball(double radius) {
    return Cad.turned(36, Cad.arc(0, 0, radius, -90, 90, 24));
  }
}

package org.coilsmith.geometries;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.MeshRepair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  /** Keys, then the exact area, the number of parts, of boundaries and of handles. */
  static Stream<Arguments> shapes() {
    return Stream.of(
        Arguments.of("shape='cylinder', diameter='1 m', length='1.5 m'", 1.5 * PI, 1, 2, 0),
        Arguments.of(
            "shape='cylinder', diameter='5 mm', length='8 mm', closed=true", PI * 52.5e-6, 1, 0, 0),
        Arguments.of("shape='cylinder', diameters=['2 m', '1 m'], length='1 m'", 4.844224, 1, 2, 0),
        Arguments.of("shape='cone', diameter='6 m', length='4 m'", 15 * PI, 1, 1, 0),
        Arguments.of(
            "shape='cone', diameter='8 m', top-diameter='2 m', length='4 m'", 25 * PI, 1, 2, 0),
        Arguments.of("shape='plate', width='2 m', length='1 m'", 2, 1, 1, 0),
        Arguments.of("shape='disc', diameter='2 m'", PI, 1, 1, 0),
        Arguments.of(
            "shape='annulus', diameter='4 m', inner-diameters=['2 m', '3 m']", 2.5 * PI, 1, 2, 0),
        Arguments.of("shape='biplanar', width='1 m', gap='0.5 m'", 2, 2, 2, 0),
        Arguments.of("shape='biplanar', diameter='2 m', gap='0.5 m', axis='y'", 2 * PI, 2, 2, 0),
        Arguments.of("shape='sphere', diameter='2 m', axis='x'", 4 * PI, 1, 0, 0),
        Arguments.of(
            "shape='dome', diameter='2 m', skirt='1 m', flange-diameter='4 m'", 7 * PI, 1, 1, 0),
        Arguments.of(
            "shape='revolve', units='m', profile=[[1,-1],[2,-1],[2,1],[1,1]], closed=true",
            18 * PI,
            1,
            0,
            1),
        Arguments.of(
            "shape='revolve', units='m', profile=[[0,1],[1,1],[1,-1],[0,-1],[0,1]]",
            6 * PI,
            1,
            0,
            0),
        Arguments.of(
            "shape='revolve', units='m', smooth=true, profile=[[0,-1],[0.7071,-0.7071],[1,0],[0.7071,0.7071],[0,1]]",
            4 * PI,
            1,
            0,
            0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void hasTheAreaAndTopologyOfItsShape(
      String keys, double area, int parts, int boundaries, int handles) {
    Mesh mesh = Surfaces.build(keys);
    assertThat(mesh.area()).isCloseTo(area, withinPercentage(0.7));
    assertThat(mesh.topology().componentCount()).isEqualTo(parts);
    assertThat(mesh.topology().boundaryLoops()).hasSize(boundaries);
    assertThat(mesh.topology().genus()).isEqualTo(handles);
    assertThat(mesh.vertexCount()).isBetween(1200, 2000);
    assertThat(Surfaces.leastAngle(mesh)).isGreaterThan(20);
    assertThat(boundaries > 0 || Surfaces.volume(mesh) > 0).isTrue();
    assertThat(
            MeshRepair.installed()
                .repair(mesh, Place.of(Path.of("generated")), Progress.NONE)
                .findings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape='cylinder', diameter='1 m', length='1.5 m'",
        "shape='sphere', diameters=['1 m', '1.3 m']",
        "shape='biplanar', width='1 m', gap='1 m'"
      })
  void trianglesHaveAllThreeMirrorSymmetries(String keys) {
    Mesh mesh = Surfaces.build(keys + ", element-size='130 mm'");
    Points centroids = Points.generate(mesh.faceCount(), mesh::centroid);
    for (Axis axis : Axis.values()) {
      assertThat(centroids.map(p -> p.plus(-2 * p.dot(axis.unit()), axis.unit())).stream())
          .allMatch(image -> centroids.stream().anyMatch(p -> p.distance(image) < 1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "y", "z"})
  void aPlateFacesAlongItsAxis(String axis) {
    Mesh mesh = Surfaces.build("shape='plate', width='2 m', length='1 m', axis='" + axis + "'");
    assertThat(mesh.normal(0).dot(Axis.of(axis).unit())).isCloseTo(1, within(1e-12));
    assertThat(mesh.vertices().bounds().size().get(axis.equals("x") ? 1 : 0)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"false, 945, 1820, 0.04916", "true, 1217, 2364, 0.06492"})
  void theBreastCupFollowsItsRecipe(boolean rim, int vertices, int faces, double area) {
    Mesh cup = Surfaces.build("shape='breast-cup', rim=" + rim);
    assertThat(cup.vertexCount()).isEqualTo(vertices);
    assertThat(cup.faceCount()).isEqualTo(faces);
    assertThat(cup.area()).isCloseTo(area, within(1e-5));
    assertThat(cup.normal(0).y()).isLessThan(-0.9);
  }

  @Test
  void placingScalesMirrorsRotatesAndMovesInThatOrder() {
    Mesh cone =
        Surfaces.build(
            "shape='cone', diameter='1 m', length='1 m', move=['1 m','0 m','0 m'], rotate=['90 deg','0 deg','0 deg'], mirror='z', scale=2");
    assertThat(Surfaces.gapToVertex(cone, new Vec3(1, 1, 0))).isLessThan(1e-12);
    assertThat(
            Surfaces.volume(
                Surfaces.build("shape='sphere', diameter='2 m', mirror='x', stretch=[1,2,3]")))
        .isCloseTo(8 * PI, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"100 mm", "73 mm"})
  void aDomeJoinsItsCylinderWhateverTheirElements(String size) {
    Mesh mesh =
        Surfaces.build(
            "shape='joined', part=[{shape='dome', diameter='1 m', element-size='100 mm'},"
                + "{shape='cylinder', diameter='1 m', length='1 m', move=['0 m','0 m','-0.5 m'], flip-normals=true, element-size='"
                + size
                + "'}]");
    assertThat(mesh.topology().boundaryLoops()).hasSize(1);
    assertThat(mesh.topology().genus()).isZero();
    assertThat(mesh.area()).isCloseTo(1.5 * PI, withinPercentage(1));
    assertThat(Surfaces.leastAngle(mesh)).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      shape='cylinder', diameter='1 m', length='1 m', element-size='0.04 mm' | more than the limit
      shape='plate', width='1 m', element-size='1 um' | more than the limit
      shape='cylinder', length='1 m' | "diameter" is missing
      shape='annulus', diameter='1 m', inner-diameter='2 m' | smaller than the outer
      shape='biplanar', gap='1 m' | either width
      shape='revolve', units='m', profile=[[1,0],[2,1],[2,0],[1,1]] | crosses itself at radius 1.5 m
      shape='revolve', units='m', profile=[[1,0],[0,1],[1,2]] | only at its two ends
      shape='joined', part=[{shape='disc', diameter='1 m'}, {shape='disc', diameter='1 m', move=['0 m','0 m','1 m']}] | do not meet
      """)
  void impossibleShapesAreRefused(String keys, String message) {
    assertThatThrownBy(() -> Surfaces.build(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

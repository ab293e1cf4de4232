package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Expression;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RegionsTest {
  @TempDir Path folder;

  private Sample sample(String region) {
    return targets("field = 'x'\nstrength = '1 mT/m'\nregion = {" + region.replace("\n", " ") + "}")
        .get(0)
        .sample();
  }

  private List<Target> targets(String keys) {
    return preview("[[target]]\n" + keys).targets();
  }

  private Scene preview(String text) {
    return new Engine()
        .preview(Designs.parse(text, folder.resolve("design.toml"), Map.of()), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"8", "40", "512", "2000"})
  void aMultipleOfEightPointsMirrorsASphereEvenly(int count) {
    List<Vec3> points =
        sample("shape='sphere', diameter='2 m', points=" + count).points().stream().toList();
    assertThat(points).hasSize(count).doesNotHaveDuplicates();
    assertThat(points.stream().map(p -> new Vec3(-p.x(), p.y(), p.z()))).isSubsetOf(points);
    assertThat(points.stream().map(p -> new Vec3(p.x(), -p.y(), -p.z()))).isSubsetOf(points);
    assertThat(points.stream().mapToDouble(p -> p.z() * p.z()).average().orElseThrow())
        .isCloseTo(1.0 / 3, within(2.0 / count));
  }

  /** Keys, and the exact volume in cubic metres. */
  static Stream<Arguments> solids() {
    return Stream.of(
        Arguments.of("shape='sphere', diameter='2 m', centre=['1 m','2 m','3 m']", 4 * Math.PI / 3),
        Arguments.of("shape='ellipsoid', size=['2 m','4 m','6 m']", 8 * Math.PI),
        Arguments.of("shape='cylinder', diameter='2 m', length='3 m', axis='y'", 3 * Math.PI),
        Arguments.of("shape='box', size=['1 m','2 m','3 m']", 6),
        Arguments.of(
            "shape='superellipsoid', size=['2 m','6 m','2 m'], exponent=1, section-exponent=2, axis='y'",
            2 * Math.PI),
        Arguments.of(
            "shape='superellipsoid', size=['2 m','2 m','2 m'], exponent=4, clip=[{normal=[1,1,0]}]",
            6.48199 / 2),
        Arguments.of(
            "shape='sphere', diameter='2 m', clip=[{at=['0 m','0 m','0.5 m'], normal=[0,0,1]}]",
            1.125 * Math.PI),
        Arguments.of(
            "shape='surface', surface={shape='revolve', units='m', profile=[[1,0],[2,0],[2,1],[1,1]], closed=true}",
            3 * Math.PI));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void aSolidIsCoveredOnItsSurfaceAndFilledInItsVolume(String keys, double volume) {
    Sample surface = sample(keys);
    Mesh outline = surface.outline().orElseThrow();
    double size = outline.vertices().bounds().diagonal();
    double spacing = Math.sqrt(outline.area() / surface.points().size());
    assertThat(surface.points().size()).isBetween(400, 620);
    assertThat(surface.points().stream())
        .allMatch(p -> outline.locator().nearest(p).distance() < 2e-3 * size);
    assertThat(outline.vertices().stream())
        .allMatch(v -> surface.points().stream().anyMatch(p -> p.distance(v) < 1.3 * spacing));
    assertThat(
            IntStream.range(0, outline.faceCount())
                .mapToDouble(f -> outline.area(f) * outline.normal(f).dot(outline.centroid(f)) / 3)
                .sum())
        .isCloseTo(volume, withinPercentage(1));
    Points inside = sample(keys + ", sampling='volume', points=4000").points();
    assertThat(inside.size()).isCloseTo(4000, withinPercentage(12));
    assertThat(inside.stream())
        .allMatch(
            p -> {
              SurfaceLocator.Hit hit = outline.locator().nearest(p);
              return hit.distance() < 2e-3 * size
                  || outline.normal(hit.face()).dot(hit.point().minus(p)) > 0;
            });
  }

  @Test
  void theInsideOfAMeshFileIsFilled() throws IOException {
    Files.writeString(
        folder.resolve("corner.off"),
        "OFF 4 4 0\n0 0 0\n90 0 0\n0 90 0\n0 0 90\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n");
    Points points =
        sample("shape='mesh', file='corner.off', units='mm', sampling='volume'").points();
    assertThat(points.stream())
        .hasSizeGreaterThan(900)
        .allMatch(p -> p.x() + p.y() + p.z() <= 0.09);
    assertThat(points.centroid().x()).isCloseTo(0.09 / 4, withinPercentage(2));
  }

  @Test
  void aUnionKeepsOnlyItsOuterSurfaceAndFillsAnOverlapOnce() {
    String union =
        "shape='union', regions=[{shape='sphere', diameter='2 m'%1$s}, {shape='sphere', diameter='2 m', centre=['0 m','0 m','1 m']%1$s}]";
    // Each sphere loses a cap of a quarter of its area, and the lens is 5/16 of a sphere's volume.
    assertThat(sample(union.formatted(", points=500")).points().size()).isCloseTo(750, within(3));
    int one = sample("shape='sphere', diameter='2 m', sampling='volume'").points().size();
    assertThat(sample(union.formatted(", sampling='volume'")).points().size())
        .isCloseTo(one * 27 / 16, withinPercentage(2));
  }

  @Test
  void aShieldsCylinderIsOnlyItsWall() {
    Scene scene = preview("[[shield]]\nregion = {shape='cylinder', diameter='2 m', length='3 m'}");
    assertThat(scene.targets().get(0).points().stream())
        .hasSizeBetween(400, 600)
        .allMatch(p -> Math.abs(Math.hypot(p.x(), p.y()) - 1) < 1e-12);
  }

  @Test
  void pointsCarryTheirWeightsAndNeedAUnit() throws IOException {
    Files.writeString(folder.resolve("p.csv"), "Weight;Z;Y;X\n2,5;3;2;1\n1;0;0;0\n");
    Sample sample = sample("shape='points', file='p.csv', units='m'");
    assertThat(sample.points().get(0)).isEqualTo(new Vec3(1, 2, 3));
    assertThat(sample.weights()).containsExactly(2.5, 1);
    assertThatThrownBy(() -> sample("shape='points', file='p.csv'"))
        .hasMessageContaining("design.toml:4")
        .hasMessageContaining("add units");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Z0 | 0 | 1
      y | 1 | y
      Z² | 2 | z^2 - (x^2 + y^2)/2
      XZ | 2 | z*x
      XY | 2 | x*y
      S2 | 2 | 2*x*y
      X2-Y2 | 2 | x^2 - y^2
      Z3 | 3 | z^3 - 1.5*z*(x^2 + y^2)
      Z2Y | 3 | y*(z^2 - (x^2 + y^2)/4)
      XYZ | 3 | x*y*z
      Y3 | 3 | 3*x^2*y - y^3
      Z4 | 4 | z^4 - 3*z^2*(x^2 + y^2) + 3/8*(x^2 + y^2)^2
      Z3X | 4 | x*z*(z^2 - 0.75*(x^2 + y^2))
      Z2(X2-Y2) | 4 | (x^2 - y^2)*(z^2 - (x^2 + y^2)/6)
      X4 | 4 | x^4 - 6*x^2*y^2 + y^4
      Z6 | 6 | (231*z^6 - 315*z^4*r^2 + 105*z^2*r^4 - 5*r^6)/16
      """)
  void shimsAreTheTextbookHarmonics(String term, int order, String formula) {
    Target shim =
        targets(
                "kind='shim'\nterm='"
                    + term
                    + "'\nstrength='2 T/m^"
                    + order
                    + "'\nregion={shape='sphere', diameter='2 m', points=30}")
            .get(0);
    assertThat(shim.wanted())
        .containsExactly(
            shim.points().stream().mapToDouble(p -> 2 * Expression.parse(formula).at(p)).toArray(),
            within(1e-12));
  }

  @Test
  void stepsRiseAlongXThenY() {
    Target steps =
        targets(
                """
        kind = 'steps'
        region = { shape = 'grid', size = ['30 mm', '30 mm', '0 mm'], count = [6, 6, 1] }
        count = [4, 4, 1]
        pitch = ['60 mm', '60 mm', '0 mm']
        first = '-7 mT'
        step = '1 mT'""")
            .get(0);
    double[] expected =
        steps.points().stream()
            .mapToDouble(
                p -> 1e-3 * (-7 + Math.floor(p.x() / 0.06 + 2) + 4 * Math.floor(p.y() / 0.06 + 2)))
            .toArray();
    assertThat(steps.wanted()).hasSize(576).containsExactly(expected, within(1e-15));
    assertThat(steps.points().bounds().max().x()).isCloseTo(0.105, within(1e-15));
  }

  @Test
  void aMapInHertzIsCancelledAboutItsMean() throws IOException {
    Files.writeString(
        folder.resolve("map.csv"),
        "x [cm],y [cm],z [cm],offset [Hz]\n1,0,0,1042.577478\n-1,0,0,957.422522\n");
    Target map = targets("kind='map'\nfile='map.csv'\ncancel=true\nremove-mean=true").get(0);
    assertThat(map.wanted()).containsExactly(new double[] {-1e-6, 1e-6}, within(1e-15));
    assertThatThrownBy(() -> targets("kind='map'\nfile='map.csv'\nfield-units='uT'"))
        .hasMessageContaining("header gives the field in Hz");
  }

  @Test
  void aVectorMapIsJudgedAgainstItsGreatestMagnitude() throws IOException {
    Files.writeString(folder.resolve("map.csv"), "0 0 0 3 0 4\n0 0 1 1 1 1\n");
    List<Target> parts =
        targets("kind='map'\nfile='map.csv'\nunits='m'\nfield-units='mT'\ncomponent='vector'");
    assertThat(parts)
        .extracting(Target::direction)
        .containsExactly(Axis.Z.unit(), Axis.X.unit(), Axis.Y.unit());
    assertThat(parts).allSatisfy(part -> assertThat(part.peak()).isCloseTo(5e-3, within(1e-15)));
  }

  @Test
  void aVectorThatNoCoilCanMakeIsPointedOut() {
    String keys =
        "[[target]]\nkind='vector'\nstrength='1 mT/m'\nregion={shape='sphere', diameter='1 m'}\nfield-z='x'\n";
    assertThat(preview(keys).findings().toString()).contains("divergence or curl");
    assertThat(preview(keys + "field-x='z'").findings()).isEmpty();
  }
}

package org.coilsmith.ide.editor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdditionsTest {
  private static final Engine ENGINE = new Engine();
  private static final String TUBE =
      "shape = \"cylinder\"\ndiameter = \"300 mm\"\nlength = \"600 mm\"\n";
  private static final String PLATES =
      "shape = \"biplanar\"\ngap = \"200 mm\"\nwidth = \"450 mm\"\n";
  private static final String TARGET =
      """
      [[target]]
      region = { shape = "sphere", diameter = "120 mm", points = 60 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      """;

  private static TomlText design(String surface) {
    return new TomlText("[[surface]]\n" + surface + "element-size = \"50 mm\"\n\n" + TARGET);
  }

  private static Design parse(TomlText toml) {
    return Designs.parse(toml.text(), Path.of("design.toml"), Map.of());
  }

  private static Scene preview(TomlText toml) {
    return ENGINE.preview(parse(toml), Progress.NONE);
  }

  private static TomlText shielded(TomlText toml) {
    return Additions.shield(toml, Axis.Z, AdditionsTest::preview).orElseThrow().toml();
  }

  private static TomlText with(TomlText toml, String shape) {
    return Additions.surface(toml, shape, Axis.Z, AdditionsTest::preview).orElseThrow().toml();
  }

  /** The least distance from some points to a surface. */
  private static double distance(Stream<Vec3> points, Mesh mesh) {
    return points
        .mapToDouble(point -> mesh.locator().nearest(point).distance())
        .min()
        .orElseThrow();
  }

  @Test
  void aTubeGetsAScreenAndABoreInRoundNumbers() {
    TomlText toml = shielded(design(TUBE));
    assertThat(toml.value(KeyPath.of("surface.2.diameter"))).isEqualTo("400 mm");
    assertThat(toml.value(KeyPath.of("surface.2.length"))).isEqualTo("700 mm");
    assertThat(toml.value(KeyPath.of("shield.1.region.diameter"))).isEqualTo("520 mm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TUBE,
        TUBE + "axis = \"y\"\nmove = [\"30 mm\", \"80 mm\", \"0 mm\"]\n",
        PLATES,
        "shape = \"plate\"\nwidth = \"450 mm\"\nmove = [\"0 mm\", \"0 mm\", \"90 mm\"]\n",
        "shape = \"dome\"\ndiameter = \"300 mm\"\nskirt = \"200 mm\"\n"
      })
  void aShieldLiesBeyondItsScreen(String surface) {
    Mesh before = preview(design(surface)).surface().orElseThrow();
    TomlText toml = shielded(design(surface));
    Scene after = preview(toml);
    Points shield = after.targets().get(1).points();
    double toScreen = distance(shield.stream(), after.surface().orElseThrow());
    assertThat(toml.keys(Additions.SURFACE)).hasSize(2);
    assertThat(toScreen).isGreaterThan(0.03);
    assertThat(distance(shield.stream(), before)).isGreaterThan(toScreen + 0.03);
    assertThat(distance(shield.stream(), after.targets().get(0).sample().outline().orElseThrow()))
        .isGreaterThan(0.1);
  }

  @Test
  void aCoilOfTwoLayersGetsNoThird() {
    assertThat(shielded(with(design(TUBE), "cylinder")).keys(Additions.SURFACE)).hasSize(2);
  }

  @Test
  void aSurfaceGoesBetweenTheCoilAndANearShield() {
    TomlText toml =
        design(TUBE)
            .append(
                Additions.SHIELD,
                Map.of(
                    "region", "{ shape = \"cylinder\", diameter = \"340 mm\", length = \"1 m\" }"));
    assertThat(with(toml, "cylinder").value(KeyPath.of("surface.2.diameter"))).isEqualTo("320 mm");
    assertThat(preview(with(toml, "sphere")).surface()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cylinder",
        "cone",
        "revolve",
        "sphere",
        "dome",
        "biplanar",
        "plate",
        "disc",
        "annulus"
      })
  void everyShapeStandsClearOfWhatIsThere(String shape) {
    for (TomlText toml : List.of(design(TUBE), design(PLATES), new TomlText(TARGET))) {
      Scene before = preview(toml);
      TomlText added = with(toml, shape);
      Mesh alone =
          preview(before.surface().isEmpty() ? added : added.remove(Additions.SURFACE.item(1)))
              .surface()
              .orElseThrow();
      Stream<Vec3> there =
          Stream.concat(
              before.targets().get(0).points().stream(),
              before.surface().stream().flatMap(mesh -> mesh.vertices().stream()));
      assertThat(distance(there, alone)).as(added.text()).isBetween(0.02, 0.25);
    }
  }
}

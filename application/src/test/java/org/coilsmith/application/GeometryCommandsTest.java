package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeometryCommandsTest {
  private static final Path TUBE =
      Invoked.ROOT.resolve(
          "modules/shapes/mesh-import/src/test/resources/written-by-others/gmsh.stl");
  private static final String DESIGN =
      """
      name = "Tube"
      [[surface]]
      shape = "mesh"
      file = "tube.stl"
      units = "m"
      element-size = "200 mm"
      [[target]]
      region = { shape = "sphere", diameter = "700 mm", points = 60 }
      field = "z"
      strength = "10 \u00b5T/m"
      tolerance = "8 %"
      [winding]
      contours = 10
      """;

  @TempDir Path folder;

  private Invoked design(String text, Object... more) throws IOException {
    Files.write(folder.resolve("tube.stl"), Files.readAllBytes(TUBE));
    Path file =
        Files.writeString(folder.resolve("tube.toml"), text, Charset.forName("windows-1252"));
    return Invoked.coilsmith(
        Stream.concat(Stream.of("design", file, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  @Test
  void meshPrintsItsCountsAsJson() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(Invoked.coilsmith("mesh", TUBE, "--units", "mm", "--json").out());
    assertThat(
            Stream.of("vertices", "faces", "components", "boundary_loops")
                .map(key -> json.get(key).asInt()))
        .containsExactly(36, 56, 1, 2);
    assertThat(json.get("area_m2").asDouble()).isCloseTo(12.336e-6, within(1e-9));
    assertThat(Invoked.coilsmith("mesh", TUBE, "--units", "kg").exit()).isEqualTo(2);
    assertThat(Invoked.coilsmith("mesh", folder.resolve("none.stl"), "--units", "m").err())
        .contains("none.stl: there is no such file");
  }

  @Test
  void vtkHoldsTheStreamFunctionOfEachVertex() throws IOException {
    assertThat(design(DESIGN, "--set", "export.formats=['vtk']").exit()).isZero();
    Sheet sheet = Runs.read(folder.resolve("out")).sheet().orElseThrow();
    List<String> lines = Files.readAllLines(folder.resolve("out/surface.vtk"));
    assertThat(lines)
        .contains(
            "POINTS " + sheet.psi().length + " double", "CELL_TYPES " + sheet.mesh().faceCount());
    assertThat(
            lines.stream()
                .skip(lines.indexOf("SCALARS psi double 1") + 2)
                .limit(sheet.psi().length)
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(sheet.psi());
    assertThat(folder.resolve("out/wires.vtk")).content().contains("SCALARS path");
  }

  @Test
  void aSizeAThousandTimesOffIsRefusedEitherWay() throws IOException {
    String asItIs = DESIGN.replace("element-size = \"200 mm\"", "");
    for (String wrong :
        List.of(
            asItIs.replace("units = \"m\"", "units = \"mm\""),
            asItIs.replace("700 mm", "0.7 mm"))) {
      Invoked result = design(wrong);
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains("tube.toml:2: surface.1", "wrong units");
      assertThat(folder.resolve("out")).doesNotExist();
    }
  }

  @Test
  void aCoarseMeshIsWarnedOfAndAFineOneIsNot() throws IOException {
    design(
        DESIGN.replace("element-size = \"200 mm\"", "").replace("700 mm", "1400 mm"),
        "--set",
        "winding.contours=30",
        "--set",
        "winding.correct=false");
    assertThat(folder.resolve("out/result.json"))
        .content()
        .contains("too coarse for its region", "too coarse for 30 contours", "Try element-size");
    design(DESIGN);
    assertThat(folder.resolve("out/result.json")).content().doesNotContain("too coarse", "sliver");
  }

  @Test
  void aPeakInASliverIsWarnedOf() throws IOException {
    // A plate of four cells, whose middle vertex all but lies on the diagonal of the first.
    Files.writeString(
        folder.resolve("plate.obj"),
        """
    v -1 -1 1
    v 0 -1 1
    v 1 -1 1
    v -1 0 1
    v -0.4999 -0.4999 1
    v 1 0 1
    v -1 1 1
    v 0 1 1
    v 1 1 1
    f 1 2 4
    f 2 5 4
    f 2 3 6 5
    f 4 5 8 7
    f 5 6 9 8
    """);
    Invoked result =
        design(
            DESIGN.replace("element-size = \"200 mm\"", "").replace("tube.stl", "plate.obj"),
            "--set",
            "target.1.field='1'",
            "--set",
            "target.1.strength=1 uT",
            "--set",
            "target.1.tolerance=90 %",
            "--set",
            "winding.correct=false");
    assertThat(result.err())
        .contains("peaks in a sliver near (-500, -500, 1000) mm", "Try element-size");
  }

  @Test
  void aSolveThatCannotFitSaysSoAndSuggestsASize() throws IOException {
    Invoked result =
        design(
            DESIGN.replaceFirst(
                "(?s)shape = \"mesh\".*?200 mm\"",
                "shape = 'cylinder'\ndiameter = '2 m'\nlength = '2 m'\nelement-size = '12 mm'"),
            "--set",
            "solver.reduce=false",
            "--set",
            "solver.symmetry=false");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err())
        .contains("too large", "element-size")
        .doesNotContain("ran out of memory");
  }

  @Test
  void validateRewritesOnlyItsSectionAndFlagsWhatIsOutside() throws IOException {
    design(DESIGN);
    Files.writeString(
        Files.createDirectory(folder.resolve("page")).resolve("tube.toml"),
        """
        title = "A tube"
        [[table]]
        columns = [{ name = "A", design = "../tube.toml" }, { name = "B", design = "../tube.toml", set = ["winding.contours=12"] }]
        rows = [{ label = "Levels", key = "wires.contours", paper = [10, 8], within = [5, 5] }]
        """);
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            "Before\n<!-- begin tube -->\nstale\n<!-- end tube -->\nAfter\n");
    assertThat(Invoked.coilsmith("validate", page).exit()).isEqualTo(3);
    assertThat(page)
        .content()
        .startsWith("Before\n")
        .endsWith("After\n")
        .contains("| Levels | 10 / 10 (0 %) | **12 / 8 (+50 %)** |")
        .doesNotContain("stale");
  }
}

package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line's contract: files, exit codes and messages. */
class DesignCommandTest {
  private static final String DESIGN =
      """
      name = "Test\\n.end <b>"

      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "50 mm"

      [[target]]
      region = { shape = "sphere", diameter = "200 mm" }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"

      [winding]
      contours = 12
      wire-diameter = "3 mm"
      """;

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out dir");
  }

  private Cli design(String text, String... settings) throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "design", Files.writeString(folder.resolve("coil.toml"), text), "--out", out()));
    Arrays.stream(settings).forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return Cli.run(arguments.toArray());
  }

  private JsonNode result() throws IOException {
    return new ObjectMapper().readTree(out().resolve("result.json").toFile());
  }

  private List<String[]> rows(String file, String header) throws IOException {
    List<String> lines = Files.readAllLines(out().resolve(file));
    assertThat(lines.get(0)).isEqualTo(header);
    return lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static Vec3 point(String[] row, int first) {
    return new Vec3(
        Double.parseDouble(row[first]),
        Double.parseDouble(row[first + 1]),
        Double.parseDouble(row[first + 2]));
  }

  @Test
  void theFiguresFollowFromTheExportedFilesInAnyLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(design(DESIGN).code()).isZero();
    } finally {
      Locale.setDefault(usual);
    }
    JsonNode wires = result().get("wires");
    assertThat(result().get("status").asText()).isEqualTo("met");
    assertThat(result().get("strength_T_per_m").asDouble()).isEqualTo(0.01);
    assertThat(result().get("sheet").fieldNames())
        .toIterable()
        .contains("power_W", "energy_J", "max_error");
    List<String[]> path = rows("wires.csv", "path,x,y,z");
    double worst = 0;
    double peak = 0;
    for (String[] target : rows("targets.csv", "x,y,z,role,target")) {
      double wanted = Double.parseDouble(target[4]);
      worst =
          Math.max(
              worst,
              Math.abs(
                  wires.get("current_A").asDouble() * quadratureField(path, point(target, 0))
                      - wanted));
      peak = Math.max(peak, Math.abs(wanted));
    }
    assertThat(wires.get("max_error").asDouble())
        .isLessThanOrEqualTo(0.05)
        .isCloseTo(worst / peak, within(1e-4));
    assertThat(rows("stream.csv", "psi"))
        .hasSize(
            (int)
                Files.readAllLines(out().resolve("surface.obj")).stream()
                    .filter(line -> line.startsWith("v "))
                    .count());
    List<String> model = Files.readAllLines(out().resolve("coil.inp"));
    assertThat(model.get(0)).isEqualTo("* Test?.end <b>");
    assertThat(model).filteredOn(line -> line.startsWith(".external")).hasSize(1);
    assertThat(model)
        .filteredOn(line -> line.startsWith(".equiv"))
        .hasSize(wires.get("loops").asInt() - 1);
  }

  /** Biot and Savart's law by Gauss quadrature, which shares nothing with the product's kernel. */
  private static double quadratureField(List<String[]> path, Vec3 at) {
    double sum = 0;
    for (int i = 1; i < path.size(); i++) {
      if (path.get(i)[0].equals(path.get(i - 1)[0])) {
        Vec3 a = point(path.get(i - 1), 1);
        Vec3 b = point(path.get(i), 1);
        for (double node : new double[] {0.5 - Math.sqrt(1.0 / 12), 0.5 + Math.sqrt(1.0 / 12)}) {
          Vec3 r = at.minus(a.towards(b, node));
          sum += 0.5e-7 * b.minus(a).cross(r).z() / Math.pow(r.norm(), 3);
        }
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tolerance =|tolerence =|coil.toml:13|did you mean \"tolerance\"",
        "\"800 mm\"|800|coil.toml:6|\"800 mm\"",
        "\"800 mm\"|800 mm|coil.toml:6|goes in quotes",
        "\"800 mm\"|\"800 mT\"|coil.toml:6|wrong kind of unit",
        "\"sphere\", diameter = \"200 mm\"|\"points\", file = \"roi.csv\", units = \"m\"|coil.toml:10|there is no file",
        "\"200 mm\"|\"420 mm\"|coil.toml:9|touches the surface",
        "\"x\"|\"x*y\"|coil.toml:12|mT/m^2",
        "\"x\"|\"x +\"|coil.toml:11|character 4",
        "\"cylinder\"|\"cylindre\"|coil.toml:4|did you mean \"cylinder\"",
        "[[target]]|[target]|coil.toml:9|double brackets",
        "name =|format = 2 #|coil.toml:1|newer Coilsmith"
      })
  void badInputGetsOneMessageAndNoFiles(String right, String wrong, String place, String advice)
      throws IOException {
    Cli cli = design(DESIGN.replace(right, wrong));
    assertThat(cli.code()).isEqualTo(2);
    assertThat(cli.err()).hasLineCount(1).contains(place, advice);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "least-squares"})
  void anUnreachableToleranceWritesTheBestAndSaysWhatWouldHelp(String method) throws IOException {
    Cli cli =
        design(
            DESIGN,
            "target.1.tolerance=0.001 %",
            "surface.1.length=300 mm",
            "solver.method=" + method);
    assertThat(cli.code()).isEqualTo(3);
    assertThat(cli.err())
        .contains("missed: The field error at target.1", "--set \"target.1.tolerance=");
    assertThat(result().get("status").asText()).isEqualTo("missed");
  }

  @Test
  void wiresThatOverlapAreMissedOnlyWhenWiresAreJudged() throws IOException {
    Cli cli = design(DESIGN, "winding.wire-diameter=40 mm");
    assertThat(cli.code()).isEqualTo(3);
    assertThat(cli.err()).contains("spacing of the wires");
    assertThat(design(DESIGN, "winding.wire-diameter=40 mm", "solver.judge=sheet").code()).isZero();
  }

  @Test
  void aFailedRunLeavesTheEarlierOneWhole() throws IOException {
    design(DESIGN);
    String before = Files.readString(out().resolve("wires.csv"));
    Files.delete(out().resolve("coil.inp"));
    Files.createDirectory(out().resolve("coil.inp"));
    assertThat(design(DESIGN, "winding.contours=14").code()).isEqualTo(2);
    assertThat(out().resolve("wires.csv")).hasContent(before);
    assertThat(out().toFile().list())
        .noneMatch(name -> name.startsWith(".") && !name.equals(".coilsmith-files"));
  }

  @Test
  void overridesNameTheirOwnMistakes() throws IOException {
    assertThat(design(DESIGN, "target.3.tolerance=1 %").err()).contains("--set", "from 1 to 1");
    assertThat(design(DESIGN, "winding.contuors=3").err()).contains("--set", "\"contours\"");
    assertThat(Cli.run("design").code()).isEqualTo(2);
    assertThat(Cli.run("--help").out()).contains("design", "mesh");
  }

  @ParameterizedTest
  @CsvSource({"5, z, x", "1000, z, z", "30, x, z", "30, y, x"})
  void defaultsHoldAtAnySizeAndForAnyB0(double millimetres, String axis, String field)
      throws IOException {
    String text =
        String.format(
            Locale.ROOT,
            """
            magnet.axis = "%s"
            surface = [{ shape = "cylinder", diameter = "%f mm", length = "%f mm" }]
            target = [{ region = { shape = "sphere", diameter = "%f mm" }, field = "%s", strength = "10 mT/m", tolerance = "3 %%" }]
            """,
            axis,
            millimetres,
            2 * millimetres,
            millimetres / 2,
            field);
    assertThat(design(text).code()).isZero();
    assertThat(result().get("component").asText()).isEqualTo(axis);
  }
}

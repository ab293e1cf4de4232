package org.coilsmith.application.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what each release stored, and holds it against the plain files written beside it. */
class StoredWorkTest {
  static final List<String> DESIGNS = List.of("joined", "iron", "channels");

  @TempDir Path work;

  static Stream<Arguments> runs() throws IOException {
    return Release.all().stream()
        .flatMap(release -> DESIGNS.stream().map(name -> Arguments.of(release, name)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunOpensWhole(Release release, String name) throws IOException {
    Path folder = release.copyTo(work).resolve("project/runs/" + name + "/001");
    Run run = Runs.read(folder);

    JsonNode result = new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    assertThat(run.status()).isEqualTo(result.get("status").asText());
    assertThat(run.findings())
        .hasSize(
            new ObjectMapper()
                .readTree(folder.resolve("run.json").toFile())
                .get("findings")
                .size());
    assertThat(run.findings(Figure.class))
        .isNotEmpty()
        .allSatisfy(
            figure ->
                assertThat(figure.value())
                    .as(figure.key())
                    .isEqualTo(
                        (figure.block().isEmpty() ? result : result.get(figure.block()))
                            .get(figure.name())
                            .asDouble()));

    assertPathsAre(run.wires(), folder.resolve("wires.csv"));
    assertThat(run.joined().isPresent()).isEqualTo(name.equals("joined"));
    if (run.joined().isPresent()) {
      assertPathsAre(run.built(), folder.resolve("winding.csv"));
    }
    assertThat(run.wires().winding().channelCount()).isEqualTo(name.equals("channels") ? 2 : 1);
    assertThat(run.sheet().isEmpty()).isEqualTo(name.equals("channels"));
    if (run.sheet().isPresent()) {
      assertThat(run.sheet().get().psi())
          .containsExactly(column(folder.resolve("stream.csv"), "psi"), within(1e-6));
    }
    assertThat(run.targets().stream().mapToInt(target -> target.points().size()).sum())
        .isEqualTo(rows(folder.resolve("targets.csv")).size());
  }

  /** The field needs the stored design, since its iron is meshed and solved again. */
  @ParameterizedTest
  @MethodSource("runs")
  void aRunStillMakesItsFieldAndIsNotStale(Release release, String name) throws IOException {
    Path project = release.copyTo(work).resolve("project");
    Run run = Runs.read(project.resolve("runs/" + name + "/001"));
    assertThat(run.inputs())
        .isEqualTo(Designs.inputs(Designs.read(project.resolve(name + ".toml"))));
    assertThat(run.design().name()).isEqualTo(run.name());

    Target target = run.targets().get(0);
    Coil wires = run.wires();
    double[] made =
        wires.fieldPerAmpere(target.points(), Progress.NONE).stream()
            .mapToDouble(field -> field.dot(target.direction()) * wires.drive().current())
            .toArray();
    // Iron may be meshed otherwise today. Without it the error would be far greater.
    assertThat(target.error(made, wires.drive().offset()))
        .isCloseTo(run.value("wires.max_error"), within(name.equals("iron") ? 0.02 : 1e-4));
    assertThat(wires.inductance(Progress.NONE))
        .isCloseTo(run.value("wires.inductance_H"), withinPercentage(3));
    assertThat(target.field().orElseThrow().applyAsDouble(new Vec3(0, 0, 0.01)))
        .isCloseTo(1e-4, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void aStudyOpensAndResumesWithoutSolving(Release release) throws IOException {
    Path project = release.copyTo(work).resolve("project");
    Path results = project.resolve("strength.results");
    double[] powers = column(results.resolve("sweep.csv"), "wires.power_W");
    StudyTable stored = Study.stored(results).orElseThrow();
    assertThat(stored.count(StudyRow.Status.MET)).isEqualTo(2);
    for (int k = 0; k < powers.length; k++) {
      StudyRow row = stored.rows().get(k);
      assertThat(row.value("wires.power_W"))
          .isCloseTo(powers[k], withinPercentage(1e-4))
          .isEqualTo(Runs.read(row.folder().orElseThrow()).value("wires.power_W"));
    }

    Path point = stored.rows().get(0).folder().orElseThrow().resolve("run.json");
    Object written = Files.getLastModifiedTime(point);
    StudyTable resumed =
        Study.read(project.resolve("strength.study"))
            .run(results, false, Progress.NONE, unused -> {});
    assertThat(resumed.rows()).isEqualTo(stored.rows());
    assertThat(Files.getLastModifiedTime(point)).isEqualTo(written);
  }

  @ParameterizedTest
  @MethodSource("org.coilsmith.application.release.Release#all")
  void itsFoldersAreStillOursToReplace(Release release) throws IOException {
    Path project = release.copyTo(work).resolve("project");
    Path run = project.resolve("runs/joined/001");
    Path results = project.resolve("strength.results");
    List<Path> mine =
        List.of(run.resolve("notes.csv"), run.resolve("report.html"), results.resolve("best.json"));
    for (Path file : mine) {
      Files.writeString(file, "mine");
    }
    Files.createDirectories(run.resolve(".writing-4815162342108/inputs"));

    Outputs.run(project, "design ./channels.toml --out ./runs/joined/001");
    assertThat(Runs.read(run).wires().winding().channelCount()).isEqualTo(2);
    assertThat(run.toFile().list())
        .doesNotContain("winding.csv", "lobes.csv", "surface.obj", ".writing-4815162342108");
    assertThat(run.resolve("inputs").toFile().list()).containsExactly("design.toml");

    Outputs.run(
        project, "sweep ./strength.study --vary target.1.strength=5mT/m --out ./strength.results");
    assertThat(rows(results.resolve("sweep.csv"))).hasSize(1);
    assertThat(mine).allSatisfy(file -> assertThat(file).hasContent("mine"));
  }

  private static void assertPathsAre(Coil coil, Path file) throws IOException {
    assertThat(
            coil.winding().paths().stream()
                .flatMap(path -> path.points().stream())
                .mapToDouble(point -> point.x() + 2 * point.y() + 3 * point.z())
                .sorted()
                .toArray())
        .containsExactly(
            rows(file).stream()
                .mapToDouble(row -> number(row, "x") + 2 * number(row, "y") + 3 * number(row, "z"))
                .sorted()
                .toArray(),
            within(1e-6));
  }

  private static double[] column(Path file, String name) throws IOException {
    return rows(file).stream().mapToDouble(row -> number(row, name)).toArray();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    try (CSVParser table = Outputs.csv(file)) {
      return table.getRecords();
    }
  }
}

package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleStudiesTest {
  private static final Path STUDIES = Invoked.ROOT.resolve("docs/examples/studies");

  @Test
  void everyExampleIsValidAndDrawsAChart() throws IOException {
    try (Stream<Path> files = Files.list(STUDIES)) {
      assertThat(files.filter(file -> file.toString().endsWith(".study")).map(Study::read))
          .isNotEmpty()
          .allSatisfy(Study::check)
          .allMatch(study -> !study.charts().isEmpty());
    }
  }

  @Test
  void meritRisesWithTheErrorAsInPooleAndBowtell(@TempDir Path out) {
    List<StudyRow> rows =
        run(
            "poole-figure-7",
            out,
            "--vary=design=../poole-head-x.toml",
            "--vary=solver.alpha=1e-7,2e-6,2e-5",
            "--set=surface.1.element-size=45 mm",
            "--set=surface.2.element-size=70 mm");
    assertThat(rows)
        .extracting(row -> row.value("sheet.max_error"))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(rows)
        .extracting(row -> row.value("sheet.figure_of_merit"))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void lengthWinsOnResistanceAndPowerOnInductanceAsInSanchezLopez(@TempDir Path out) {
    List<StudyRow> rows =
        run(
            "lopez-figures-3-and-4",
            out,
            "--vary=objective.1.norm=euclidean",
            "--vary=objective.2.weight=0.001,0.999",
            "--with=objective.1.weight=0.999,0.001",
            "--set=surface.1.element-size=40 mm");
    assertThat(rows.get(0).value("wires.figure_of_merit_resistive"))
        .isGreaterThan(rows.get(1).value("wires.figure_of_merit_resistive"));
    assertThat(rows.get(0).value("wires.figure_of_merit"))
        .isLessThan(rows.get(1).value("wires.figure_of_merit"));
    assertThat(out.resolve("chart-4.svg")).isNotEmptyFile();
  }

  private static List<StudyRow> run(String name, Path out, String... flags) {
    Invoked result =
        Invoked.coilsmith(
            Stream.concat(
                    Stream.of("sweep", STUDIES.resolve(name + ".study"), "--out", out),
                    Stream.of(flags))
                .toArray());
    assertThat(result.exit()).as(result.err()).isZero();
    return Study.stored(out).orElseThrow().rows();
  }
}

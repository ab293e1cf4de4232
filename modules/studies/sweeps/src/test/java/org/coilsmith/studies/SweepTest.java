package org.coilsmith.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.result.Run;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String TOLERANCES =
      """
      [[vary]]
      key = "target.1.tolerance"
      from = "2 %"
      to = "7 %"
      count = 6
      [executor]
      workers = 1
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void reset() {
    Spy.BASES.clear();
    out = folder.resolve("it's \"out\"");
  }

  @Test
  void aGridHasTheFiguresOfSingleRuns() throws IOException {
    Path design = Fixtures.design(folder);
    Fixtures.Result result =
        Fixtures.run(
            "sweep",
            design,
            "--vary",
            "target.1.tolerance=5%,6%",
            "--vary",
            "surface.1.length=600mm..0.8m:2",
            "--set",
            "winding.contours=8",
            "--out",
            out);
    assertThat(result.code()).as(result.err()).isZero();
    List<Map<String, String>> rows = Fixtures.csv(out);
    assertThat(rows)
        .extracting(
            row ->
                row.get("target.1.tolerance")
                    + " "
                    + row.get("surface.1.length")
                    + " "
                    + row.get("status"))
        .containsExactly("5% 600 mm met", "5% 800 mm met", "6% 600 mm met", "6% 800 mm met");
    Run single =
        new Engine()
            .solve(
                Designs.read(
                    design,
                    Map.of(
                        "target.1.tolerance",
                        "6 %",
                        "surface.1.length",
                        "600 mm",
                        "winding.contours",
                        "8")),
                Progress.NONE);
    assertThat(Double.parseDouble(rows.get(2).get("wires.inductance_H")))
        .isCloseTo(single.value("wires.inductance_H"), withinPercentage(1e-7));
    assertThat(Runs.read(out.resolve(rows.get(2).get("folder"))).inputs())
        .containsEntry("surface.1.length", "600 mm");
  }

  @Test
  void pointsOfOneGeometryShareItsOperatorsWhateverTheirOrder() throws IOException {
    Study study =
        Fixtures.study(
            folder,
            "[[vary]]\nkey = 'target.1.tolerance'\nvalues = ['3 %', '6 %']\n[[vary]]\nkey = 'surface.1.length'\nfrom = '700 mm'\nto = '800 mm'\ncount = 8");
    Set<CurrentBasis> held = Collections.newSetFromMap(new IdentityHashMap<>());
    study.run(
        out, false, Progress.NONE, table -> Spy.BASES.forEach(basis -> held.add(basis.get())));
    assertThat(Spy.BASES).hasSize(16);
    assertThat(held).hasSize(8);
  }

  @Test
  void aLongSweepLetsGoOfOldOperators() throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    Study study =
        Fixtures.study(
            folder,
            "[executor]\nworkers = 1\n[[vary]]\nkey = 'surface.1.length'\nfrom = '700 mm'\nto = '800 mm'\ncount = "
                + (cores + 14));
    long[] alive = {-1};
    study.run(
        out,
        false,
        Progress.NONE,
        table -> {
          if (table.count(StudyRow.Status.WAITING) == 1) {
            System.gc();
            alive[0] = Spy.alive();
          }
        });
    assertThat(alive[0]).isBetween(1L, cores + 6L);
  }

  @Test
  void failedPointsAreRowsWithTheirReasons() throws IOException {
    Fixtures.Result result =
        Fixtures.run(
            "sweep",
            Fixtures.design(folder),
            "--vary",
            "winding.contours=6,0,6",
            "--with",
            "name=fine,=1+1,crash",
            "--out",
            out);
    assertThat(result.code()).isEqualTo(Terminal.MISSED);
    List<Map<String, String>> rows = Fixtures.csv(out);
    assertThat(rows)
        .extracting(row -> row.get("status"))
        .containsExactly("met", "failed", "failed");
    assertThat(rows.get(1).get("reason"))
        .startsWith("winding.contours: the value must be at least 1");
    assertThat(rows.get(1).get("name")).isEqualTo("'=1+1");
    assertThat(rows.get(2).get("reason")).contains("planted");
    assertThat(Study.stored(out).orElseThrow().rows())
        .extracting(StudyRow::reason)
        .containsExactlyElementsOf(rows.stream().map(row -> row.get("reason")).toList());
  }

  @Test
  void aFailedPointIsSolvedAgainOnlyOnRequest() throws IOException {
    Study study = Fixtures.study(folder, "[[vary]]\nkey = 'name'\nvalues = ['crash']");
    study.run(out, false, Progress.NONE, table -> {});
    study.run(out, false, Progress.NONE, table -> {});
    assertThat(Spy.BASES).hasSize(1);
    study.run(out, true, Progress.NONE, table -> {});
    assertThat(Spy.BASES).hasSize(2);
  }

  @Test
  void aStoppedSweepResumesWithoutRedoingOrLosingAPoint() throws IOException {
    Study study = Fixtures.study(folder, TOLERANCES);
    AtomicInteger met = new AtomicInteger();
    Progress stopsAtTwo =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return met.get() == 2;
          }
        };
    assertThatThrownBy(
            () ->
                study.run(
                    out, false, stopsAtTwo, table -> met.set(table.count(StudyRow.Status.MET))))
        .isInstanceOf(CancellationException.class);
    assertThat(Fixtures.csv(out)).hasSize(2);
    assertThat(Study.stored(out).orElseThrow().count(StudyRow.Status.WAITING)).isEqualTo(4);
    Files.delete(out.resolve("sweep.csv"));
    StudyTable table = study.run(out, false, Progress.NONE, unused -> {});
    assertThat(Spy.BASES).hasSize(6);
    assertThat(Fixtures.csv(out)).hasSize(6);
    assertThat(Study.stored(out)).contains(table);

    Files.writeString(
        table.rows().get(0).folder().orElseThrow().resolve("point.json"), "{\"status\": \"me");
    assertThat(study.run(out, false, Progress.NONE, unused -> {}).count(StudyRow.Status.MET))
        .isEqualTo(6);
    assertThat(Spy.BASES).hasSize(7);
  }

  @Test
  void aChangedDesignIsSolvedAgainButACommentIsNot() throws IOException {
    Study study =
        Fixtures.study(folder, "[[vary]]\nkey = 'winding.correct'\nvalues = [true, false]");
    study.run(out, false, Progress.NONE, table -> {});
    Files.writeString(folder.resolve("coil.toml"), "# A remark\n" + Fixtures.DESIGN);
    study.run(out, false, Progress.NONE, table -> {});
    assertThat(Spy.BASES).hasSize(2);
    Files.writeString(folder.resolve("coil.toml"), Fixtures.DESIGN.replace("5 %", "4 %"));
    assertThat(
            study
                .run(out, false, Progress.NONE, table -> {})
                .rows()
                .get(0)
                .value("sheet.max_error"))
        .isLessThan(0.0401);
    assertThat(Spy.BASES).hasSize(4);
  }

  @Test
  void anInputThatChangesMidwayDoesNotReachTheRunningStudy() throws IOException {
    Path points =
        Files.writeString(folder.resolve("roi.csv"), "x,y,z\n50,0,0\n-50,0,0\n0,0,50\n30,30,30\n");
    Study study =
        Fixtures.study(
            folder,
            "[[set]]\nkey = 'target.1.region'\nvalue = { shape = 'points', file = 'roi.csv', units = 'mm' }\n"
                + TOLERANCES);
    StudyTable table =
        study.run(
            out,
            false,
            Progress.NONE,
            now -> {
              if (now.count(StudyRow.Status.MET) == 1) {
                assertThat(points.toFile().delete()).isTrue();
              }
            });
    assertThat(table.count(StudyRow.Status.MET)).isEqualTo(6);
  }

  @Test
  void twoStudiesCannotShareAFolderAtOnce() throws IOException {
    Study study = Fixtures.study(folder, "[[vary]]\nkey = 'winding.contours'\nvalues = [6]");
    study.run(
        out,
        false,
        Progress.NONE,
        table ->
            assertThatThrownBy(() -> study.run(out, false, Progress.NONE, unused -> {}))
                .hasMessageContaining("another study is running"));
    assertThat(Spy.BASES).hasSize(1);
  }

  @Test
  void chartsShowCurvesDerivedFiguresAndTheFront() throws Exception {
    StudyTable table =
        Fixtures.study(
                folder,
                """
        name = "<b>&"
        [[vary]]
        key = "surface.1.diameter"
        values = ["400 mm", "500 mm"]
        [[vary]]
        key = "target.1.tolerance"
        values = ["2 %", "4 %", "8 %"]
        [[chart]]
        x = "sheet.max_error"
        y = "sheet.figure_of_merit"
        log-x = true
        [[chart]]
        x = "target.1.tolerance"
        y = "wires.current_A^2 * wires.resistance_ohm"
        """)
            .run(out, false, Progress.NONE, unused -> {});
    Chart merit = table.charts().get(0);
    assertThat(table.curves(merit).keySet()).containsExactly("400 mm", "500 mm");
    assertThat(table.front(merit))
        .containsAll(table.rows().subList(0, 3))
        .doesNotContain(table.rows().get(4));
    StudyRow row = table.rows().get(0);
    assertThat(row.value(table.charts().get(1).y()))
        .isCloseTo(row.value("wires.power_W"), withinPercentage(1e-9));
    var svg =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Files.newInputStream(out.resolve("chart-2.svg")));
    assertThat(svg.getElementsByTagName("title").getLength()).isEqualTo(6);
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<b>&");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary | target.1.tolerence=2%,3% | --vary: target.1.tolerence: unknown key",
        "--vary | winding.contours | expected KEY=VALUE",
        "--vary | winding.contours=4,,6 | has an empty value",
        "--vary | target.1.tolerance=1%..3mm:4 | different kinds of unit",
        "--vary | target.1.tolerance=0%..3%:4:log | cannot reach or cross zero",
        "--vary | target.1.tolerance=1%..3%:99999999 | at most 10000",
        "--with | winding.contours=4,6 | no key before this one",
        "--set | winding.contours=4 | nothing is varied",
      })
  void badFlagsWriteNothing(String flag, String value, String message) throws IOException {
    Fixtures.Result result =
        Fixtures.run("sweep", Fixtures.design(folder), flag, value, "--out", out);
    assertThat(result.code()).isEqualTo(Terminal.BAD_INPUT);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void aFaultInAStudyFileNamesItsLine() throws IOException {
    Study study = Fixtures.study(folder, "[[vary]]\nkey = 'winding.contour'\nvalues = [4]");
    assertThatThrownBy(study::check)
        .hasMessageContaining("test.study:3: winding.contour: unknown key");
  }

  @Test
  void rangesOfWholeKeysAreRoundedAndFlagsReplaceTheFilesValues() throws IOException {
    Fixtures.design(folder);
    Path file =
        Files.writeString(
            folder.resolve("a.study"),
            "design = 'coil.toml'\n[[vary]]\nkey = 'winding.contours'\nvalues = [20]");
    assertThat(
            Fixtures.run(
                    "sweep",
                    file,
                    "--vary",
                    "winding.contours=4..6:5",
                    "--workers",
                    "1",
                    "--out",
                    out)
                .code())
        .isZero();
    assertThat(Fixtures.csv(out))
        .extracting(row -> row.get("winding.contours"))
        .containsExactly("4", "5", "6");
  }

  @Test
  void aStatusHasItsCaveats() throws IOException {
    Fixtures.Result result =
        Fixtures.run(
            "sweep",
            Fixtures.design(folder),
            "--vary",
            "solver.judge=sheet,wires",
            "--set",
            "winding.correct=false",
            "--out",
            out);
    List<Map<String, String>> rows = Fixtures.csv(out);
    assertThat(rows.get(0).get("caveats")).startsWith("Only the continuous current is judged");
    assertThat(rows.get(0).get("reason")).isEmpty();
    assertThat(rows.get(1).get("caveats")).isEmpty();
    assertThat(result.out()).contains("But, for solver.judge = sheet: Only the continuous");
  }
}

package org.coilsmith.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.result.Figure;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.studies.store.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  @TempDir Path folder;

  /** The least of the bowl is at a = 3, b = 2; and with a + b at most 3, at a = 2, b = 1. */
  @ParameterizedTest
  @CsvSource({
    "auto, 99, 3, 2, 0.02",
    "nelder-mead, 99, 3, 2, 0.05",
    "cma-es, 99, 3, 2, 0.2",
    "auto, 3, 2, 1, 0.05",
    "cma-es, 3, 2, 1, 0.3"
  })
  void findsAKnownOptimum(String method, double most, double a, double b, double tolerance)
      throws IOException {
    String limit = most < 99 ? "[[search.limit]]\nfigure = 'sum'\nmax = " + most : "";
    Plan plan =
        (Plan)
            Fixtures.study(
                folder,
                """
        [[vary]]
        key = "a"
        from = 0
        to = 10
        [[vary]]
        key = "b"
        from = 0.1
        to = 10
        log = true
        [search]
        minimise = "bowl"
        max-runs = 150
        method = "%s"
        %s
        """
                    .formatted(method, limit));
    List<StudyRow> rows =
        new ArrayList<>(plan.strategy().firstPoints().stream().map(SearchTest::bowl).toList());
    plan.strategy()
        .proceed(
            List.copyOf(rows),
            point -> {
              rows.add(bowl(point));
              return bowl(point);
            });
    StudyRow best = plan.strategy().goal().orElseThrow().best(rows).orElseThrow();
    assertThat(rows.size()).isLessThanOrEqualTo(150);
    assertThat(best.value("sum")).isLessThanOrEqualTo(most);
    assertThat(best.value("a")).isCloseTo(a, within(tolerance));
    assertThat(best.value("b")).isCloseTo(b, within(tolerance));
  }

  @Test
  void findsTheBestCoilWithinALimitAndResumesWithoutSolving() throws IOException {
    Path out = folder.resolve("out");
    Object[] words = {
      "sweep",
      Fixtures.design(folder),
      "--vary",
      "target.1.tolerance=1%..10%",
      "--maximise",
      "sheet.figure_of_merit",
      "--limit",
      "sheet.max_error<=4 %",
      "--max-runs",
      "16",
      "--out",
      out
    };
    Fixtures.Result result = Fixtures.run(words);
    assertThat(result.code()).as(result.err()).isZero();
    StudyTable table = Study.stored(out).orElseThrow();
    assertThat(table.best().orElseThrow().value("target.1.tolerance")).isBetween(0.039, 0.0402);
    assertThat(out.resolve("best.json"))
        .content()
        .contains(table.best().orElseThrow().values().get("target.1.tolerance"));
    Spy.BASES.clear();
    assertThat(Fixtures.run(words).out()).isEqualTo(result.out());
    assertThat(Spy.BASES).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wires.inductance<=1 uH | 2 | did you mean \"wires.inductance_H\"",
        "wires.inductance_H<=1 mm | 2 | wrong kind of unit",
        "wires.inductance_H<=1 nH | 3 | no point met"
      })
  void explainsLimitsThatCannotWork(String limit, int code, String message) throws IOException {
    Fixtures.Result result =
        Fixtures.run(
            "sweep",
            Fixtures.design(folder),
            "--vary",
            "target.1.tolerance=1%..10%",
            "--minimise",
            "wires.power_W",
            "--limit",
            limit,
            "--max-runs",
            "5",
            "--out",
            folder.resolve("out"));
    assertThat(result.err()).contains(message);
    assertThat(result.code()).isEqualTo(code);
  }

  private static StudyRow bowl(Map<String, String> point) {
    double a = Double.parseDouble(point.get("a"));
    double b = Double.parseDouble(point.get("b"));
    List<Figure> figures =
        List.of(
            Figure.of("bowl", "Bowl", 1e-6 * (5 + Math.pow(a - 3, 2) + Math.pow(b - 2, 2)), "H"),
            Figure.of("sum", "Sum", a + b, ""));
    Stored result =
        a > 7
            ? Stored.failure("too far", false)
            : new Stored(StudyRow.Status.MET, "", false, figures);
    return Rows.of(point, Optional.of(result), Optional.of(Path.of("run")), List.of());
  }
}

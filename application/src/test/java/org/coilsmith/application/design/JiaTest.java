package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The coils of Jia et al. against the paper and a recomputation. */
class JiaTest {
  private static final Engine ENGINE = new Engine();
  private static final Path EXAMPLES = Cli.ROOT.resolve("docs/examples");
  @TempDir static Path folder;

  @BeforeAll
  static void thinOutThePoints() throws IOException {
    List<String> lines = Files.readAllLines(EXAMPLES.resolve("jia-roi.csv"));
    // Without its signs, a line stands for its mirror image in z too.
    Predicate<String> kept =
        line -> new SplittableRandom(line.replace("-", "").hashCode()).nextInt(4) == 0;
    Files.write(
        folder.resolve("roi.csv"),
        Stream.concat(lines.stream().limit(1), lines.stream().skip(1).filter(kept)).toList());
  }

  /** A quarter of the points is quicker, and moves beta_P by up to 5 %. */
  private static Run breast(String name, boolean allPoints) {
    Path points = allPoints ? EXAMPLES.resolve("jia-roi.csv") : folder.resolve("roi.csv");
    // Smoothing matters only where the wires are judged.
    Map<String, String> changes =
        Map.of(
            "target.1.region.file",
            points.toString(),
            "winding.smooth",
            String.valueOf(name.endsWith("spacing")));
    Run run = ENGINE.solve(Designs.read(EXAMPLES.resolve(name + ".toml"), changes), Progress.NONE);
    assertThat(run.findings(Check.class)).allMatch(Check::met);
    return run;
  }

  @Test
  void uniformSlicesReachOneTeslaPerMetreAtAbout170Amperes() {
    Run run = breast("jia-cup-uniform", true);

    assertThat(run.value("sheet.beta_P")).isCloseTo(0.0174, withinPercentage(5));
    assertThat(run.value("sheet.nu_rms")).isBetween(0.042, 0.04288);
    assertThat(run.value("sheet.min_spacing_m")).isCloseTo(2.5e-3, withinPercentage(4));
    assertThat(run.value("sheet.slice_current_A")).isCloseTo(170, withinPercentage(5));
    assertThat(run.value("wires.slice_current_A")).isCloseTo(170, withinPercentage(5));

    // Stejskal and Tanner, for 10 ms pulses 20 ms apart, in the third slice.
    DataTable slices = table(run, "slices");
    double gradient = slices.columns().get(2).values()[2] * run.value("wires.current_A");
    double expected = 1e-6 * Math.pow(2.675e8 * gradient * 0.01, 2) * (0.02 - 0.01 / 3);
    assertThat(
            Arrays.stream(table(run, "b-value-03").columns().get(2).values())
                .average()
                .orElseThrow())
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void alphaIsSearchedForTheWireWidth() {
    Run run = breast("jia-cup-free", false);

    assertThat(run.value("sheet.beta_P")).isCloseTo(0.026, withinPercentage(3));
    assertThat(run.value("sheet.min_spacing_m")).isBetween(2.5e-3, 2.52e-3);
    assertThat(run.value("solver.alpha_J")).isPositive();
  }

  @Test
  void anotherOptimumBeatsThePapers() {
    Run run = breast("jia-cup-best", false);

    assertThat(run.value("sheet.beta_P")).isGreaterThan(1.2 * 0.0174);
    assertThat(run.value("sheet.min_spacing_m")).isGreaterThanOrEqualTo(2.5e-3);
    double[] merits = table(run, "optima").columns().get(2).values();
    assertThat(merits).hasSize(2);
    assertThat(merits[1]).as("the paper's coil").isCloseTo(0.0174, withinPercentage(8));
  }

  /** Without the limit, the extremes lie too close together for 26 such wires to pass between. */
  @Test
  void aTrueBoundOnTheSpacingMovesTheExtremesApart() {
    Run run = breast("jia-cup-spacing", false);

    assertThat(run.value("wires.min_spacing_m")).isGreaterThanOrEqualTo(2.5e-3);
    assertThat(run.value("sheet.beta_P")).as("beside the p-norm's").isGreaterThan(0.0168);
  }

  @ParameterizedTest
  @CsvSource({"jia-micro, 1.35, 1.5", "jia-micro-minimax, 1.6, 1.8"})
  void theMicroCoilsWiresSpreadOut(String name, double least, double most) {
    Run run = ENGINE.solve(Designs.read(EXAMPLES.resolve(name + ".toml")), Progress.NONE);

    assertThat(run.met()).isTrue();
    assertThat(run.value("solver.spacing_gain")).isBetween(least, most);
  }

  private static DataTable table(Run run, String id) {
    return run.findings(DataTable.class).stream()
        .filter(table -> table.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}

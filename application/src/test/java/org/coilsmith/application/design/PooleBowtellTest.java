package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slotted and head coils, against the paper and against an independent recomputation. */
class PooleBowtellTest {
  private static final Engine ENGINE = new Engine();

  private static Run solve(String coil, String field, int contours, String... settings) {
    boolean head = coil.equals("head");
    String text =
        String.format(
                Locale.ROOT,
                """
            surface = [{ shape = "mesh", file = "%s.obj", units = "m" }]
            target = [{ region = { shape = "points", file = "%s.csv", units = "m" }, field = "%s", strength = "1 T/m", tolerance = "5 %%" }]
            constraint = [{ kind = "torque" }]
            winding = { contours = %d, wire-diameter = "3 mm" }
            solver.method = "least-squares"
            """,
                head ? "head" : "slotted_" + field,
                head ? "head_surface587" : "slotted_surface93",
                field,
                contours)
            + (head
                ? "shield = [{ region = { shape = \"points\", file = \"head_ros504.csv\", units = \"m\" } }]"
                : "");
    Map<String, String> overrides = new LinkedHashMap<>();
    Arrays.stream(settings)
        .map(setting -> setting.split("="))
        .forEach(pair -> overrides.put(pair[0], pair[1]));
    return ENGINE.solve(
        Designs.parse(text, Cli.ROOT.resolve("modules/core/fixtures/data/coil.toml"), overrides),
        Progress.NONE);
  }

  /**
   * The recomputed alpha, efficiency (uT/m/A), inductances (uH), figure of merit, spacing (mm) and
   * R (mOhm).
   */
  @ParameterizedTest
  @CsvSource({
    "slotted, x, 14, 0.985e-7, 100.9, 73.1, 80.0, 1.391e-4, 2.7, 94.1",
    "slotted, y, 14, 3.64e-7, 119.9, 55.7, 63.5, 2.583e-4, 7.2, 68.4",
    "slotted, z, 7, 3.29e-7, 120.0, 40.6, 48.5, 3.55e-4, 6.8, 53.3",
    "head, x, 20, 4.49e-6, 321.3, 55.5, 62.1, 1.861e-3, 4.5, 72.9",
    "head, y, 20, 6.28e-6, 282.3, 48.2, 55.2, 1.652e-3, 6.5, 70.9",
    "head, z, 20, 3.14e-6, 496.8, 133.6, 138.7, 1.848e-3, 2.5, 104"
  })
  void theSameAlphaGivesTheRecomputedCoil(
      String coil,
      String field,
      int contours,
      String alpha,
      double efficiency,
      double sheet,
      double wires,
      double merit,
      double spacing,
      double resistance) {
    Run run = solve(coil, field, contours, "solver.judge=sheet", "solver.alpha=" + alpha);
    assertThat(run.value("sheet.max_error")).isCloseTo(0.05, within(0.001));
    assertThat(run.value("sheet.efficiency_T_per_m_per_A") * 1e6)
        .isCloseTo(efficiency, withinPercentage(2));
    assertThat(run.value("sheet.inductance_H") * 1e6).isCloseTo(sheet, withinPercentage(2));
    assertThat(run.value("wires.inductance_H") * 1e6).isCloseTo(wires, withinPercentage(2));
    assertThat(run.value("sheet.figure_of_merit")).isCloseTo(merit, withinPercentage(2));
    assertThat(run.value("sheet.min_spacing_m") * 1e3).isCloseTo(spacing, withinPercentage(5));
    assertThat(run.value("wires.resistance_ohm") * 1e3).isCloseTo(resistance, withinPercentage(5));
  }

  /**
   * The paper's efficiency (uT/m/A) and FastHenry inductance (uH), each with its fair margin in per
   * cent.
   */
  @ParameterizedTest
  @CsvSource({
    "slotted, x, 14, 100, 10, 63.7, 30",
    "slotted, y, 14, 119, 10, 54.9, 30",
    "slotted, z, 7, 121, 15, 53.1, 30",
    "head, x, 20, 327, 6, 63, 5",
    "head, y, 20, 287, 6, 56, 5",
    "head, z, 20, 456, 10, 112, 30"
  })
  void aToleranceGivesWiresLikeThePapers(
      String coil,
      String field,
      int contours,
      double efficiency,
      double efficiencyMargin,
      double inductance,
      double inductanceMargin) {
    Run run = solve(coil, field, contours, "solver.judge=sheet");
    assertThat(run.value("wires.max_error")).isLessThan(0.055);
    assertThat(run.value("wires.efficiency_T_per_m_per_A") * 1e6)
        .isCloseTo(efficiency, withinPercentage(efficiencyMargin));
    assertThat(run.value("wires.inductance_H") * 1e6)
        .isCloseTo(inductance, withinPercentage(inductanceMargin));
    // Judging the wires, at their best drive, meets every check and loses nothing.
    Run wound = solve(coil, field, contours);
    assertThat(wound.findings(Check.class)).allMatch(Check::met);
    assertThat(wound.value("wires.max_error")).isBetween(0.045, 0.05);
    assertThat(wound.value("wires.figure_of_merit"))
        .isGreaterThan(0.99 * run.value("wires.figure_of_merit"));
  }

  @Test
  void aFreeOffsetGainsWhatThePaperSays() {
    Run run =
        solve(
            "head",
            "z",
            20,
            "solver.judge=sheet",
            "solver.alpha=3.64e-6",
            "target.1.free-offset=true",
            "target.1.region.file=head_rou587.csv");
    assertThat(run.value("sheet.max_error")).isLessThan(0.0501);
    assertThat(run.value("sheet.figure_of_merit"))
        .isCloseTo(2.877e-3, withinPercentage(2))
        .isCloseTo(2.96e-3, withinPercentage(10));
    assertThat(Math.abs(run.value("sheet.offset_T") / run.value("sheet.current_A")))
        .isCloseTo(30.4e-6, withinPercentage(10));
  }

  @Test
  void theFoundAlphaAndBetaGiveTheSameMixedCoilAgain() {
    Run found =
        solve(
            "slotted",
            "y",
            14,
            "solver.judge=sheet",
            "objective.1.kind=energy",
            "objective.2.kind=power");
    Run given =
        solve(
            "slotted",
            "y",
            14,
            "solver.judge=sheet",
            "solver.alpha=" + found.value("solver.alpha"),
            "solver.beta=" + found.value("solver.beta"));
    assertThat(given.value("sheet.power_W"))
        .isCloseTo(found.value("sheet.power_W"), withinPercentage(0.01));
    Run energy = solve("slotted", "y", 14, "solver.judge=sheet");
    assertThat(found.value("sheet.power_W")).isLessThan(energy.value("sheet.power_W"));
    assertThat(found.value("sheet.energy_J")).isGreaterThan(energy.value("sheet.energy_J"));
  }

  @Test
  void pointWeightsMoveTheError() {
    Run plain = solve("slotted", "y", 14, "solver.judge=sheet", "solver.alpha=3.64e-7");
    Run doubled =
        solve(
            "slotted", "y", 14, "solver.judge=sheet", "solver.alpha=7.28e-7", "target.1.weight=2");
    Run lopsided =
        solve(
            "slotted",
            "y",
            14,
            "solver.judge=sheet",
            "solver.alpha=3.64e-7",
            "target.1.point-weight=0.01 + step(z)");
    assertThat(doubled.value("sheet.energy_J"))
        .isCloseTo(plain.value("sheet.energy_J"), withinPercentage(1e-4));
    assertThat(lopsided.value("sheet.max_error")).isGreaterThan(2 * plain.value("sheet.max_error"));
  }
}

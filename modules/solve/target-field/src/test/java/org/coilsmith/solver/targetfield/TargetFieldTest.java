package org.coilsmith.solver.targetfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetFieldTest {
  private static final Engine ENGINE = new Engine();

  private static Run solve(String name, Map<String, String> changes) {
    return ENGINE.solve(
        Designs.read(Path.of("../../../docs/examples", name + ".toml"), changes), Progress.NONE);
  }

  @Test
  void besselFunctionsHaveTheirTabulatedValues() {
    assertThat(Bessel.scaledI(0, 1) * Math.E).isCloseTo(1.2660658777520084, within(1e-14));
    assertThat(Bessel.scaledK(1, 1) / Math.E).isCloseTo(0.6019072301972346, within(1e-14));
  }

  @Property(tries = 100, seed = "5")
  void besselFunctionsKeepTheirWronskian(
      @ForAll @IntRange(max = 8) int order,
      @ForAll @DoubleRange(min = -2.5, max = 2.8) double exponent) {
    double x = Math.pow(10, exponent);
    assertThat(
            x
                * (Bessel.scaledSlopeI(order, x) * Bessel.scaledK(order, x)
                    + Bessel.scaledI(order, x) * Bessel.scaledFallK(order, x)))
        .isCloseTo(1, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"power, 13.7e-3", "inductance, 17.8e-3"})
  void reproducesRomerosComparison(String variant, double efficiency) {
    Run run = solve("romero-target-field-" + variant, Map.of());
    assertThat(run.met()).isTrue();
    assertThat(run.wires().winding().paths()).hasSize(70);
    assertThat(run.value("wires.efficiency_T_per_m_per_A"))
        .isCloseTo(efficiency, withinPercentage(5));
  }

  /**
   * The Fourier-Bessel current, put on triangles, is measured here by Biot and Savart. The taper
   * and the ends are far away, since the method itself errs by several per cent where they are
   * near.
   */
  @ParameterizedTest
  @CsvSource({"y, 10 mT/m", "z, 10 mT/m", "z x, 10 mT/m^2", "x^2 - y^2, 10 mT/m^2", "1, 1 mT"})
  void basicMethodMakesTheWantedField(String field, String strength) {
    Run run =
        solve(
            "target-field-x",
            Map.of(
                "target.1.field",
                "'" + field + "'",
                "target.1.strength",
                strength,
                "target.1.region.points",
                "100",
                "surface.1.element-size",
                "45 mm",
                "surface.1.length",
                "3000 mm",
                "objective",
                "[{ kind = 'power' }]",
                "solver",
                "{ method = 'target-field', variant = 'basic', taper-length = '500 mm', apodisation = '2 mm', judge = 'sheet' }"));
    assertThat(run.value("sheet.max_error")).isLessThan(0.02);
  }

  @Test
  void eachOptimalVariantWinsAtItsOwnCost() {
    List<Run> runs =
        Stream.of("power", "energy")
            .map(
                cost ->
                    solve(
                        "target-field-x",
                        Map.of(
                            "surface.1.element-size",
                            "40 mm",
                            "target.1.region.points",
                            "100",
                            "objective",
                            "[{ kind = '" + cost + "' }]",
                            "solver",
                            "{ method = 'target-field', points = 1, apodisation = '0 mm' }")))
            .toList();
    assertThat(runs.get(0).value("sheet.power_W")).isLessThan(runs.get(1).value("sheet.power_W"));
    assertThat(runs.get(1).value("sheet.energy_J")).isLessThan(runs.get(0).value("sheet.energy_J"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surface.1.axis | x | one open circular cylinder",
        "target.1.component | x | the field along B0",
        "solver.radius | 190 mm | nine tenths",
        "solver.taper-order | 4 | has no use for this key"
      })
  void explainsWhatItCannotDo(String key, String value, String message) {
    assertThatThrownBy(
            () -> solve("target-field-x", Map.of(key, value, "surface.1.element-size", "80 mm")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The second field adds the real part of (x + iy)^9, of order 9 alone. */
  @ParameterizedTest
  @CsvSource({
    "x + 5 x z, false",
    "x + 1e8 (x^9 - 36 x^7 y^2 + 126 x^5 y^4 - 84 x^3 y^6 + 9 x y^8), true"
  })
  void warnsOfOrdersThatAreLeftOut(String field, boolean warned) {
    Run run =
        solve(
            "target-field-x",
            Map.of(
                "target.1.field",
                "'" + field + "'",
                "target.1.region.points",
                "60",
                "surface.1.element-size",
                "80 mm",
                "solver.judge",
                "sheet"));
    assertThat(
            run.findings(Note.class).stream()
                .anyMatch(note -> note.text().contains("orders above 8")))
        .isEqualTo(warned);
  }
}

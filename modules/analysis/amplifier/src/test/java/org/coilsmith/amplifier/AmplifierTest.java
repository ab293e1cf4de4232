package org.coilsmith.amplifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmplifierTest {
  private static final Engine ENGINE = new Engine();

  private static Run solve(String amplifier, String contours) {
    return ENGINE.solve(
        Coils.design(
            Coils.PLANAR
                + "[magnet.poles]\ngap = '340 mm'\npermeability = 380\n"
                + "[solver]\njudge = 'sheet'\n[conductor]\nthickness = '1 mm'\n"
                + "[winding]\nwire-width = '1 mm'\nwire-height = '4 mm'\ngap = '0.5 mm'\ncontours = "
                + contours
                + "\n[amplifier]\nvoltage = '150 V'\n"
                + amplifier),
        Progress.NONE);
  }

  @Test
  void figuresAreThoseOfThePapersTable() {
    // The L2 coil of Table 1 in Sanchez Lopez et al., at 40 mT/m.
    double current = 0.04 / 439e-6;
    AmplifierLoad load =
        new AmplifierLoad(
            current, new double[] {0.181 * current}, new double[] {348e-6 * current}, 1);

    assertThat(0.04 / load.riseTime(150)).isCloseTo(168, within(0.5));
    assertThat(load.voltage(load.riseTime(150))).isCloseTo(150, within(1e-9));
    assertThat(load.riseTime(10)).isInfinite();
  }

  @Test
  void figuresComeFromTheWires() {
    Run run = solve("current = '150 A'\nduty-cycle = '25 %'\nlead-resistance = '50 mohm'", "28");
    double current = run.value("wires.current_A");
    double resistance = run.value("wires.resistance_ohm");

    assertThat(run.value("amplifier.rise_time_s"))
        .isCloseTo(
            run.value("wires.inductance_H") * current / (150 - (resistance + 0.05) * current),
            withinPercentage(1e-6));
    assertThat(run.value("amplifier.max_strength_T_per_m"))
        .isCloseTo(0.04 * 150 / current, withinPercentage(1e-6));
    assertThat(run.value("amplifier.dissipation_W"))
        .isCloseTo(resistance * current * current / 4, withinPercentage(1e-6));
    assertThat(run.value("amplifier.lead_dissipation_W"))
        .isCloseTo(0.05 * current * current / 4, withinPercentage(1e-6));
    assertThat(run.value("sheet.resistance_constant_width_ohm") * run.value("sheet.track_width_m"))
        .isCloseTo(resistance * 1e-3, withinPercentage(3));
    // Without a gap, tracks of varying width are the sheet itself, which here is four times as
    // thin.
    assertThat(run.value("sheet.resistance_varying_width_ohm"))
        .isBetween(
            run.value("sheet.power_W") / 4 / Math.pow(run.value("sheet.current_A"), 2),
            run.value("sheet.resistance_constant_width_ohm"));
    assertThat(run.value("iron.field_gain")).isCloseTo(1.74, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 250})
  void slewRateDecidesTheTurns(int slewRate) {
    String amplifier = "current = '150 A'\nslew-rate = '" + slewRate + " T/m/s'";
    Run run = solve(amplifier, "'auto'");
    Run more = solve(amplifier, String.valueOf((int) run.value("wires.contours") + 2));

    assertThat(run.met()).isTrue();
    assertThat(run.value("amplifier.slew_rate_T_per_m_per_s")).isGreaterThan(slewRate);
    assertThat(more.value("amplifier.slew_rate_T_per_m_per_s")).isLessThan(1.03 * slewRate);
  }

  @Test
  void strengthComesFirstWhenNoCountSuits() {
    Run run = solve("current = '80 A'\nslew-rate = '400 T/m/s'", "'auto'");

    assertThat(run.value("wires.current_A")).isBetween(70.0, 80.0);
    assertThat(run.findings(Check.class).stream().filter(check -> !check.met()))
        .singleElement()
        .matches(
            check ->
                check.summary().startsWith("The slew rate")
                    && check.advice().startsWith("No number of turns"));
  }

  @Test
  void channelsRampAtThePaceOfTheSlowest() {
    AmplifierLoad load =
        new AmplifierLoad(1, new double[] {10, -60}, new double[] {0.02, -0.01}, 1);

    assertThat(load.riseTime(70)).isCloseTo(0.01 / 10, within(1e-12));
    assertThat(load.riseTime(210)).isCloseTo(0.02 / 200, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 120", "0.0085, 110", "0.0046, 60"})
  void aUsualCountAboveAHundredIsSearchedFrom(double riseTime, int expected) {
    // n turns take 1000 / n A and link n * 0.0075 V s, on an amplifier of 100 V.
    Amplifier amplifier = new Amplifier(100, 1000, 1, 0, riseTime);
    IntFunction<AmplifierLoad> load =
        n -> new AmplifierLoad(1000.0 / n, new double[] {0}, new double[] {0.0075 * n}, 1);

    assertThat(TurnCountChooser.choose(amplifier, 120, false, load)).isEqualTo(expected);
  }
}

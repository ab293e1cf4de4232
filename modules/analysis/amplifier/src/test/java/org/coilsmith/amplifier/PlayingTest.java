package org.coilsmith.amplifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;
import org.junit.jupiter.api.Test;

class PlayingTest {
  private static final double[] TIMES = {0, 1e-3, 3e-3, 3.5e-3};

  private static List<Finding> play(double volts, double amperes) {
    Trace current = new Trace(TIMES, new double[] {0, 10, 10, 0});
    Waveform waveform =
        new Waveform(
            "a.seq",
            Place.of(Path.of("set")),
            List.of(new Waveform.Channel("a", Dimension.CURRENT, current)),
            time ->
                new Waveform.Step(
                    "block " + (1 + Arrays.binarySearch(TIMES, time)),
                    Place.of(Path.of("a.seq"), 7)));
    Optional<Amplifier> amplifier =
        Optional.of(new Amplifier(volts, amperes, 1, 0.1, Double.POSITIVE_INFINITY));
    List<Finding> findings = new ArrayList<>();
    new Playing(
            waveform,
            List.of(
                new Playing.Load("a", 0.4, amplifier, current),
                new Playing.Load("b", 1, amplifier, current.scaled(0))),
            Matrix.ofRows(new double[] {1e-3, 2e-4}, new double[] {2e-4, 3e-3}))
        .report(findings::add, Progress.NONE);
    return findings;
  }

  private static double value(List<Finding> findings, String key) {
    return findings.stream()
        .filter(Figure.class::isInstance)
        .map(Figure.class::cast)
        .filter(figure -> figure.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private static Check check(List<Finding> findings) {
    return (Check) findings.stream().filter(Check.class::isInstance).findFirst().orElseThrow();
  }

  @Test
  void voltagesComeFromTheWholeMatrix() {
    List<Finding> findings = play(20, 10);
    // Up: 10 V to 15 V. On top: 5 V. Down: -15 V to -20 V.
    assertThat(value(findings, "drive.a.peak_voltage_V")).isCloseTo(20, within(1e-9));
    assertThat(value(findings, "drive.a.rms_voltage_V"))
        .isCloseTo(Math.sqrt((475.0 / 3 + 50 + 925.0 / 6) / 3.5), within(1e-9));
    assertThat(value(findings, "drive.b.peak_voltage_V")).isCloseTo(4, within(1e-9));
    assertThat(value(findings, "drive.dissipation_W"))
        .isCloseTo(0.4 * 100 * 2.5 / 3.5, within(1e-9));
    assertThat(check(findings).met()).isTrue();
  }

  @Test
  void theFirstBlockThatCannotBePlayedIsNamed() {
    assertThat(check(play(16, 10)).summary())
        .isEqualTo(
            "The amplifier of a cannot play block 3 (a.seq:7), 3 ms in: it needs 20 V and has 16 V");
    assertThat(check(play(16, 9)).summary()).contains("block 1", "needs 10 A and has 9 A");
    assertThat(check(play(16, 9)).met()).isFalse();
  }
}

package org.coilsmith.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;
import org.coilsmith.waveforms.api.Waveforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformsTest {
  private static final double GAMMA = 42.576e6;

  /** Its blocks begin on line 9. */
  private static final String HEAD =
      "[VERSION]\nmajor 1\nminor 5\nrevision 0\n[DEFINITIONS]\nGradientRasterTime 1e-05\nBlockDurationRaster 1e-05\n[BLOCKS]\n";

  private static final String TRAPEZOID =
      HEAD + "1 50 0 0 0 0 0 0\n2 150 0 1 0 0 0 0\n[TRAP]\n1 425760 200 1000 200 100\n";

  @TempDir Path folder;

  private Waveform read(String name, String text, Map<String, Object> keys) throws IOException {
    Map<String, Object> all = new HashMap<>(keys);
    all.put("file", Files.writeString(folder.resolve(name), text).toString());
    return read(all);
  }

  private static Waveform read(Map<String, Object> keys) {
    return Waveforms.read(
        Settings.of(List.of(Waveforms.key()), Map.of("waveform", keys)).get(Waveforms.key()),
        note -> {});
  }

  private Trace axis(String text, int axis) throws IOException {
    return read("a.seq", text, Map.of()).channels().get(axis).trace();
  }

  @Test
  void aPulseqTrapezoidHasItsPeakSlewAndMeanSquare() throws IOException {
    Waveform waveform = read("a.seq", TRAPEZOID, Map.of());
    Trace x = waveform.channels().get(0).trace();
    assertThat(x.duration()).isCloseTo(2e-3, within(1e-12));
    assertThat(x.peak()).isCloseTo(0.01, within(1e-12));
    assertThat(x.peakSlope()).isCloseTo(50, within(1e-6));
    assertThat(x.rms()).isCloseTo(0.01 * Math.sqrt((1 + 0.4 / 3) / 2), within(1e-12));
    assertThat(x.at(0.7e-3)).isCloseTo(0.005, within(1e-12));
    assertThat(waveform.channels().get(1).trace().peak()).isZero();
    assertThat(waveform.steps().apply(0.5e-3).label()).isEqualTo("block 2");
    assertThat(waveform.steps().apply(0.4e-3).place().line()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({"5, 1 1000 0 1000 1 0 0", "4, 1 1000 1 0 0"})
  void aPackedShapeSitsAtTheRastersCentres(int minor, String gradient) throws IOException {
    // 0.05, 0.15 ... 0.95: a ramp from 0 to 1 over ten rasters, and then a ramp down by its
    // corners.
    String down = minor == 5 ? "2 1000 1000 0 2 3 0" : "2 1000 2 3 0";
    Trace y =
        axis(
            HEAD.replace("minor 5", "minor " + minor)
                + "1 10 0 0 1 0 0 0\n2 20 0 0 2 0 0 0\n[GRADIENTS]\n"
                + gradient
                + "\n"
                + down
                + "\n[SHAPES]\nshape_id 1\nnum_samples 10\n0.05\n0.1\n0.1\n7\n\nshape_id 2\nnum_samples 2\n1\n0\n\nshape_id 3\nnum_samples 2\n0\n20\n",
            1);
    assertThat(GAMMA * y.at(37e-6)).isCloseTo(370, within(1e-6));
    assertThat(GAMMA * y.at(200e-6)).isCloseTo(500, within(1e-6));
    assertThat(GAMMA * y.peakSlope()).isCloseTo(1e7, within(1.0));
    assertThat(GAMMA * y.rms()).isCloseTo(1000 / Math.sqrt(3), within(1e-6));
  }

  @Test
  void anOversampledShapeHasTwoSamplesInEachRaster() throws IOException {
    Trace x =
        axis(
            HEAD
                + "1 2 0 1 0 0 0 0\n[GRADIENTS]\n1 1000 0 0 1 -1 0\n[SHAPES]\nshape_id 1\nnum_samples 3\n0.5\n1\n0.5\n",
            0);
    assertThat(GAMMA * x.at(10e-6)).isCloseTo(1000, within(1e-6));
    assertThat(GAMMA * x.peakSlope()).isCloseTo(1e8, within(1.0));
  }

  @Test
  void aRotationTurnsTheGradients() throws IOException {
    String turned =
        TRAPEZOID.replace("2 150 0 1 0 0 0 0", "2 150 0 1 0 0 0 1")
            + "[EXTENSIONS]\n1 3 1 0\nextension ROTATIONS 3\n1 0.965926 0 0 0.258819\n";
    assertThat(axis(turned, 0).at(1e-3)).isCloseTo(0.01 * Math.sqrt(0.75), within(1e-8));
    assertThat(axis(turned, 1).at(1e-3)).isCloseTo(0.005, within(1e-8));
  }

  @Test
  void aGradientLeftHangingFallsWithinARaster() throws IOException {
    Trace x =
        axis(
            HEAD
                + "1 10 0 1 0 0 0 0\n2 1000 0 0 0 0 0 0\n[GRADIENTS]\n1 1000 0 1000 1 2 0\n[SHAPES]\nshape_id 1\nnum_samples 2\n0\n1\nshape_id 2\nnum_samples 2\n0\n10\n",
            0);
    assertThat(GAMMA * x.peakSlope()).isCloseTo(1e8, within(1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minor 5|minor 3|a.seq:3: this is Pulseq 1.3",
        "2 150 0 1|2 150 0 7|a.seq:10: there is no gradient 7",
        "2 150|2 100|a.seq:10: its x gradient lasts 1.5 ms",
        "425760|42576o|a.seq:12: expected a number",
        "200 1000 200 100|200 1000|a.seq:12: expected 6 numbers",
        "200 1000 200|0 1000 200|a.seq:12: a trapezoid needs time to rise",
        "[TRAP]|[TRAPS]|a.seq:11: this is not a section",
        "GradientRasterTime|Other|needs \"GradientRasterTime\""
      })
  void aBadSequenceIsRefusedAtItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> axis(TRAPEZOID.replace(good, bad), 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableTakesItsUnitsFromItsHeadings() throws IOException {
    Waveform waveform =
        read(
            "a.csv",
            "Time (ms);Gx (kHz/m);z2 (A)\n1;0;2\n1,5;425,76;2\n3;0;2\n",
            Map.of("period", "4 ms"));
    assertThat(waveform.times()).containsExactly(new double[] {0, 5e-4, 2e-3, 4e-3}, within(1e-15));
    assertThat(waveform.channels().get(0).axis()).contains(Axis.X);
    assertThat(waveform.channels().get(0).trace().peak()).isCloseTo(0.01, within(1e-12));
    assertThat(waveform.channels().get(1).dimension()).isEqualTo(Dimension.CURRENT);
    assertThat(waveform.channels().get(1).trace().rms()).isCloseTo(2, within(1e-12));
  }

  @Test
  void aColumnOfRemarksIsPassedOver() throws IOException {
    assertThat(read("a.csv", "t (ms),x (A),remarks\n0,0,start\n1,5,\n", Map.of()).channels())
        .singleElement()
        .matches(channel -> channel.trace().peak() == 5);
  }

  @Test
  void aBadTableIsRefused() {
    assertThatThrownBy(() -> read("a.csv", "t (ms),Gx (m T/m)\n0,0\n1,5\n", Map.of()))
        .hasMessageContaining("is a gradient");
    assertThatThrownBy(() -> read("a.csv", "t (ms),x (A)\n0,0\n1,0\n1,5\n", Map.of()))
        .hasMessageContaining("a.csv:4: the time does not rise");
    assertThatThrownBy(() -> read("a.csv", "t (ms),x\n0,0\n1,5\n", Map.of()))
        .hasMessageContaining("the unit of \"x\" is not given");
    assertThatThrownBy(() -> read("a.csv", "t (ms),x (V)\n0,0\n1,5\n", Map.of()))
        .hasMessageContaining("wrong kind of unit");
  }

  @Test
  void aBipolarTriangleFillsItsPeriod() {
    Trace trace =
        read(Map.of("amplitude", "6 A", "rise-time", "1 ms", "bipolar", true, "period", "12 ms"))
            .channels()
            .get(0)
            .trace();
    assertThat(trace.at(3e-3)).isCloseTo(-6, within(1e-9));
    assertThat(trace.rms()).isCloseTo(2, within(1e-9));
    assertThatThrownBy(
            () -> read(Map.of("amplitude", "6 A", "rise-time", "1 ms", "period", "1 ms")))
        .hasMessageContaining("the period is shorter");
  }
}

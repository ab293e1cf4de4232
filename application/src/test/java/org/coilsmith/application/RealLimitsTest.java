package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Heat, nerves and impedance where they meet other modules: tracks, waveforms and assemblies. */
@Tag("slow")
class RealLimitsTest {
  private static final String COOLING =
      """
      [cooling]
      preset = "still-air"
      wall-thickness = "12 mm"
      thermal-conductivity = "1 W/m/K"
      warm-resistance = false
      """;
  private static final String LAYER =
      """
      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "70 mm"
      [[target]]
      region = { shape = "sphere", diameter = "140 mm", points = 40 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "8 %"
      [winding]
      contours = 8
      wire-diameter = "3 mm"
      """;
  private static final String PLAYED =
      """
      [waveform]
      amplitude = "10 mT/m"
      rise-time = "100 us"
      flat-time = "100 us"
      period = "10 ms"
      [impedance]
      frequencies = ["10 kHz"]
      [[subject]]
      shape = "sphere"
      diameter = "200 mm"
      element-size = "30 mm"
      [stimulation]
      rheobase = "2 V/m"
      chronaxie = "400 us"
      rise-time = "100 us"
      """;

  @Test
  void tracksKeepTheLimitWhereTheyAreNarrowest(@TempDir Path folder) throws IOException {
    String plates =
        """
        [[surface]]
        shape = "biplanar"
        gap = "100 mm"
        width = "240 mm"
        element-size = "20 mm"
        [[target]]
        region = { shape = "sphere", diameter = "40 mm", points = 40 }
        field = "x"
        strength = "20 mT/m"
        tolerance = "8 %"
        [winding]
        contours = 8
        [export]
        formats = ["copper-sheet"]
        [export.copper-sheet]
        thickness = "0.5 mm"
        """
            + COOLING;
    Run free = design(plates, folder.resolve("free"));
    double[] widths = free.driven().winding().paths().get(0).points().breadths().orElseThrow();
    assertThat(Arrays.stream(widths).min().orElseThrow())
        .isCloseTo(free.value("copper_sheet.min_width_m"), withinPercentage(10));
    double limit = 0.85 * free.value("heat.peak_rise_K");
    Run held =
        design(
            plates + "[[constraint]]\nkind = 'temperature'\nmax-rise = '" + limit + " K'",
            folder.resolve("held"));
    assertThat(held.value("heat.peak_rise_K")).isBetween(0.8 * limit, limit);
    assertThat(held.caveats()).anyMatch(caveat -> caveat.contains("on the tracks alone"));
  }

  @Test
  void theLayersOfAnAssemblyAddUp(@TempDir Path folder) throws IOException {
    Run alone = design(LAYER + COOLING + PLAYED, folder.resolve("alone"));
    double steady =
        alone.value("wires.resistance_ohm")
            * Math.pow(0.01 / alone.value("wires.efficiency_T_per_m_per_A"), 2)
            / 60;
    assertThat(alone.value("heat.power_W"))
        .isCloseTo(steady + alone.value("impedance.waveform_eddy_loss_W"), withinPercentage(0.01));
    assertThat(alone.value("impedance.waveform_eddy_loss_W"))
        .isBetween(0.01 * steady, 0.2 * steady);
    assertThat(Files.readAllLines(folder.resolve("alone/impedance.csv")).get(0))
        .isEqualTo("frequency_Hz,resistance_ohm,inductance_H");

    Files.writeString(folder.resolve("layer.toml"), LAYER);
    Path file =
        Files.writeString(
            folder.resolve("pair.assembly"),
            """
        [[member]]
        name = "gx"
        design = "layer.toml"
        axis = "x"
        [[member]]
        name = "gy"
        design = "layer.toml"
        axis = "y"
        set = { "target.1.field" = "y", "surface.1.diameter" = "416 mm" }
        """
                + COOLING
                + "max-rise = '0.5 K'\n"
                + PLAYED
                + "max-share = '1 %'\n");
    Invoked result = Invoked.coilsmith("assemble", file, "--out", folder.resolve("pair"));
    assertThat(result.exit()).as(result.err()).isEqualTo(3);
    AssemblyRun pair = AssemblyRun.read(folder.resolve("pair"));
    assertThat(pair.misses())
        .hasSize(2)
        .anyMatch(miss -> miss.contains("temperature rise"))
        .anyMatch(miss -> miss.contains("nerves' threshold at 100 µs"));
    ToDoubleFunction<String> value = key -> pair.figure(key).orElseThrow().value();
    assertThat(value.applyAsDouble("heat.power_W"))
        .isCloseTo(
            value.applyAsDouble("impedance.gx.waveform_loss_W")
                + value.applyAsDouble("impedance.gy.waveform_loss_W"),
            withinPercentage(0.01));
    assertThat(value.applyAsDouble("heat.peak_rise_K") / alone.value("heat.peak_rise_K"))
        .isBetween(1.2, 2.2);
    assertThat(
            value.applyAsDouble("impedance.gx.resistance_ohm")
                / alone.value("impedance.resistance_ohm"))
        .isBetween(1.001, 1.1);
    // On a sphere, equal X and Y gradients are one that is √2 as strong.
    assertThat(
            value.applyAsDouble("stimulation.waveform_share")
                / alone.value("stimulation.waveform_share"))
        .isCloseTo(Math.sqrt(2), withinPercentage(5));
  }

  private static Run design(String text, Path out) throws IOException {
    Path file = Files.writeString(out.resolveSibling(out.getFileName() + ".toml"), text);
    Invoked result = Invoked.coilsmith("design", file, "--out", out, "--no-advice");
    assertThat(result.exit()).as(result.err()).isZero();
    return Runs.read(out);
  }
}

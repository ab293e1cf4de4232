package org.coilsmith.amplifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/**
 * A waveform played through coupled coils, each on its own amplifier: V = L dI/dt + (R + leads) I,
 * with L the whole matrix. Between two moments every voltage is a straight line, so peaks and mean
 * squares are exact. An idle coil's amplifier holds its current at zero, against what the others
 * induce.
 */
final class Playing {
  static final String TABLE = "drive";

  /** Steps in the chart. A longer waveform is shown around its hardest moment. */
  private static final int MOST_CHARTED = 4000;

  /** A waveform that is made to an amplifier's limits must not fail by its file's six digits. */
  private static final double SLACK = 1 + 1e-5;

  private final Waveform waveform;
  private final List<Load> loads;
  private final Matrix inductance;
  private final double[] times;

  /**
   * One coil.
   *
   * @param name "" for a lone one
   * @param resistance its own, in ohms
   * @param current in A
   */
  record Load(String name, double resistance, Optional<Amplifier> amplifier, Trace current) {
    double series() {
      return resistance + amplifier.map(Amplifier::leads).orElse(0.0);
    }

    String label(String quantity) {
      return name.isEmpty()
          ? quantity.substring(0, 1).toUpperCase(Locale.ROOT) + quantity.substring(1)
          : name + ": " + quantity;
    }
  }

  /**
   * One load's voltage.
   *
   * @param peakStep the step at which it peaks
   * @param failure the first step that its amplifier cannot play; -1 if there is none
   */
  private record Voltage(double peak, double rms, int peakStep, int failure) {}

  Playing(Waveform waveform, List<Load> loads, Matrix inductance) {
    this.waveform = waveform;
    this.loads = loads;
    this.inductance = inductance;
    this.times = waveform.times();
  }

  void report(Consumer<Finding> findings, Progress progress) {
    progress.stage("Playing " + waveform.name());
    List<Voltage> voltages =
        IntStream.range(0, loads.size()).mapToObj(k -> voltage(k, progress)).toList();
    findings.accept(
        Figure.of("drive.duration_s", "Duration of the waveform", waveform.duration(), "s"));
    double total = 0;
    for (int k = 0; k < loads.size(); k++) {
      Load load = loads.get(k);
      String key = "drive." + (load.name().isEmpty() ? "" : load.name() + ".");
      double rms = load.current().rms();
      total += load.resistance() * rms * rms;
      Stream.of(
              Figure.of(
                  key + "peak_current_A", load.label("peak current"), load.current().peak(), "A"),
              Figure.of(key + "rms_current_A", load.label("RMS current"), rms, "A"),
              Figure.of(
                  key + "peak_voltage_V", load.label("peak voltage"), voltages.get(k).peak(), "V"),
              Figure.of(
                  key + "rms_voltage_V", load.label("RMS voltage"), voltages.get(k).rms(), "V"),
              Figure.of(
                  key + "dissipation_W",
                  load.label("mean dissipation at DC resistance"),
                  load.resistance() * rms * rms,
                  "W"))
          .forEach(figure -> findings.accept(figure.lowerIsBetter()));
      if (load.amplifier().isEmpty() && load.current().peak() > 0) {
        findings.accept(
            Note.info(
                (load.name().isEmpty() ? "The design" : "Member " + load.name())
                    + " has no [amplifier], so nothing limits what it plays."));
      }
    }
    if (loads.size() > 1) {
      findings.accept(
          Figure.of("drive.dissipation_W", "Mean dissipation of all", total, "W").lowerIsBetter());
    }
    reportGradients(findings);
    Optional<Integer> failing =
        IntStream.range(0, loads.size())
            .boxed()
            .filter(k -> voltages.get(k).failure() >= 0)
            .min(Comparator.comparingInt(k -> voltages.get(k).failure()));
    if (failing.isPresent()) {
      reportFailure(failing.get(), voltages.get(failing.get()).failure(), findings);
    } else if (loads.stream().anyMatch(load -> load.amplifier().isPresent())) {
      findings.accept(
          new Check(
              true,
              "All of " + waveform.name() + " is within the amplifiers' currents and voltages",
              ""));
    }
    findings.accept(
        chart(
            failing
                .map(k -> voltages.get(k).failure())
                .orElseGet(
                    () ->
                        Collections.max(voltages, Comparator.comparingDouble(Voltage::peak))
                            .peakStep())));
  }

  private void reportGradients(Consumer<Finding> findings) {
    for (Waveform.Channel channel : waveform.channels()) {
      if (channel.dimension().equals(Dimension.GRADIENT) && channel.axis().isPresent()) {
        String axis = channel.axis().get().id();
        String key = "waveform." + axis + "_";
        findings.accept(
            Figure.of(
                key + "peak_T_per_m", "Peak gradient, " + axis, channel.trace().peak(), "T/m"));
        findings.accept(
            Figure.of(key + "rms_T_per_m", "RMS gradient, " + axis, channel.trace().rms(), "T/m"));
        findings.accept(
            Figure.of(
                key + "slew_rate_T_per_m_per_s",
                "Peak slew rate, " + axis,
                channel.trace().peakSlope(),
                "T/m/s"));
      }
    }
  }

  private Voltage voltage(int index, Progress progress) {
    Load load = loads.get(index);
    double mostVolts =
        SLACK * load.amplifier().map(Amplifier::voltage).orElse(Double.POSITIVE_INFINITY);
    double mostAmperes =
        SLACK * load.amplifier().map(Amplifier::current).orElse(Double.POSITIVE_INFINITY);
    double peak = 0;
    double square = 0;
    int peakStep = 0;
    int failure = -1;
    for (int step = 0; step < times.length - 1; step++) {
      if (step % 65_536 == 0) {
        progress.checkCancelled();
      }
      double from = volts(index, step, 0);
      double to = volts(index, step, 1);
      double size = Math.max(Math.abs(from), Math.abs(to));
      square += (times[step + 1] - times[step]) * (from * from + from * to + to * to) / 3;
      if (size > peak) {
        peak = size;
        peakStep = step;
      }
      if (failure < 0 && (size > mostVolts || amperes(load, step) > mostAmperes)) {
        failure = step;
      }
    }
    return new Voltage(peak, Math.sqrt(square / waveform.duration()), peakStep, failure);
  }

  /** At the start (0) or the end (1) of a step. */
  private double volts(int index, int step, int end) {
    double sum = loads.get(index).series() * loads.get(index).current().values()[step + end];
    for (int k = 0; k < loads.size(); k++) {
      sum += inductance.get(index, k) * loads.get(k).current().slope(step);
    }
    return sum;
  }

  private static double amperes(Load load, int step) {
    return Math.max(
        Math.abs(load.current().values()[step]), Math.abs(load.current().values()[step + 1]));
  }

  private void reportFailure(int index, int step, Consumer<Finding> findings) {
    Load load = loads.get(index);
    Amplifier amplifier = load.amplifier().orElseThrow();
    Waveform.Step where = waveform.steps().apply(times[step]);
    boolean current = amperes(load, step) > SLACK * amplifier.current();
    double volts = Math.max(Math.abs(volts(index, step, 0)), Math.abs(volts(index, step, 1)));
    findings.accept(
        Figure.of("drive.first_failure_s", "First moment that cannot be played", times[step], "s"));
    findings.accept(
        new Check(
            false,
            "The amplifier"
                + (load.name().isEmpty() ? "" : " of " + load.name())
                + " cannot play "
                + where.label()
                + " ("
                + where.place()
                + "), "
                + Units.format(times[step], "s")
                + " in: it needs "
                + (current ? Units.format(amperes(load, step), "A") : Units.format(volts, "V"))
                + " and has "
                + (current
                    ? Units.format(amplifier.current(), "A")
                    : Units.format(amplifier.voltage(), "V")),
            current
                ? "Weaken the waveform, or raise winding.contours or amplifier.current."
                : "Lengthen the ramps, or lower winding.contours, or raise amplifier.voltage."));
  }

  /** Two rows for each step, since a voltage jumps where a ramp begins. */
  private DataTable chart(int around) {
    int count = Math.min(MOST_CHARTED, times.length - 1);
    int first = Math.max(0, Math.min(times.length - 1 - count, around - count / 2));
    Function<IntToDoubleFunction, double[]> rows =
        value -> IntStream.range(2 * first, 2 * (first + count)).mapToDouble(value).toArray();
    List<DataTable.Column> columns =
        new ArrayList<>(
            List.of(new DataTable.Column("Time", "s", rows.apply(row -> times[(row + 1) / 2]))));
    for (int k = 0; k < loads.size(); k++) {
      int index = k;
      Load load = loads.get(k);
      if (load.current().peak() > 0) {
        columns.add(
            new DataTable.Column(
                load.label("current"),
                "A",
                rows.apply(row -> load.current().values()[(row + 1) / 2])));
      }
      columns.add(
          new DataTable.Column(
              load.label("voltage"), "V", rows.apply(row -> volts(index, row / 2, row % 2))));
    }
    return new DataTable(
        TABLE,
        "Drive" + (count < times.length - 1 ? ", around its hardest moment" : ""),
        DataTable.Style.LINES,
        columns);
  }
}

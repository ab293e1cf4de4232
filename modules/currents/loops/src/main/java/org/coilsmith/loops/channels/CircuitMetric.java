package org.coilsmith.loops.channels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The channels as coupled circuits, and the [circuit] section that completes them. */
@ServiceProviders({
  @ServiceProvider(service = Metric.class, position = 710),
  @ServiceProvider(service = DesignKeys.class, position = 740)
})
public final class CircuitMetric implements Metric, DesignKeys {
  private static final Parameter<Double> RESISTANCE =
      Parameter.physical(
              "series-resistance",
              "ohm",
              Range.between(0, 1e9),
              "Of each channel's leads and supply.")
          .withDefault("0 ohm");
  private static final Parameter<Double> INDUCTANCE =
      Parameter.physical(
              "series-inductance",
              "uH",
              Range.between(0, 1e3),
              "Of each channel's leads and filter.")
          .withDefault("0 uH");
  private static final Parameter<Settings> CIRCUIT =
      Parameter.table(
              "circuit",
              List.of(RESISTANCE, INDUCTANCE),
              "What lies in series with each channel of a [[coil]], for its voltage and its switch-on transient.")
          .withDefault(Map.of());

  private static final double SETTLED = 0.01;
  private static final int CHART_POINTS = 201;

  /** With more channels than these, currents and mutual inductances stand only in tables. */
  private static final int MOST_LISTED_CURRENTS = 16;

  private static final int MOST_LISTED_MUTUALS = 4;

  @Override
  public String id() {
    return "circuit";
  }

  @Override
  public String description() {
    return "Each channel's current and voltage, the inductance and resistance matrices, and the switch-on transient.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CIRCUIT);
  }

  @Override
  public List<String> tables(Design design) {
    return ChannelKind.isUsedBy(design)
        ? List.of("channels", "inductance-matrix", "resistance-matrix", "transient")
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (!(outcome.problem().model() instanceof ChannelModel)) {
      return;
    }
    Coil coil = outcome.wires();
    Settings circuit = job.design().root().get(CIRCUIT);
    double[] currents = coil.currents();
    int n = currents.length;
    Matrix inductance = coil.basis().inductance(job.progress()).dense();
    Matrix resistance = coil.basis().resistance().dense();
    double[] loaded = each(n, k -> resistance.get(k, k) + circuit.get(RESISTANCE));
    double[] voltages = each(n, k -> loaded[k] * currents[k]);
    job.report(Figure.of("channels.count", "Channels", n, ""));
    job.report(
        Figure.of(
                "channels.max_voltage_V", "Greatest steady voltage", Vectors.maxAbs(voltages), "V")
            .lowerIsBetter());
    Transient switching =
        new Transient(
            inductance.plus(circuit.get(INDUCTANCE), Matrix.identity(n)), loaded, currents);
    if (!new Transient(inductance, loaded, currents).isPassive()) {
      job.report(
          Note.warning(
              "Wires of different channels coincide, so their inductances and the transient have no meaning; move them apart."));
      return;
    }
    if (n > 1) {
      figures(currents, inductance, job);
      Matrix inverse = inductance.solve(Matrix.identity(n));
      job.report(
          new DataTable(
              "channels",
              "Channels",
              DataTable.Style.TABLE,
              List.of(
                  ChannelTables.numbers(n),
                  new DataTable.Column("Current", "A", currents),
                  new DataTable.Column("Voltage", "V", voltages),
                  new DataTable.Column(
                      "Power", "W", each(n, k -> resistance.get(k, k) * currents[k] * currents[k])),
                  new DataTable.Column("Resistance", "Ω", each(n, k -> resistance.get(k, k))),
                  new DataTable.Column(
                      "Inductance, others open", "H", each(n, k -> inductance.get(k, k))),
                  new DataTable.Column(
                      "Inductance, others shorted", "H", each(n, k -> 1 / inverse.get(k, k))))));
      job.report(
          ChannelTables.of(
              "inductance-matrix",
              "Inductance matrix",
              DataTable.Style.TABLE,
              List.of(ChannelTables.numbers(n)),
              inductance,
              "H"));
      job.report(
          ChannelTables.of(
              "resistance-matrix",
              "Resistance matrix",
              DataTable.Style.TABLE,
              List.of(ChannelTables.numbers(n)),
              resistance,
              "Ω"));
    }
    switchOn(switching, job);
  }

  private static void figures(double[] currents, Matrix inductance, Job job) {
    int n = currents.length;
    double coupling = 0;
    for (int k = 0; k < n; k++) {
      if (n <= MOST_LISTED_CURRENTS) {
        job.report(
            Figure.of(
                "channels.current_" + (k + 1) + "_A",
                "Current in channel " + (k + 1),
                currents[k],
                "A"));
      }
      for (int j = 0; j < k; j++) {
        coupling =
            Math.max(
                coupling,
                Math.abs(inductance.get(j, k))
                    / Math.sqrt(inductance.get(j, j) * inductance.get(k, k)));
      }
    }
    for (int j = 0; j < n && n <= MOST_LISTED_MUTUALS; j++) {
      job.report(
          Figure.of(
              "channels.inductance_" + (j + 1) + "_H",
              "Inductance of channel " + (j + 1),
              inductance.get(j, j),
              "H"));
      for (int k = j + 1; k < n; k++) {
        job.report(
            Figure.of(
                "channels.mutual_" + (j + 1) + "_" + (k + 1) + "_H",
                "Mutual inductance of " + (j + 1) + " and " + (k + 1),
                inductance.get(j, k),
                "H"));
      }
    }
    job.report(
        Figure.of("channels.max_coupling", "Greatest coupling coefficient", coupling, "")
            .lowerIsBetter());
    job.report(
        Figure.of(
                "channels.rss_current_A",
                "Root of the sum of squared currents",
                Vectors.norm(currents),
                "A")
            .lowerIsBetter());
  }

  private static void switchOn(Transient switching, Job job) {
    double settling = switching.settlingTime(SETTLED);
    job.report(
        Figure.of("channels.time_constant_s", "Slowest time constant", switching.slowest(), "s")
            .lowerIsBetter());
    job.report(
        Figure.of("channels.settling_time_s", "Settling time, to 1 %", settling, "s")
            .lowerIsBetter());
    double[] times =
        each(
            CHART_POINTS,
            i -> 1.5 * Math.max(settling, switching.slowest()) * i / (CHART_POINTS - 1));
    Matrix currents =
        Matrix.ofRows(Arrays.stream(times).mapToObj(switching::at).toArray(double[][]::new));
    job.report(
        ChannelTables.of(
            "transient",
            "Switch-on transient",
            DataTable.Style.LINES,
            List.of(new DataTable.Column("Time", "s", times)),
            currents,
            "A"));
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}

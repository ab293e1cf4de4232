package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Accuracy;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The electric field of the conductor that would be built, and its threshold. */
@ServiceProvider(service = Metric.class, position = 710)
public final class StimulationMetric implements Metric {
  private static final String THRESHOLD = "stimulation-threshold";
  private static final int CHART_POINTS = 61;

  /** The chart spans so many chronaxies. */
  private static final double CHART_SPAN = 3;

  private static final Parameter<Settings> AMPLIFIER = Parameter.table("amplifier", List.of(), "");

  @Override
  public String id() {
    return "stimulation";
  }

  @Override
  public String description() {
    return "The electric field in the subjects, and an estimate of the threshold of their nerves.";
  }

  @Override
  public List<String> tables(Design design) {
    return design.root().find(Nerves.KEY).isPresent() ? List.of(THRESHOLD) : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    List<Subject> subjects = Subjects.of(job);
    if (subjects.isEmpty()) {
      return;
    }
    job.progress().stage("Electric field");
    Coil coil = outcome.built();
    List<Points> fields = subjects.stream().map(subject -> subject.field(coil, job)).toList();
    subjects.forEach(subject -> checkClear(subject, coil, job));
    Peak peak = Peak.of(subjects, fields);
    job.report(
        Figure.of(
                "stimulation.peak_field_V_per_m_per_A_per_s",
                "Peak electric field for each A/s",
                peak.field(),
                "V/m/(A/s)")
            .lowerIsBetter());
    job.report(new Marker("Peak electric field", peak.place(), false));
    for (int k = 0; k < subjects.size(); k++) {
      job.report(Peak.map(subjects.get(k), "Electric field", fields.get(k)));
    }
    job.report(Nerves.ESTIMATE);
    Scale scale = Scale.of(outcome);
    if (scale.unit().equals("T/m")) {
      job.report(
          Figure.of(
                  "stimulation.field_per_slew_rate_m2",
                  "Peak electric field for each T/m/s",
                  peak.field() / scale.perAmpere(),
                  "V/m/(T/m/s)")
              .lowerIsBetter());
    }
    if (peak.field() > 0) {
      job.design()
          .root()
          .find(Nerves.KEY)
          .ifPresent(table -> threshold(table, peak.field(), scale, coil, job));
    }
  }

  /** What amplitudes are given in: the primary target's strength, or else amperes. */
  private record Scale(double perAmpere, String unit) {
    static Scale of(Outcome outcome) {
      double current = Math.abs(outcome.built().drive().current());
      return Accuracy.of(outcome.built(), outcome.problem())
          .strength()
          .filter(unused -> current > 0)
          .map(strength -> new Scale(Math.abs(strength.value()) / current, strength.unit()))
          .orElse(new Scale(1, "A"));
    }

    Figure figure(String name, String label, double amperes, String per) {
      return Figure.of(
              "stimulation." + name + "_" + (unit + per).replace("/", "_per_").replace("^", ""),
              label,
              amperes * perAmpere,
              unit + per)
          .higherIsBetter();
    }
  }

  /** Crossovers and leads stand off the surface that was checked before the solve. */
  private static void checkClear(Subject subject, Coil coil, Job job) {
    Points spots = Contact.withWires(coil.winding(), subject.mesh());
    if (spots.size() > 0) {
      job.report(
          new Check(
              false,
              subject.label() + " touches the built conductor near " + Units.format(spots.get(0)),
              "Move it or make it smaller, or lead the crossovers on the other side."));
      job.report(new Marker("The subject touches the conductor", spots.get(0), true));
    }
  }

  private static void threshold(Settings table, double field, Scale scale, Coil coil, Job job) {
    Nerves nerves = Nerves.of(table);
    job.report(
        scale.figure(
            "min_slew_rate", "Least slew rate that stimulates", nerves.rheobase() / field, "/s"));
    job.report(
        scale.figure("min_change", "Least change that stimulates", nerves.threshold(field, 0), ""));
    Optional<Double> ramp = table.find(Nerves.RISE_TIME);
    ramp.ifPresent(
        time -> {
          job.report(
              scale.figure(
                  "threshold", "Threshold of one ramp", nerves.threshold(field, time), ""));
          job.report(
              Figure.of(
                      "stimulation.ramp_share",
                      "Share of it at the requested strength",
                      Math.abs(coil.drive().current()) / nerves.threshold(field, time),
                      "%")
                  .lowerIsBetter());
        });
    double span = Math.max(CHART_SPAN * nerves.chronaxie(), 1.5 * ramp.orElse(0.0));
    double[] times =
        IntStream.range(0, CHART_POINTS).mapToDouble(k -> span * k / (CHART_POINTS - 1)).toArray();
    BiFunction<String, DoubleUnaryOperator, DataTable.Column> column =
        (label, amperes) ->
            new DataTable.Column(
                label,
                scale.unit(),
                Arrays.stream(times).map(amperes).map(one -> one * scale.perAmpere()).toArray());
    List<DataTable.Column> columns =
        new ArrayList<>(
            List.of(
                new DataTable.Column("Rise time", "s", times),
                column.apply("Threshold of one ramp", time -> nerves.threshold(field, time)),
                column.apply(
                    "Threshold of a swing from minus to plus",
                    time -> nerves.threshold(field, 2 * time) / 2)));
    job.design()
        .root()
        .find(AMPLIFIER)
        .ifPresent(
            amplifier ->
                columns.add(
                    column.apply("Amplifier's limit", reach(amplifier, coil, job.progress()))));
    job.report(
        new DataTable(
            THRESHOLD,
            "Estimated threshold against the rise time from zero",
            DataTable.Style.LINES,
            columns));
  }

  /** The drive that the table [amplifier] can ramp to in a time, on its most strained channel. */
  private static DoubleUnaryOperator reach(Settings amplifier, Coil coil, Progress progress) {
    ToDoubleFunction<String> value = key -> amplifier.get(Parameter.real(key, Range.ANY, ""));
    double[] shares = coil.winding().currents(1);
    double[] drops =
        Vectors.plus(
            coil.basis().resistance().times(shares),
            value.applyAsDouble("lead-resistance"),
            shares);
    double[] fluxes = coil.basis().inductance(progress).times(shares);
    return time ->
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] != 0)
            .mapToDouble(
                k ->
                    Math.min(
                        value.applyAsDouble("current") / Math.abs(shares[k]),
                        value.applyAsDouble("voltage")
                            * time
                            / (Math.abs(fluxes[k]) + time * Math.abs(drops[k]))))
            .min()
            .orElse(0);
  }
}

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
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * One coil's electric field in the subjects.
 *
 * @param fields on each subject's faces, in V/m for each A/s
 * @param strength that the coil's drive delivers, if its target has one
 * @param block of its figures, such as "stimulation"
 * @param whose what their labels end with; empty for a lone coil
 */
record Induced(
    List<Subject> subjects,
    List<Points> fields,
    Coil coil,
    Optional<Quantity> strength,
    String block,
    String whose) {
  static final String THRESHOLD = "stimulation-threshold";
  private static final int CHART_POINTS = 61;

  /** The chart spans so many chronaxies. */
  private static final double CHART_SPAN = 3;

  /** In V/m for each A/s. */
  double peak() {
    return Peak.of(subjects, fields).field();
  }

  /** Its field in all the subjects, one after the other. */
  Points everywhere() {
    return Points.concat(fields);
  }

  /** The peak, the maps and any contact. */
  List<Finding> findings() {
    Peak peak = Peak.of(subjects, fields);
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Figure.of(
                        block + ".peak_field_V_per_m_per_A_per_s",
                        "Peak electric field for each A/s" + whose,
                        peak.field(),
                        "V/m/(A/s)")
                    .lowerIsBetter(),
                new Marker("Peak electric field" + whose, peak.place(), false)));
    if (unit().equals("T/m")) {
      findings.add(
          Figure.of(
                  block + ".field_per_slew_rate_m2",
                  "Peak electric field for each T/m/s" + whose,
                  peak.field() / perAmpere(),
                  "V/m/(T/m/s)")
              .lowerIsBetter());
    }
    for (int k = 0; k < subjects.size(); k++) {
      Subject subject = subjects.get(k);
      findings.add(
          new Body(
              "Electric field" + whose + (subjects.size() == 1 ? "" : ": " + subject.label()),
              subject.mesh(),
              Optional.of(
                  new DataTable.Column(
                      "Electric field for each A/s",
                      "V/m/(A/s)",
                      fields.get(k).stream().mapToDouble(Vec3::norm).toArray()))));
      // Crossovers and leads stand off the surface that was checked before the solve.
      Points spots = Contact.withWires(coil.winding(), subject.mesh());
      if (spots.size() > 0) {
        findings.add(
            new Check(
                false,
                subject.label()
                    + " touches the built conductor near "
                    + Units.format(spots.get(0))
                    + whose,
                "Move it or make it smaller, or lead the crossovers on the other side."));
        findings.add(new Marker("The subject touches the conductor", spots.get(0), true));
      }
      subject.doubt().ifPresent(findings::add);
    }
    return findings;
  }

  /** The thresholds as figures, by the table [stimulation]. */
  List<Figure> thresholds(Settings table) {
    Nerves nerves = Nerves.of(table);
    double field = peak();
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                figure(
                    "min_slew_rate",
                    "Least slew rate that stimulates",
                    nerves.rheobase() / field,
                    "/s"),
                figure(
                    "min_change", "Least change that stimulates", nerves.threshold(field, 0), "")));
    table
        .find(Nerves.RISE_TIME)
        .ifPresent(
            time ->
                figures.add(
                    figure(
                        "threshold", "Threshold of one ramp", nerves.threshold(field, time), "")));
    return figures.stream().filter(figure -> Double.isFinite(figure.value())).toList();
  }

  /** The threshold against the rise time, beside what the design's amplifier can do. */
  DataTable chart(String id, Settings table, Design design, Progress progress) {
    Nerves nerves = Nerves.of(table);
    double field = peak();
    double span =
        Math.max(CHART_SPAN * nerves.chronaxie(), 1.5 * table.find(Nerves.RISE_TIME).orElse(0.0));
    double[] times =
        IntStream.range(0, CHART_POINTS).mapToDouble(k -> span * k / (CHART_POINTS - 1)).toArray();
    BiFunction<String, DoubleUnaryOperator, DataTable.Column> column =
        (label, amperes) ->
            new DataTable.Column(
                label,
                unit(),
                Vectors.scaled(Arrays.stream(times).map(amperes).toArray(), perAmpere()));
    List<DataTable.Column> columns =
        new ArrayList<>(
            List.of(
                new DataTable.Column("Rise time", "s", times),
                column.apply("Threshold of one ramp", time -> nerves.threshold(field, time)),
                column.apply(
                    "Threshold of a swing from minus to plus",
                    time -> nerves.threshold(field, 2 * time) / 2)));
    design
        .root()
        .find(Parameter.table("amplifier", List.of(), ""))
        .ifPresent(
            amplifier ->
                columns.add(column.apply("Amplifier's limit", reach(amplifier, progress))));
    return new DataTable(
        id,
        "Estimated threshold against the rise time from zero" + whose,
        DataTable.Style.LINES,
        columns);
  }

  /** Amplitudes are strengths, or amperes for a coil that has none. */
  private String unit() {
    return strength
        .map(given -> -given.dimension().metre())
        .map(order -> order == 0 ? "T" : order == 1 ? "T/m" : "T/m^" + order)
        .orElse("A");
  }

  private double perAmpere() {
    return strength.map(given -> Math.abs(given.value() / coil.drive().current())).orElse(1.0);
  }

  private Figure figure(String name, String label, double amperes, String per) {
    String unit = unit() + per;
    return Figure.of(
            block + "." + name + "_" + unit.replace("/", "_per_").replace("^", ""),
            label + whose,
            amperes * perAmpere(),
            unit)
        .higherIsBetter();
  }

  /** The drive that the table [amplifier] can ramp to in a time, on its most strained channel. */
  private DoubleUnaryOperator reach(Settings amplifier, Progress progress) {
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

package org.coilsmith.impedance;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The table [impedance]: the built conductor's resistance and inductance against frequency. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 720),
  @ServiceProvider(service = Metric.class, position = 720)
})
public final class ImpedanceMetric implements DesignKeys, Metric {

  private static final int MOST_FREQUENCIES = 200;

  private static final Parameter<List<Double>> FREQUENCIES =
      Parameter.list(
              "frequencies",
              new ValueType.Physical("kHz", Range.between(0, 1e9)),
              "The frequencies of the table. The figures are those of the highest.")
          .withDefault(
              List.of(
                  "0 Hz", "100 Hz", "200 Hz", "500 Hz", "1 kHz", "2 kHz", "5 kHz", "10 kHz",
                  "20 kHz"));

  static final Parameter<Settings> KEY =
      Parameter.table(
              "impedance",
              List.of(FREQUENCIES),
              "Resistance and inductance against frequency, with skin and proximity effects.")
          .optional();

  @Override
  public String id() {
    return "impedance";
  }

  @Override
  public String description() {
    return "Resistance and inductance against frequency, with skin and proximity effects.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(KEY);
  }

  @Override
  public List<String> tables(Design design) {
    return isIn(design) ? List.of(Curve.RESISTANCE, Curve.INDUCTANCE) : List.of();
  }

  static boolean isIn(Design design) {
    return design.root().find(KEY).isPresent();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    job.design().root().find(KEY).ifPresent(table -> measure(outcome, frequencies(table), job));
  }

  static double[] frequencies(Settings table) {
    double[] all =
        table.get(FREQUENCIES).stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .distinct()
            .toArray();
    if (all.length == 0) {
      throw table.error(FREQUENCIES, "give at least one frequency, such as [\"1 kHz\"]");
    }
    Limits.check(
        table.place(FREQUENCIES), all.length, MOST_FREQUENCIES, "frequencies", "give fewer");
    return all;
  }

  private static void measure(Outcome outcome, double[] frequencies, Job job) {
    Coil coil = outcome.built();
    Curve curve =
        Curve.of(
            Crowding.of(Conductor.of(coil, job.design()), job),
            0,
            coil,
            frequencies,
            job.progress());
    curve.findings("impedance", "").forEach(job::report);
    Curve.tables(List.of(curve), List::of).forEach(job::report);
    Losses.of(coil, outcome.problem().primaryTarget(), job)
        .ifPresent(losses -> losses.figures("impedance", "", unused -> true).forEach(job::report));
    if (!coil.winding().wire().round()
        && coil.winding().paths().stream().anyMatch(path -> path.widths().isEmpty())) {
      job.report(
          Note.warning(
              "Nothing says how the rectangular conductor is turned, so its proximity loss is a guess."));
    }
  }
}

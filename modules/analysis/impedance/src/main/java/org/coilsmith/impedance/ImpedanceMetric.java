package org.coilsmith.impedance;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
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
  static final String RESISTANCE = "impedance-resistance";
  static final String INDUCTANCE = "impedance-inductance";

  private static final int MOST_FREQUENCIES = 200;

  /** As a share of the resonance. */
  private static final double NEARLY_DC = 1e-7;

  /** In F/m: that of a potted wire a few diameters from a shield. It only sets the warning. */
  private static final double CAPACITANCE = 100e-12;

  /** At this share of its resonance, a coil's resistance seems 2 % higher. */
  private static final double BELOW_RESONANCE = 0.1;

  private static final Parameter<List<Double>> FREQUENCIES =
      Parameter.list(
              "frequencies",
              new ValueType.Physical("kHz", Range.between(0, 1e9)),
              "The frequencies of the table. The figures are those of the highest.")
          .withDefault(
              List.of(
                  "0 Hz", "100 Hz", "200 Hz", "500 Hz", "1 kHz", "2 kHz", "5 kHz", "10 kHz",
                  "20 kHz"));

  private static final Parameter<Settings> KEY =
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
    return isIn(design) ? List.of(RESISTANCE, INDUCTANCE) : List.of();
  }

  static boolean isIn(Design design) {
    return design.root().find(KEY).isPresent();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    job.design()
        .root()
        .find(KEY)
        .ifPresent(table -> measure(outcome.built(), frequencies(table), job));
  }

  private static double[] frequencies(Settings table) {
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

  private static void measure(Coil coil, double[] frequencies, Job job) {
    Progress progress = job.progress();
    Crowding crowding = new Crowding(List.of(Conductor.of(coil, job.design())), progress);
    double henries = coil.inductance(progress);
    double resonance =
        1 / (2 * Math.PI * Math.sqrt(henries * CAPACITANCE * coil.winding().length() / 3));
    double good = Math.min(BELOW_RESONANCE * resonance, crowding.highestFrequency());
    String why =
        good < crowding.highestFrequency()
            ? "the winding's capacitance, which is left out, may begin to count"
            : "the skin is thinner than the model resolves";
    double[] resistances = new double[frequencies.length];
    double[] inductances = new double[frequencies.length];
    for (int k = 0; k < frequencies.length; k++) {
      progress.fraction((double) k / frequencies.length);
      // Where the skin is far deeper than any conductor, the answer is that at DC.
      double frequency = Math.max(frequencies[k], NEARLY_DC * resonance);
      Crowding.Response response = crowding.respond(0, frequency, progress);
      Complex added = crowding.impedance(0, response);
      resistances[k] = coil.resistance() + (frequencies[k] > 0 ? added.getReal() : 0);
      inductances[k] = henries + added.getImaginary() / (2 * Math.PI * frequency);
      if (!response.settled() && frequency < good) {
        good = frequency * 0.99;
        why = "the eddy currents of conductors that lie so close do not settle";
      }
    }
    int last = frequencies.length - 1;
    Stream.of(
            Figure.of("impedance.frequency_Hz", "Highest frequency", frequencies[last], "Hz"),
            Figure.of("impedance.resistance_ohm", "Resistance there", resistances[last], "Ω")
                .lowerIsBetter(),
            Figure.of(
                    "impedance.resistance_ratio",
                    "Over that at DC",
                    resistances[last] / coil.resistance(),
                    "")
                .lowerIsBetter(),
            Figure.of("impedance.inductance_H", "Inductance there", inductances[last], "H")
                .lowerIsBetter(),
            Figure.of("impedance.good_up_to_Hz", "The model is good up to", good, "Hz"))
        .forEach(job::report);
    DataTable.Column across = new DataTable.Column("Frequency", "Hz", frequencies);
    job.report(
        new DataTable(
            RESISTANCE,
            "Resistance against frequency",
            DataTable.Style.LINES,
            List.of(across, new DataTable.Column("Resistance", "Ω", resistances))));
    job.report(
        new DataTable(
            INDUCTANCE,
            "Inductance against frequency",
            DataTable.Style.LINES,
            List.of(across, new DataTable.Column("Inductance", "H", inductances))));
    if (frequencies[last] > good) {
      job.report(
          Note.warning(
              "Do not trust the impedance above " + Units.format(good, "Hz") + ": " + why + "."));
    }
    if (!coil.winding().wire().round()
        && coil.winding().paths().stream().anyMatch(path -> path.widths().isEmpty())) {
      job.report(
          Note.warning(
              "Nothing says how the rectangular conductor is turned, so its proximity loss is a guess."));
    }
  }
}

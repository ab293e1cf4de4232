package org.coilsmith.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;

/**
 * One coil's impedance against frequency.
 *
 * @param steady its resistance at DC
 * @param good the frequency up to which it can be trusted, in Hz
 * @param why not beyond
 */
record Curve(
    double[] frequencies, double[] ohms, double[] henries, double steady, double good, String why) {
  static final String RESISTANCE = "impedance-resistance";
  static final String INDUCTANCE = "impedance-inductance";

  /** In F/m: that of a potted wire a few diameters from a shield. It only sets the warning. */
  private static final double CAPACITANCE = 100e-12;

  /** At this share of its resonance, a coil's resistance seems 2 % higher. */
  private static final double BELOW_RESONANCE = 0.1;

  /** As a share of the resonance. */
  private static final double NEARLY_DC = 1e-7;

  /** For the crowding's coil of this index, with the others idle, at rising frequencies. */
  static Curve of(
      Crowding crowding, int index, Coil coil, double[] frequencies, Progress progress) {
    double inductance = coil.inductance(progress);
    double resonance =
        1 / (2 * Math.PI * Math.sqrt(inductance * CAPACITANCE * coil.winding().length() / 3));
    double good = Math.min(BELOW_RESONANCE * resonance, crowding.highestFrequency());
    String why =
        good < crowding.highestFrequency()
            ? "the winding's capacitance, which is left out, may begin to count"
            : "the skin is thinner than the model resolves";
    double[] ohms = new double[frequencies.length];
    double[] henries = new double[frequencies.length];
    for (int k = 0; k < frequencies.length; k++) {
      progress.fraction((double) k / frequencies.length);
      double frequency = Math.max(frequencies[k], NEARLY_DC * resonance);
      Crowding.Response response = crowding.respond(index, frequency, progress);
      Complex added = crowding.impedance(index, response);
      ohms[k] = coil.resistance() + (frequencies[k] > 0 ? added.getReal() : 0);
      henries[k] = inductance + added.getImaginary() / (2 * Math.PI * frequency);
      if (!response.settled() && frequency <= good) {
        good = k == 0 ? 0 : Math.min(good, frequencies[k - 1]);
        why = "the eddy currents of conductors that lie so close do not settle";
      }
    }
    return new Curve(frequencies, ohms, henries, coil.resistance(), good, why);
  }

  /** The two charts of some curves, which have these names. */
  static List<DataTable> tables(List<Curve> curves, Function<String, List<String>> names) {
    return List.of(
        table(RESISTANCE, "Resistance", "Ω", curves, Curve::ohms, names),
        table(INDUCTANCE, "Inductance", "H", curves, Curve::henries, names));
  }

  /** The figures at the highest frequency, under a block such as "impedance", and any warning. */
  List<Finding> findings(String block, String whose) {
    int last = frequencies.length - 1;
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Figure.of(
                    block + ".frequency_Hz", "Highest frequency" + whose, frequencies[last], "Hz"),
                Figure.of(block + ".resistance_ohm", "Resistance at it" + whose, ohms[last], "Ω")
                    .lowerIsBetter(),
                Figure.of(
                        block + ".resistance_ratio",
                        "That over the resistance at DC" + whose,
                        ohms[last] / steady,
                        "")
                    .lowerIsBetter(),
                Figure.of(block + ".inductance_H", "Inductance at it" + whose, henries[last], "H")
                    .lowerIsBetter(),
                Figure.of(
                    block + ".good_up_to_Hz", "Impedance is good up to" + whose, good, "Hz")));
    if (frequencies[last] > good) {
      findings.add(
          Note.warning(
              "Do not trust the impedance above "
                  + Units.format(good, "Hz")
                  + whose
                  + ": "
                  + why
                  + "."));
    }
    return findings;
  }

  private static DataTable table(
      String id,
      String quantity,
      String unit,
      List<Curve> curves,
      Function<Curve, double[]> values,
      Function<String, List<String>> names) {
    List<DataTable.Column> columns =
        new ArrayList<>(
            List.of(new DataTable.Column("Frequency", "Hz", curves.get(0).frequencies)));
    for (int k = 0; k < curves.size(); k++) {
      columns.add(
          new DataTable.Column(names.apply(quantity).get(k), unit, values.apply(curves.get(k))));
    }
    return new DataTable(id, quantity + " against frequency", DataTable.Style.LINES, columns);
  }
}

package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/** The share of the threshold that some coils reach together, and the table's limit on it. */
final class Shares {
  private Shares() {}

  /**
   * For one ramp of all to their requested strengths, and for any waveform.
   *
   * @param currents each coil's drive as the waveform plays; none without one
   */
  static List<Finding> of(
      Settings table,
      List<Induced> coils,
      Optional<Waveform> waveform,
      List<Trace> currents,
      Progress progress) {
    Nerves nerves = Nerves.of(table);
    Exposure exposure = new Exposure(coils.stream().map(Induced::everywhere).toList());
    List<Finding> findings = new ArrayList<>();
    Optional<Double> share =
        table
            .find(Nerves.RISE_TIME)
            .map(
                time ->
                    1
                        / nerves.threshold(
                            exposure.withWorstSigns(
                                coils.stream()
                                    .mapToDouble(one -> one.coil().drive().current())
                                    .toArray()),
                            time));
    share.ifPresent(
        value ->
            findings.add(
                Figure.of("stimulation.ramp_share", "Share of the threshold, one ramp", value, "%")
                    .lowerIsBetter()));
    String where = "in one ramp";
    if (waveform.isPresent()) {
      Exposure.Course course = exposure.of(currents, nerves, progress);
      findings.add(
          Figure.of(
                  "stimulation.waveform_share",
                  "Share of the threshold, waveform",
                  course.peak(),
                  "%")
              .lowerIsBetter());
      findings.add(
          Figure.of("stimulation.waveform_worst_time_s", "Time of that", course.time(), "s"));
      findings.add(course.chart());
      share = Optional.of(course.peak());
      // The worst moment is the end of a ramp, and so belongs to the part before it.
      where =
          "at "
              + Units.format(course.time(), "s")
              + ", in "
              + waveform.get().steps().apply(course.time() * (1 - 1e-9)).label()
              + " of "
              + waveform.get().name();
    }
    Optional<Double> most = table.find(Nerves.MAX_SHARE);
    if (most.isPresent()) {
      findings.add(
          Check.atMost(
              "The estimated share of the nerves' threshold " + where + ",",
              share.orElseThrow(),
              most.get(),
              "%",
              "Switch more slowly or less strongly, or design with a [[constraint]] of kind = \"electric-field\"."));
    }
    return findings;
  }
}

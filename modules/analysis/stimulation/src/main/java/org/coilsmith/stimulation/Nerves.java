package org.coilsmith.stimulation;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Check;
import org.coilsmith.waveforms.api.Waveforms;

/**
 * The table [stimulation]: how nerves answer a field. A steady field for a time τ stimulates at the
 * rheobase times 1 + chronaxie / τ.
 *
 * @param rheobase in V/m
 * @param chronaxie in s
 */
record Nerves(double rheobase, double chronaxie) {
  /** Stands beside every result. */
  static final Check ESTIMATE =
      Check.caveat(
          "The electric field and any threshold are a design estimate from a uniform body, and no statement of safety or compliance.");

  private static final Parameter<Double> RHEOBASE =
      Parameter.physical(
              "rheobase",
              "V/m",
              Range.POSITIVE,
              "The least field that stimulates, however long it lasts.")
          .withExample("2.2 V/m");
  private static final Parameter<Double> CHRONAXIE =
      Parameter.physical(
              "chronaxie",
              "us",
              Range.between(1e-6, 1),
              "The duration at which twice that field is needed.")
          .withExample("360 us");
  static final Parameter<Double> RISE_TIME =
      Parameter.physical(
              "rise-time",
              "us",
              Range.POSITIVE,
              "A ramp for which the threshold is given as a figure.")
          .optional();

  static final Parameter<Double> MAX_SHARE =
      Parameter.physical(
              "max-share",
              "%",
              Range.POSITIVE,
              "The share of the threshold above which the result is missed: that of the waveform, or else of that ramp.")
          .optional();

  static final Parameter<Settings> KEY =
      Parameter.table(
              "stimulation",
              List.of(RHEOBASE, CHRONAXIE, RISE_TIME, MAX_SHARE),
              "The nerves of the subjects, for an estimate of their threshold.")
          .optional();

  /** Refuses a table that has no meaning in its design or assembly. */
  static void check(Settings root) {
    root.find(KEY)
        .ifPresent(
            table -> {
              if (Subjects.tables(root).isEmpty()) {
                throw table.error("a threshold needs a body; add a [[subject]]");
              } else if (table.isWritten(MAX_SHARE)
                  && !table.isWritten(RISE_TIME)
                  && !root.isWritten(Waveforms.key())) {
                throw table.error(
                    MAX_SHARE,
                    "a share depends on how the coil is switched; give a rise-time, or add a [waveform]");
              }
            });
  }

  static Nerves of(Settings table) {
    return new Nerves(table.get(RHEOBASE), table.get(CHRONAXIE));
  }

  /**
   * The change of current that stimulates in one straight ramp, in A.
   *
   * @param field the peak in V/m for each A/s
   */
  double threshold(double field, double riseTime) {
    return rheobase / field * (riseTime + chronaxie);
  }
}

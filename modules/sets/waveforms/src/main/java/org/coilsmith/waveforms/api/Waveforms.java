package org.coilsmith.waveforms.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.Provisional;
import org.coilsmith.waveforms.WaveformKeys;

/** Reads the table [waveform], which designs and assemblies share. */
@Provisional
public final class Waveforms {
  private Waveforms() {}

  /** The table: a Pulseq file, a table of numbers or a trapezoid. It is optional. */
  public static Parameter<Settings> key() {
    return WaveformKeys.table();
  }

  /**
   * The waveform of a job's design, if it has one. Cached.
   *
   * @throws InputException naming the file and line at fault
   */
  public static Optional<Waveform> of(Job job) {
    return job.design()
        .root()
        .find(key())
        .map(table -> job.cached(List.of(Waveforms.class, table), () -> read(table, job::report)));
  }

  /**
   * Reads a table of {@link #key}.
   *
   * @param notes takes word of whatever is assumed
   * @throws InputException naming the file and line at fault
   */
  public static Waveform read(Settings table, Consumer<Note> notes) {
    return WaveformKeys.read(table, notes);
  }
}

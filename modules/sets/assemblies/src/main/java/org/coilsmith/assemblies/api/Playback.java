package org.coilsmith.assemblies.api;

import java.util.List;
import org.coilsmith.spi.Provisional;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/**
 * A waveform as an assembly plays it.
 *
 * @param currents each member's drive in A, in the members' order and at the waveform's times; zero
 *     for one that is idle
 */
@Provisional
public record Playback(Waveform waveform, List<Trace> currents) {
  public Playback {
    currents = List.copyOf(currents);
  }
}

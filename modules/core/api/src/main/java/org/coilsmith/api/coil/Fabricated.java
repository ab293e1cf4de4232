package org.coilsmith.api.coil;

import org.coilsmith.spi.Fabrication;
import org.coilsmith.spi.Provisional;

/**
 * A conductor that an exporter's {@link Fabrication} has built, such as a circuit board.
 *
 * @param format the exporter's id
 * @param name see {@link Fabrication#name}
 * @param layout how many times {@link Fabrication#alternative} was taken
 * @param loops what it was built from; they are corrected for it alone, so they are not the run's
 * @param coil its centre line and its drive
 */
@Provisional
public record Fabricated(String format, String name, int layout, Winding loops, Coil coil) {
  /** The block of result.json that has the figures of this exporter's conductor. */
  public static String blockOf(String format) {
    return format.replace('-', '_');
  }

  /** The block that has its figures, such as "copper_sheet". */
  public String block() {
    return blockOf(format);
  }
}

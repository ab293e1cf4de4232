package org.coilsmith.physics.api;

import org.coilsmith.physics.Kernels;
import org.coilsmith.spi.Provisional;

/** What the field and inductance kernels make of this machine. */
@Provisional
public final class Processor {
  private Processor() {}

  /** How many doubles they work on at once; 1 without the Vector API. */
  public static int vectorWidth() {
    return Kernels.BEST.width();
  }
}

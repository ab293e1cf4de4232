package org.coilsmith.support;

import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;

/** The least distance between the centre lines of neighbouring turns. */
public final class Pitch {
  private Pitch() {}

  /**
   * For the wire that was wound, in metres. {@link Design#pitch} is for the wire that the design
   * names, and so counts no width if it names none.
   */
  public static double of(WireSection wire, Design design) {
    return wire.width() + design.winding().get(Keys.GAP);
  }
}

package org.coilsmith.impedance;

import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;

/**
 * A coil with what its winding does not say of its section.
 *
 * @param bore the diameter of the channel in a hollow conductor, in metres; or 0
 */
public record Conductor(Coil coil, double bore) {
  /** A coil of this design. Only the design's own wire is hollow, and no track. */
  public static Conductor of(Coil coil, Design design) {
    boolean own = design.wire().filter(coil.winding().wire()::equals).isPresent();
    return new Conductor(coil, own ? design.winding().find(Keys.WIRE_BORE).orElse(0.0) : 0);
  }

  /** Whether it was cut or etched from a sheet. */
  public static boolean isTracks(Coil coil) {
    return coil.winding().paths().stream().anyMatch(path -> path.points().breadths().isPresent());
  }
}

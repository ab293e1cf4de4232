package org.coilsmith.assemblies.api;

import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.result.Run;
import org.coilsmith.spi.Provisional;

/**
 * A finished coil of an assembly.
 *
 * @param name also that of its folder, which holds an ordinary run
 * @param axis the scanner's gradient that it is, if any
 */
@Provisional
public record Member(String name, Optional<Axis> axis, Run run) {
  /** The conductor that is built and driven. */
  public Coil coil() {
    return run.driven();
  }
}

package org.coilsmith.api.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;

/**
 * A solved and wound design, for metrics and constraints to measure.
 *
 * @param wires the closed loops
 * @param joined the one continuous path, if it was asked for
 */
public record Outcome(Problem problem, Solution solution, Coil wires, Optional<Coil> joined) {
  /** The coil that would be built. */
  public Coil built() {
    return joined.orElse(wires);
  }

  /** The coils by their block in result.json: "wires", and "winding" when joined. */
  public Map<String, Coil> coils() {
    Map<String, Coil> coils = new LinkedHashMap<>();
    coils.put("wires", wires);
    joined.ifPresent(coil -> coils.put("winding", coil));
    return coils;
  }
}

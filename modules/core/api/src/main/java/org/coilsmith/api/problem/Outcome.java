package org.coilsmith.api.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;

/**
 * A solved and wound design, for metrics and constraints to measure.
 *
 * @param wires the closed loops
 * @param joined the one continuous path, if it was asked for
 */
public record Outcome(Problem problem, Solution solution, Coil wires, Optional<Coil> joined) {
  /** The coil that would be built: the first {@link Fabricated} conductor, or else the wire. */
  public Coil built() {
    return problem.judge().fabricated().stream()
        .findFirst()
        .map(Fabricated::coil)
        .or(() -> joined)
        .orElse(wires);
  }

  /**
   * The coils by their block in result.json: "wires", "winding" when joined, and those that are
   * fabricated.
   */
  public Map<String, Coil> coils() {
    Map<String, Coil> coils = new LinkedHashMap<>();
    coils.put("wires", wires);
    joined.ifPresent(coil -> coils.put("winding", coil));
    problem.judge().fabricated().forEach(one -> coils.put(one.block(), one.coil()));
    return coils;
  }
}

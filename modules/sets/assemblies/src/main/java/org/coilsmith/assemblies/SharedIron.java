package org.coilsmith.assemblies;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Surroundings;

/** The iron of a design, for any currents. */
public final class SharedIron {
  private SharedIron() {}

  /** What adds its response to a basis; empty in free space. */
  public static Optional<UnaryOperator<CurrentBasis>> of(Job job) {
    return Extensions.all(Surroundings.class).stream()
        .flatMap(surroundings -> surroundings.response(job).stream())
        .reduce((first, second) -> basis -> second.apply(first.apply(basis)));
  }

  /** The values that describe it, which are equal for designs with the same iron. */
  static Map<String, String> description(Design design) {
    Map<String, String> inputs = new HashMap<>(Designs.inputs(design));
    inputs
        .keySet()
        .removeIf(key -> !key.matches("iron\\..*|magnet\\.poles.*") || key.endsWith(".file"));
    return inputs;
  }
}

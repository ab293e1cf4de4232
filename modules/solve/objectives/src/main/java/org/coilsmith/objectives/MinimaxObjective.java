package org.coilsmith.objectives;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/**
 * Least peak current density: the greatest |J| of any element, in A/m. Wires that carry I lie I /
 * |J| apart.
 */
@ServiceProvider(service = Objective.class, position = 400)
public final class MinimaxObjective implements Objective {
  @Override
  public String id() {
    return "minimax";
  }

  @Override
  public String description() {
    return "The least peak current density, and so the widest spacing of wires for a given current.";
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    return new Cost.Density(
        "peak current density",
        settings.get(WEIGHT),
        basis.elements(),
        Double.POSITIVE_INFINITY,
        false);
  }
}

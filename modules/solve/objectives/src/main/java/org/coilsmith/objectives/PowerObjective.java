package org.coilsmith.objectives;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/** Least dissipated power: xᵀR x in watts, with R the n × n resistance matrix of the basis. */
@ServiceProvider(service = Objective.class, position = 200)
public final class PowerObjective implements Objective {
  @Override
  public String id() {
    return "power";
  }

  @Override
  public String description() {
    return "The least power dissipated in the sheet.";
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    return new Cost.Quadratic("power", settings.get(WEIGHT), 1, basis.resistance());
  }
}

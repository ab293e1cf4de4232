package org.coilsmith.objectives;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/** Least stored energy: ½ xᵀM x in joules, with M the n × n inductance matrix of the basis. */
@ServiceProvider(service = Objective.class, position = 100)
public final class EnergyObjective implements Objective {
  @Override
  public String id() {
    return "energy";
  }

  @Override
  public String description() {
    return "The least stored energy, and so the least inductance and the quickest switching.";
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    return new Cost.Quadratic(
        "stored energy", settings.get(WEIGHT), 0.5, basis.inductance(job.progress()));
  }

  @Override
  public boolean isStoredEnergy() {
    return true;
  }
}

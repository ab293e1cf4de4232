package org.coilsmith.spi;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;

/** A kind of [[objective]]. */
public interface Objective extends Extension {
  /** Every objective has this key, without declaring it. */
  Parameter<Double> WEIGHT =
      Parameter.real("weight", Range.POSITIVE, "Its share in a mix of objectives.").withDefault(1);

  /** The cost in the unknowns of the basis, carrying the {@link #WEIGHT} of the settings. */
  Cost cost(CurrentBasis basis, Settings settings, Job job);

  /**
   * Whether the cost is the stored energy, so that the figure of merit measures the wires by it.
   */
  @Provisional
  default boolean isStoredEnergy() {
    return false;
  }
}

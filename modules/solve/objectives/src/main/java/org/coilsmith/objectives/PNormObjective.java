package org.coilsmith.objectives;

import java.util.List;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/**
 * Least p-norm of the current density, after Jia, Liu and Korvink.
 *
 * <p>The cost is (Σ areaᵢ |Jᵢ|^p)^(1/p) over the elements, in SI units. The default p is their 5.
 */
@ServiceProvider(service = Objective.class, position = 500)
public final class PNormObjective implements Objective {
  private static final Parameter<Double> P =
      Parameter.real(
              "p", Range.between(2, 30), "The exponent: 2 is like power, and 30 is near minimax.")
          .withDefault(5);

  @Override
  public String id() {
    return "p-norm";
  }

  @Override
  public String description() {
    return "The least p-norm of the current density, which spreads the wires at little cost in power.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(P);
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    return new Cost.Density(
        "p-norm of the current density",
        settings.get(WEIGHT),
        basis.elements(),
        settings.get(P),
        false);
  }
}

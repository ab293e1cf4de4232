package org.coilsmith.objectives;

import java.util.List;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/**
 * Least wire, after Sanchez Lopez et al.
 *
 * <p>The cost is Σ areaᵢ |Jᵢ| over the elements, in A m, which is a turn's current times the length
 * of wire. The Manhattan form takes |Jx| + |Jy| + |Jz| for |J|. See "Planar gradient coil design
 * using L1 and L2 norms" (2018).
 */
@ServiceProvider(service = Objective.class, position = 300)
public final class LengthObjective implements Objective {
  private static final Parameter<String> NORM =
      Parameter.choice(
              "norm",
              List.of("euclidean", "manhattan"),
              "Euclidean (L2) length gives compact round loops; Manhattan (L1) length gives straight runs along the axes.")
          .withDefault("euclidean");

  @Override
  public String id() {
    return "length";
  }

  @Override
  public String description() {
    return "The least wire for the current. It packs wires tightly, so bound the current density or the spacing too.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NORM);
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    boolean manhattan = settings.get(NORM).equals("manhattan");
    return new Cost.Density(
        manhattan ? "Manhattan wire length" : "wire length",
        settings.get(WEIGHT),
        basis.elements(),
        1,
        manhattan);
  }
}

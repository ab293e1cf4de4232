package org.coilsmith.constraints;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/**
 * Bounds the surface current density on every element.
 *
 * <p>The limit is |(Dx x, Dy x, Dz x)ᵢ| ≤ max, where each D (elements × unknowns) gives one
 * component of J in A/m. It is one second-order cone an element, and so convex.
 */
@ServiceProvider(service = Constraint.class, position = 200)
public final class CurrentDensityConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "kA/m",
              Range.POSITIVE,
              "The greatest surface current density at the requested strength: a wire's current over its pitch.")
          .withExample("50 kA/m");

  @Override
  public String id() {
    return "current-density";
  }

  @Override
  public String description() {
    return "Bounds the current density everywhere, which limits hot spots and keeps wires apart.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    return List.of(
        new Limit.Elementwise(
            "current density", problem.basis().elements().density(), settings.get(MAX), "A/m"));
  }
}

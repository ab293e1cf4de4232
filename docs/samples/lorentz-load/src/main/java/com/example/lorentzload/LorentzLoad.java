package com.example.lorentzload;

import java.util.Arrays;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/**
 * The integral of |J x B0|^2 over the sheet, which drives a former's vibration. Current along B0
 * costs nothing, so the form is not positive definite and is given as a smooth function.
 */
@ServiceProvider(service = Objective.class)
public final class LorentzLoad implements Objective {
  @Override
  public String id() {
    return "lorentz-load";
  }

  @Override
  public String description() {
    return "The least mean square Lorentz force on the former. Mix it with energy or power.";
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    CurrentElements elements = basis.elements();
    Points b0 = elements.positions().map(job.mainField());
    SmoothFunction load =
        (x, gradient) -> {
          Points j = elements.densityOf(x);
          // Area times B x (J x B): half the derivative of an element's cost by its J.
          Points pull =
              Points.generate(
                  j.size(),
                  e -> b0.get(e).cross(j.get(e).cross(b0.get(e))).times(elements.areas()[e]));
          Arrays.fill(gradient, 0);
          for (Axis axis : Axis.values()) {
            Vectors.addScaled(
                gradient,
                2,
                elements.density().get(axis.ordinal()).transposeTimes(pull.along(axis.unit())));
          }
          return Vectors.dot(j.coordinates(), pull.coordinates());
        };
    return new Cost.Smooth("Lorentz load", settings.get(WEIGHT), load);
  }
}

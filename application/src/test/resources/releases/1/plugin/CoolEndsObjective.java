package com.example.coolends;

import java.util.List;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.spi.Objective;
import org.openide.util.lookup.ServiceProvider;

/** Least power, with heat near the coil's ends counted several times over. */
@ServiceProvider(service = Objective.class)
public final class CoolEndsObjective implements Objective {
  private static final Parameter<Double> BEYOND =
      Parameter.length("beyond", "The ends begin at this distance from z = 0.")
          .withDefault("200 mm");
  private static final Parameter<Double> PENALTY =
      Parameter.real("penalty", Range.POSITIVE, "How many times a watt in the ends counts.")
          .withDefault(5);

  @Override
  public String id() {
    return "cool-ends";
  }

  @Override
  public String description() {
    return "The least power, with the ends kept cooler than the middle.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BEYOND, PENALTY);
  }

  @Override
  public Cost cost(CurrentBasis basis, Settings settings, Job job) {
    CurrentElements elements = basis.elements();
    SparseMatrix.Builder form = SparseMatrix.builder(basis.size(), basis.size());
    for (int e = 0; e < elements.size(); e++) {
      job.progress().checkCancelled();
      boolean inEnd = Math.abs(elements.positions().get(e).z()) > settings.get(BEYOND);
      double area = elements.areas()[e] * (inEnd ? settings.get(PENALTY) : 1);
      // Row e of each matrix, times x, is one component of the current density in A/m.
      for (SparseMatrix j : elements.density()) {
        for (int a = j.start(e); a < j.start(e + 1); a++) {
          for (int b = j.start(e); b < j.start(e + 1); b++) {
            form.add(j.column(a), j.column(b), area * j.value(a) * j.value(b));
          }
        }
      }
    }
    double ohms = job.design().sheetResistance();
    return new Cost.Quadratic(
        "weighted power", settings.get(WEIGHT), ohms, QuadraticForm.of(form.build()));
  }
}

package com.example.strayfield;

import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the size of the coil's field at one place, such as a sensor's. */
@ServiceProvider(service = Constraint.class)
public final class StrayField implements Constraint {
  private static final Parameter<Vec3> AT = Parameter.position("at", "Where the field is bounded.");
  private static final Parameter<Double> MAX =
      Parameter.physical(
          "max", "mT", Range.POSITIVE, "The greatest field there, at the requested strength.");

  @Override
  public String id() {
    return "stray-field";
  }

  @Override
  public String description() {
    return "Bounds the size of the field at one place.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AT, MAX);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    CurrentBasis basis = problem.basis();
    Points place = Points.of(settings.get(AT));
    List<Matrix> components =
        Stream.of(Axis.values())
            .map(axis -> basis.field(place, axis.unit(), job.progress()))
            .toList();
    Matrix rows = Matrix.stack(basis.size(), components);
    return List.of(new Limit.Norm("stray field", rows, settings.get(MAX), "T"));
  }
}

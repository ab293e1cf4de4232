package org.coilsmith.targets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Expression;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** All three components of a field. */
@ServiceProvider(service = TargetKind.class, position = 1200)
public final class VectorTarget implements TargetKind {
  private static final List<Parameter<Expression>> COMPONENTS =
      Stream.of(Axis.values())
          .map(
              axis ->
                  Parameter.formula(
                          "field-" + axis.id(),
                          "The " + axis.id() + " component, as a formula in x, y and z.")
                      .withDefault("0"))
          .toList();
  private static final Parameter<Quantity> STRENGTH =
      Parameter.of(
              "strength",
              new ValueType.AnyPhysical("mT"),
              "The factor of the formulas, in T, T/m or T/m^n.")
          .withExample("1 mT");

  /** Divergence or curl above this share of the field's variation cannot be rounding. */
  private static final double UNPHYSICAL = 1e-3;

  @Override
  public String id() {
    return "vector";
  }

  @Override
  public String description() {
    return "A whole field vector: a formula for each component.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        REGION,
        COMPONENTS.get(0),
        COMPONENTS.get(1),
        COMPONENTS.get(2),
        STRENGTH,
        TOLERANCE,
        WEIGHT);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    Quantity strength = settings.get(STRENGTH);
    if (Wanted.order(strength).isEmpty()) {
      throw settings.error(STRENGTH, "expected a unit like mT, mT/m or mT/m^2");
    }
    Sample sample = job.sample(settings.get(REGION), Region.Sampling.SURFACE);
    List<Expression> formulas = COMPONENTS.stream().map(settings::get).toList();
    List<Target> components =
        Stream.of(Axis.values())
            // The strongest first, since the figures of a design are those of its first target.
            .map(
                axis ->
                    Wanted.everywhere(
                            settings,
                            sample,
                            axis.unit(),
                            p -> strength.value() * formulas.get(axis.ordinal()).at(p))
                        .withStrength(strength))
            .sorted(Comparator.comparingDouble(target -> -target.peak()))
            .toList();
    if (!obeysMaxwell(formulas, sample.points())) {
      job.report(
          Note.warning(
              settings.place().key()
                  + ": the wanted vector has divergence or curl, which no field in free space has. A gradient needs its concomitant terms, such as field-x = \"z\" beside field-z = \"x\""));
    }
    return Wanted.judged(settings, components);
  }

  private static boolean obeysMaxwell(List<Expression> field, Points points) {
    double step = 1e-4 * points.bounds().diagonal();
    double violation = 0;
    double variation = 0;
    for (int n = 0; n < points.size(); n += 1 + points.size() / 50) {
      Vec3 p = points.get(n);
      double[][] change = new double[3][];
      Arrays.setAll(
          change,
          i ->
              Stream.of(Axis.values())
                  .mapToDouble(
                      axis ->
                          field.get(i).at(p.plus(step, axis.unit()))
                              - field.get(i).at(p.plus(-step, axis.unit())))
                  .toArray());
      violation += Math.abs(change[0][0] + change[1][1] + change[2][2]);
      for (int i = 0; i < 3; i++) {
        violation += Math.abs(change[i][(i + 1) % 3] - change[(i + 1) % 3][i]);
        variation += Vectors.maxAbs(change[i]);
      }
    }
    return violation <= UNPHYSICAL * variation;
  }
}

package org.coilsmith.targets;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Expression;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** A field given by a formula. */
@ServiceProvider(service = TargetKind.class, position = 100)
public final class FieldTarget implements TargetKind {
  private static final Parameter<Expression> FIELD =
      Parameter.formula(
              "field", "The field's shape: a formula in x, y and z, in metres from the origin.")
          .withExample("x");
  private static final Parameter<Quantity> STRENGTH =
      Parameter.of(
              "strength",
              new ValueType.AnyPhysical("mT/m"),
              "What the formula is multiplied by: mT for a uniform field, mT/m for a gradient, mT/m^2 for second order.")
          .withExample("10 mT/m");
  static final Parameter<String> COMPONENT =
      Parameter.axis("component", "The field component; by default that along B0.").optional();
  private static final Parameter<Expression> POINT_WEIGHT =
      Parameter.formula(
              "point-weight",
              "Each point's weight in a least-squares fit, as a formula in x, y and z.")
          .optional();

  @Override
  public String id() {
    return "field";
  }

  @Override
  public String description() {
    return "A field that is a formula times a strength.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        REGION, FIELD, STRENGTH, TOLERANCE, COMPONENT, FREE_OFFSET, WEIGHT, POINT_WEIGHT);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    Sample sample = weighted(job.sample(settings.get(REGION), Region.Sampling.SURFACE), settings);
    Expression shape = settings.get(FIELD);
    Quantity strength = settings.get(STRENGTH);
    double[] values = evaluate(settings, FIELD, sample.points());
    checkOrder(settings, sample.points(), values);
    return List.of(
        Target.of(
                settings.place().key(),
                sample,
                direction(settings, job),
                Vectors.scaled(values, strength.value()))
            .withStrength(strength)
            .withTolerance(settings.find(TOLERANCE))
            .withFreeOffset(settings.get(FREE_OFFSET))
            .withField(point -> strength.value() * shape.at(point))
            .weighted(settings.get(WEIGHT)));
  }

  static Vec3 direction(Settings settings, Job job) {
    return settings.find(COMPONENT).map(Axis::of).orElse(job.design().axis()).unit();
  }

  private static Sample weighted(Sample sample, Settings settings) {
    if (settings.find(POINT_WEIGHT).isEmpty()) {
      return sample;
    }
    double[] weights = evaluate(settings, POINT_WEIGHT, sample.points());
    if (Arrays.stream(weights).anyMatch(weight -> weight < 0) || Vectors.maxAbs(weights) == 0) {
      throw settings.error(POINT_WEIGHT, "weights may not be negative, nor all zero");
    }
    Arrays.setAll(weights, i -> weights[i] * sample.weights()[i]);
    return new Sample(sample.points(), weights, sample.outline(), sample.contains());
  }

  private static double[] evaluate(
      Settings settings, Parameter<Expression> parameter, Points points) {
    Expression formula = settings.get(parameter);
    double[] values = points.stream().mapToDouble(formula::at).toArray();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            settings.place(parameter),
            "the formula has no value at " + Units.format(points.get(i)),
            points.select(i));
      }
    }
    return values;
  }

  /** The strength's unit must make teslas of the formula, where that has a plain order. */
  private static void checkOrder(Settings settings, Points points, double[] values) {
    Dimension dimension = settings.get(STRENGTH).dimension();
    int order = -dimension.metre();
    if (order < 0 || !dimension.times(Dimension.LENGTH.power(order)).equals(Dimension.FIELD)) {
      throw settings.error(
          STRENGTH, "expected a field, or a field per length, such as \"10 mT/m\"");
    }
    double size = Vectors.maxAbs(values);
    double[] doubled =
        points.stream().mapToDouble(point -> settings.get(FIELD).at(point.times(2))).toArray();
    for (int n = 0; n <= 8 && size > 0; n++) {
      if (n != order
          && Vectors.maxAbs(Vectors.plus(values, -Math.pow(0.5, n), doubled)) < 1e-9 * size) {
        throw settings.error(
            STRENGTH,
            "the field \""
                + settings.get(FIELD)
                + "\" is of order "
                + n
                + ", so its strength is in "
                + (n == 0 ? "mT" : n == 1 ? "mT/m" : "mT/m^" + n));
      }
    }
  }
}

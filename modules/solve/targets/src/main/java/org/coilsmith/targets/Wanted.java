package org.coilsmith.targets;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.TargetKind;

/** What the kinds of target here have in common. */
final class Wanted {
  static final Parameter<String> COMPONENT =
      Parameter.axis("component", "The field component that is wanted; by default that along B0.")
          .optional();

  private Wanted() {}

  static Vec3 direction(Settings settings, Job job) {
    return settings.find(COMPONENT).map(Axis::of).orElse(job.design().axis()).unit();
  }

  /** The target for a field in T that is known everywhere. */
  static Target everywhere(
      Settings settings, Sample sample, Vec3 direction, ToDoubleFunction<Vec3> field) {
    double[] wanted = sample.points().stream().mapToDouble(field).toArray();
    for (int i = 0; i < wanted.length; i++) {
      if (!Double.isFinite(wanted[i])) {
        Vec3 point = sample.points().get(i);
        throw new InputException(
            settings.place(),
            "the wanted field is not a finite number at " + Units.format(point),
            Points.of(point));
      }
    }
    return Target.of(settings.place().key(), sample, direction, wanted).withField(field);
  }

  /**
   * The components with the table's tolerance, weight and offset, judged against the greatest
   * magnitude.
   */
  static List<Target> judged(Settings settings, List<Target> components) {
    double peak =
        IntStream.range(0, components.get(0).wanted().length)
            .mapToDouble(
                i ->
                    Math.sqrt(
                        components.stream()
                            .mapToDouble(part -> part.wanted()[i] * part.wanted()[i])
                            .sum()))
            .max()
            .orElse(0);
    if (peak == 0) {
      throw settings.error(
          "the wanted field is zero throughout the region; to keep a region free of field, make it a [[shield]]");
    }
    return components.stream()
        .map(
            target ->
                target
                    .withPeak(peak)
                    .withTolerance(settings.find(TargetKind.TOLERANCE))
                    .withFreeOffset(settings.find(TargetKind.FREE_OFFSET).orElse(false))
                    .weighted(settings.get(TargetKind.WEIGHT)))
        .toList();
  }

  /** The n of a strength in T/m^n; empty if it is of another kind. */
  static Optional<Integer> order(Quantity strength) {
    int order = -strength.dimension().metre();
    return Optional.of(order)
        .filter(n -> strength.dimension().equals(Dimension.FIELD.per(Dimension.LENGTH.power(n))));
  }
}

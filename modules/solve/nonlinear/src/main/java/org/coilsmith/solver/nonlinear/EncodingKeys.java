package org.coilsmith.solver.nonlinear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;

/** The [encoding] section, which says how a gradient field is reported slice by slice. */
@ServiceProvider(service = DesignKeys.class, position = 900)
public final class EncodingKeys implements DesignKeys {
  static final Parameter<Integer> SLICES =
      Parameter.whole(
              "slices",
              1,
              200,
              "The number of slices; by default the layers that the points lie in, or else 10.")
          .optional();
  static final Parameter<Double> AT =
      Parameter.physical(
              "at",
              "mm",
              Range.ANY,
              "The position, along the normal, of the slice to give figures for; by default the strongest.")
          .optional();
  static final Parameter<Double> GRADIENT =
      Parameter.physical(
              "gradient",
              "T/m",
              Range.POSITIVE,
              "The mean gradient in a slice to give the current and the power for.")
          .withDefault("1 T/m");
  static final Parameter<Double> CURRENT =
      Parameter.physical(
              "current",
              "A",
              Range.POSITIVE,
              "The current of the diffusion pulses; by default that of the requested strength.")
          .optional();
  static final Parameter<Double> DURATION =
      Parameter.physical(
              "pulse-duration",
              "ms",
              Range.POSITIVE,
              "The length of each of the two diffusion pulses.")
          .withDefault("10 ms");
  static final Parameter<Double> SEPARATION =
      Parameter.physical(
              "pulse-separation",
              "ms",
              Range.POSITIVE,
              "The time from the start of one pulse to that of the other.")
          .withDefault("20 ms");
  private static final List<Parameter<?>> KEYS =
      List.of(
          SliceUniformityConstraint.NORMAL.optional(),
          SLICES,
          AT,
          GRADIENT,
          CURRENT,
          DURATION,
          SEPARATION);
  private static final Parameter<Settings> SECTION =
      Parameter.table(
              "encoding",
              KEYS,
              "Figures of the gradient over the first target's points, slice by slice, with b-values. A mean-gradient target always has them.")
          .optional();

  @Override
  public String id() {
    return "encoding";
  }

  @Override
  public String description() {
    return "Statistics and b-values of a gradient field in slices.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SECTION);
  }

  /** The section, or its defaults for a mean gradient; empty if the design wants no report. */
  static Optional<Settings> of(Design design) {
    boolean always =
        design.targets().stream().anyMatch(t -> t.extension() instanceof MeanGradientTarget);
    return design
        .root()
        .find(SECTION)
        .or(() -> always ? Optional.of(Settings.of(KEYS, Map.of())) : Optional.empty());
  }

  /** The section's own normal, or else that of the slice constraint, or else B0. */
  static Vec3 normal(Settings section, Design design) {
    return Stream.concat(
            Stream.of(section).filter(s -> s.isWritten(SliceUniformityConstraint.NORMAL)),
            design.constraints().stream()
                .filter(c -> c.extension() instanceof SliceUniformityConstraint)
                .map(Configured::settings))
        .findFirst()
        .map(SliceUniformityConstraint::normal)
        .orElse(design.axis().unit());
  }
}

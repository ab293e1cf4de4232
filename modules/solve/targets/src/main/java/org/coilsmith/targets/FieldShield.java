package org.coilsmith.targets;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.ShieldKind;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** Points where the field should vanish. */
@ServiceProvider(service = ShieldKind.class, position = 100)
public final class FieldShield implements ShieldKind {
  private static final Parameter<Configured<Region>> REGION =
      Parameter.of("region", Schema.regionType(), "Where no field is wanted.")
          .withExample(Map.of("shape", "cylinder", "diameter", "700 mm", "length", "1000 mm"));
  private static final Parameter<Double> TOLERANCE =
      Parameter.physical(
              "tolerance",
              "%",
              Range.POSITIVE,
              "The greatest field here, as a share of the greatest wanted field.")
          .optional()
          .withExample("2.5 %");

  @Override
  public String id() {
    return "field";
  }

  @Override
  public String description() {
    return "Keeps one field component small.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REGION, TOLERANCE, FieldTarget.COMPONENT, TargetKind.WEIGHT);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    Sample sample = job.sample(settings.get(REGION), Region.Sampling.SURFACE);
    return List.of(
        Target.shield(settings.place().key(), sample, FieldTarget.direction(settings, job))
            .withTolerance(settings.find(TOLERANCE))
            .weighted(settings.get(TargetKind.WEIGHT)));
  }
}

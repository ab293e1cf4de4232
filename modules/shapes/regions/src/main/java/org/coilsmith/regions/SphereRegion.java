package org.coilsmith.regions;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** A ball. */
@ServiceProvider(service = Region.class, position = 100)
public final class SphereRegion extends ConvexRegion {
  private static final Parameter<Double> DIAMETER =
      Parameter.of("diameter", LENGTH, "The diameter.").withExample("160 mm");

  @Override
  public String id() {
    return "sphere";
  }

  @Override
  public String description() {
    return "A sphere.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    double diameter = settings.get(DIAMETER);
    return EllipsoidRegion.ellipsoid(new Vec3(diameter, diameter, diameter));
  }
}

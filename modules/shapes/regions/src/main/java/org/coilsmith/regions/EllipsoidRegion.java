package org.coilsmith.regions;

import java.util.List;
import java.util.function.UnaryOperator;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** An ellipsoid along the axes. */
@ServiceProvider(service = Region.class, position = 200)
public final class EllipsoidRegion extends ConvexRegion {
  static final Parameter<Vec3> SIZE =
      Parameter.of("size", new ValueType.Triple(LENGTH), "The full widths along x, y and z.")
          .withExample(List.of("165 mm", "210 mm", "210 mm"));

  @Override
  public String id() {
    return "ellipsoid";
  }

  @Override
  public String description() {
    return "An ellipsoid along the axes.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(SIZE);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    return ellipsoid(settings.get(SIZE));
  }

  static Extent ellipsoid(Vec3 size) {
    UnaryOperator<Vec3> stretch = p -> stretched(p, size);
    return new Extent(
            Outlines.sphere().map(stretch),
            true,
            p -> shrunk(p, size).norm() <= 1,
            count -> SurfacePoints.onSphere(count).map(stretch))
        .curved(p -> p.times(1 / shrunk(p, size).norm()));
  }

  /** From the sphere of radius 1 to the ellipsoid of these widths. */
  static Vec3 stretched(Vec3 p, Vec3 size) {
    return new Vec3(p.x() * size.x(), p.y() * size.y(), p.z() * size.z()).times(0.5);
  }

  /** The reverse of {@link #stretched}. */
  static Vec3 shrunk(Vec3 p, Vec3 size) {
    return new Vec3(p.x() / size.x(), p.y() / size.y(), p.z() / size.z()).times(2);
  }
}

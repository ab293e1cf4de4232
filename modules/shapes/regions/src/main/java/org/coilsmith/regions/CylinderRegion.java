package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** A solid cylinder, or just its wall. */
@ServiceProvider(service = Region.class, position = 300)
public final class CylinderRegion extends ConvexRegion {
  private static final Parameter<Double> DIAMETER =
      Parameter.of("diameter", LENGTH, "The diameter.").withExample("160 mm");
  private static final Parameter<Double> HEIGHT =
      Parameter.of("length", LENGTH, "The length along the axis.").withExample("160 mm");
  private static final Parameter<String> AXIS =
      Parameter.axis("axis", "The axis.").withDefault("z");
  private static final Parameter<Boolean> ENDS =
      Parameter.of(
              "ends",
              new ValueType.Flag(),
              "Include the flat ends; by default for a target and not for a shield.")
          .optional()
          .withDefaultUnder("shield", false);

  @Override
  public String id() {
    return "cylinder";
  }

  @Override
  public String description() {
    return "A cylinder. Under [[shield]] it is by default only the wall, like the bore of a cryostat.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER, HEIGHT, AXIS, ENDS);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    double radius = settings.get(DIAMETER) / 2;
    double half = settings.get(HEIGHT) / 2;
    boolean ends = settings.find(ENDS).orElse(true);
    List<Vec3> profile =
        List.of(
            new Vec3(0, 0, -half),
            new Vec3(radius, 0, -half),
            new Vec3(radius, 0, half),
            new Vec3(0, 0, half));
    return new Extent(
            Outlines.revolved(ends ? profile : profile.subList(1, 3)),
            ends,
            p -> ends && Math.hypot(p.x(), p.y()) <= radius && Math.abs(p.z()) <= half,
            count -> rings(radius, half, ends, count))
        .curved(Outlines::rounded)
        .along(Axis.of(settings.get(AXIS)));
  }

  /** Rings that include both rims, and keep the cylinder's mirror symmetries. */
  private static Points rings(double radius, double half, boolean ends, int count) {
    double area = 2 * Math.PI * radius * (2 * half + (ends ? radius : 0));
    double step = Math.max(Math.sqrt(area / count), 8 * Math.max(half, radius) / count);
    List<Vec3> points = new ArrayList<>();
    int rows = (int) Math.max(1, Math.round(2 * half / step) - (ends ? 0 : 1));
    for (int row = 0; row <= rows; row++) {
      ring(radius, half * (2.0 * row - rows) / rows, step, points);
    }
    int circles = ends ? (int) Math.max(1, Math.round(radius / step)) : 0;
    for (int circle = 0; circle < circles; circle++) {
      ring(radius * circle / circles, -half, step, points);
      ring(radius * circle / circles, half, step, points);
    }
    return Points.of(points);
  }

  private static void ring(double radius, double z, double step, List<Vec3> points) {
    int count = radius == 0 ? 1 : 4 * (int) Math.max(1, Math.round(Math.PI * radius / (2 * step)));
    for (int k = 0; k < count; k++) {
      points.add(
          new Vec3(
              radius * Math.cos(2 * Math.PI * k / count),
              radius * Math.sin(2 * Math.PI * k / count),
              z));
    }
  }
}

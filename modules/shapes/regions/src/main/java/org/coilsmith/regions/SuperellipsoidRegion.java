package org.coilsmith.regions;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** A shape between an ellipsoid and a box. */
@ServiceProvider(service = Region.class, position = 500)
public final class SuperellipsoidRegion extends ConvexRegion {
  private static final Range CONVEX = Range.between(1, 20);
  private static final Parameter<Double> EXPONENT =
      Parameter.real("exponent", CONVEX, "2 gives an ellipsoid; more makes it boxier.")
          .withDefault(2.5);
  private static final Parameter<Double> SECTION =
      Parameter.real(
              "section-exponent",
              CONVEX,
              "The exponent of the sections across the axis, if it differs.")
          .optional();
  private static final Parameter<String> AXIS =
      Parameter.axis("axis", "The axis that section-exponent refers to.").withDefault("z");

  @Override
  public String id() {
    return "superellipsoid";
  }

  @Override
  public String description() {
    return "A shape between an ellipsoid (exponent 2) and a box.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(EllipsoidRegion.SIZE, EXPONENT, SECTION, AXIS);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    Axis axis = Axis.of(settings.get(AXIS));
    Vec3 size = Extent.aboutZ(settings.get(EllipsoidRegion.SIZE), axis);
    double exponent = settings.get(EXPONENT);
    double section = settings.find(SECTION).orElse(exponent);
    ToDoubleFunction<Vec3> radius = p -> norm(norm(p.x(), p.y(), section), p.z(), exponent);
    Mesh outline =
        Outlines.sphere()
            .map(p -> EllipsoidRegion.stretched(p.times(1 / radius.applyAsDouble(p)), size));
    return Extent.of(outline, true, p -> radius.applyAsDouble(EllipsoidRegion.shrunk(p, size)) <= 1)
        .curved(p -> p.times(1 / radius.applyAsDouble(EllipsoidRegion.shrunk(p, size))))
        .along(axis);
  }

  private static double norm(double a, double b, double exponent) {
    return Math.pow(
        Math.pow(Math.abs(a), exponent) + Math.pow(Math.abs(b), exponent), 1 / exponent);
  }
}

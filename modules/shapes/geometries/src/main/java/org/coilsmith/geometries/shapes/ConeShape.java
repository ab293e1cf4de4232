package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A cone, whole or cut short. */
@ServiceProvider(service = Geometry.class, position = 700)
public final class ConeShape extends Generator {
  private static final Diameter BASE =
      Diameter.named("", "The diameter at the negative end of the axis.", "400 mm");
  private static final Diameter TOP =
      Diameter.named(
          "top-",
          "The diameter at the positive end; without it the cone comes to a point.",
          "300 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "The length along the axis.").withExample("400 mm");

  @Override
  public String id() {
    return "cone";
  }

  @Override
  public String description() {
    return "A cone about the origin, narrowing or widening along its axis.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(BASE.round(), BASE.elliptic(), TOP.round(), TOP.elliptic(), LENGTH);
  }

  @Override
  Mesh aboutZ(Settings settings) {
    double half = settings.get(LENGTH) / 2;
    Vec3 top = TOP.isGiven(settings) ? TOP.section(settings, half) : new Vec3(0, 0, half);
    return mesh(Profile.through(List.of(BASE.section(settings, -half), top), false), settings);
  }
}

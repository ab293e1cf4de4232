package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A closed sphere or ellipsoid. */
@ServiceProvider(service = Geometry.class, position = 800)
public final class SphereShape extends Generator {
  private static final Diameter DIAMETER = Diameter.named("", "The diameter.", "400 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "From pole to pole; by default the greater diameter.")
          .optional();

  @Override
  public String id() {
    return "sphere";
  }

  @Override
  public String description() {
    return "A closed sphere or ellipsoid about the origin.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER.round(), DIAMETER.elliptic(), LENGTH);
  }

  @Override
  Mesh aboutZ(Settings settings) {
    Vec3 equator = DIAMETER.section(settings, 0);
    double height =
        settings.find(LENGTH).map(length -> length / 2).orElse(Math.max(equator.x(), equator.y()));
    return mesh(new Profile(List.of(Profile.meridian(equator, height, -1)), false), settings);
  }
}

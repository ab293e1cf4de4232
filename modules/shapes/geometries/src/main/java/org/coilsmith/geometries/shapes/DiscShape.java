package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A flat disc. */
@ServiceProvider(service = Geometry.class, position = 400)
public final class DiscShape extends Generator {
  private static final Diameter DIAMETER = Diameter.named("", "The diameter.", "400 mm");

  @Override
  public String id() {
    return "disc";
  }

  @Override
  public String description() {
    return "A flat circular or elliptic disc about the origin.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER.round(), DIAMETER.elliptic());
  }

  @Override
  Mesh aboutZ(Settings settings) {
    return mesh(
        Profile.through(List.of(DIAMETER.section(settings, 0), Vec3.ZERO), false), settings);
  }
}

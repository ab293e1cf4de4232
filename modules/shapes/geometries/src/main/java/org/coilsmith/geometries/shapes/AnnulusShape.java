package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A flat ring. */
@ServiceProvider(service = Geometry.class, position = 500)
public final class AnnulusShape extends Generator {
  private static final Diameter OUTER = Diameter.named("", "The outer diameter.", "400 mm");
  private static final Diameter INNER =
      Diameter.named("inner-", "The diameter of the hole.", "200 mm");

  @Override
  public String id() {
    return "annulus";
  }

  @Override
  public String description() {
    return "A flat ring about the origin; either edge may be an ellipse.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(OUTER.round(), OUTER.elliptic(), INNER.round(), INNER.elliptic());
  }

  @Override
  Mesh aboutZ(Settings settings) {
    Vec3 outer = OUTER.section(settings, 0);
    Vec3 inner = INNER.section(settings, 0);
    if (inner.x() > 0.999 * outer.x() || inner.y() > 0.999 * outer.y()) {
      throw settings.error(INNER.round(), "the hole must be smaller than the outer diameter");
    }
    return mesh(Profile.through(List.of(outer, inner), false), settings);
  }
}

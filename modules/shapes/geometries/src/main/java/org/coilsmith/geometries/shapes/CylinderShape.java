package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A circular or elliptic cylinder. */
@ServiceProvider(service = Geometry.class, position = 100)
public final class CylinderShape extends Generator {
  private static final Diameter DIAMETER = Diameter.named("", "The diameter.", "400 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "The length along the axis.").withExample("800 mm");
  private static final Parameter<Boolean> CLOSED =
      Parameter.flag("closed", false, "Close both ends with flat caps.");

  @Override
  public String id() {
    return "cylinder";
  }

  @Override
  public String description() {
    return "A circular or elliptic cylinder about the origin, open at its ends unless closed.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER.round(), DIAMETER.elliptic(), LENGTH, CLOSED);
  }

  @Override
  Mesh aboutZ(Settings settings) {
    double half = settings.get(LENGTH) / 2;
    Vec3 bottom = DIAMETER.section(settings, -half);
    Vec3 top = DIAMETER.section(settings, half);
    List<Vec3> sections =
        settings.get(CLOSED)
            ? List.of(new Vec3(0, 0, -half), bottom, top, new Vec3(0, 0, half))
            : List.of(bottom, top);
    return mesh(Profile.through(sections, false), settings);
  }
}

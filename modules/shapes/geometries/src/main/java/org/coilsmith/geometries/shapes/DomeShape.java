package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** Half an ellipsoid, on a cylinder if wanted. */
@ServiceProvider(service = Geometry.class, position = 900)
public final class DomeShape extends Generator {
  private static final Diameter DIAMETER =
      Diameter.named("", "The diameter of the base.", "400 mm");
  private static final Parameter<Double> HEIGHT =
      ElementSize.length(
              "height", "From the base to the pole; by default half the greater diameter.")
          .optional();
  private static final Parameter<Double> SKIRT =
      ElementSize.length(
              "skirt", "The length of a cylinder that continues the dome below its base.")
          .optional();
  private static final Diameter FLANGE =
      Diameter.named("flange-", "The outer diameter of a flat ring at the open end.");

  @Override
  public String id() {
    return "dome";
  }

  @Override
  public String description() {
    return "Half a sphere or ellipsoid, centred on the origin and rising along its axis, with an optional cylindrical skirt and flat flange below.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(
        DIAMETER.round(), DIAMETER.elliptic(), HEIGHT, SKIRT, FLANGE.round(), FLANGE.elliptic());
  }

  @Override
  Mesh aboutZ(Settings settings) {
    Vec3 base = DIAMETER.section(settings, 0);
    Vec3 rim = DIAMETER.section(settings, -settings.find(SKIRT).orElse(0.0));
    List<Vec3> below = new ArrayList<>();
    if (FLANGE.isGiven(settings)) {
      Vec3 edge = FLANGE.section(settings, rim.z());
      if (rim.x() > 0.999 * edge.x() || rim.y() > 0.999 * edge.y()) {
        throw settings.error(FLANGE.round(), "the flange must be wider than the dome");
      }
      below.add(edge);
    }
    if (rim.z() < 0) {
      below.add(rim);
    }
    below.add(base);
    List<DoubleFunction<Vec3>> pieces = new ArrayList<>(Profile.through(below, false).pieces());
    pieces.add(
        Profile.meridian(base, settings.find(HEIGHT).orElse(Math.max(base.x(), base.y())), 0));
    return mesh(new Profile(pieces, false), settings);
  }
}

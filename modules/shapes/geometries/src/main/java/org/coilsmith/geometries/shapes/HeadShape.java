package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A head with its neck. */
@ServiceProvider(service = Geometry.class, position = 1200)
public final class HeadShape extends BodyShape {
  private static final Parameter<Double> WIDTH =
      ElementSize.length("width", "From ear to ear.").withDefault("155 mm");
  private static final Parameter<Double> DEPTH =
      ElementSize.length("depth", "From the brow to the back.").withDefault("195 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "From the crown to the base of the neck.").withDefault("290 mm");

  @Override
  public String id() {
    return "head";
  }

  @Override
  public String description() {
    return "A simple closed head and neck, for [[subject]]. It is widest at the origin, with the crown a third of its length along the axis.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(WIDTH, DEPTH, LENGTH);
  }

  @Override
  List<Vec3> outline(Settings settings) {
    return scaled(
        settings.get(WIDTH),
        settings.get(DEPTH),
        settings.get(LENGTH),
        0,
        -2.0 / 3,
        0.65,
        -2.0 / 3,
        0.65,
        -0.42,
        0.9,
        -0.28,
        1,
        -0.1,
        1,
        0.12,
        0.45,
        1.0 / 3,
        0,
        1.0 / 3);
  }
}

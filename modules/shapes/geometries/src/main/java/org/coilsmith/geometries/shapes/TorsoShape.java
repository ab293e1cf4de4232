package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A trunk without limbs. */
@ServiceProvider(service = Geometry.class, position = 1210)
public final class TorsoShape extends BodyShape {
  private static final Parameter<Double> WIDTH =
      ElementSize.length("width", "Across the chest.").withDefault("360 mm");
  private static final Parameter<Double> DEPTH =
      ElementSize.length("depth", "From front to back.").withDefault("230 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "From the hips to the shoulders.").withDefault("700 mm");

  @Override
  public String id() {
    return "torso";
  }

  @Override
  public String description() {
    return "A simple closed trunk about the origin, for [[subject]], with a slight waist and the shoulders along the axis.";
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
        -0.5,
        0.96,
        -0.5,
        0.96,
        -0.25,
        0.84,
        -0.08,
        1,
        0.15,
        1,
        0.3,
        1,
        0.5,
        0,
        0.5);
  }
}

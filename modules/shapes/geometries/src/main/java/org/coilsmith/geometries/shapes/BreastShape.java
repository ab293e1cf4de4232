package org.coilsmith.geometries.shapes;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** One breast on a part of the chest. */
@ServiceProvider(service = Geometry.class, position = 1220)
public final class BreastShape extends BodyShape {
  private static final Parameter<Double> DIAMETER =
      ElementSize.length("diameter", "Of the breast, near its base.").withDefault("125 mm");
  private static final Parameter<Double> LENGTH =
      ElementSize.length("length", "From the chest to the tip.").withDefault("95 mm");
  private static final Parameter<Double> CHEST =
      ElementSize.length("chest-diameter", "Of the round slab that stands for the chest.")
          .withDefault("340 mm");
  private static final Parameter<Double> DEPTH =
      ElementSize.length("chest-depth", "The thickness of that slab.").withDefault("160 mm");

  @Override
  public String id() {
    return "breast";
  }

  @Override
  public String description() {
    return "A simple closed breast on a slab of chest, for [[subject]]. Its base is at the origin, and it hangs against the axis.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(DIAMETER, LENGTH, CHEST, DEPTH);
  }

  @Override
  List<Vec3> outline(Settings settings) {
    double diameter = settings.get(DIAMETER);
    double chest = settings.get(CHEST);
    if (chest < 2 * diameter) {
      throw settings.error(CHEST, "the chest must be at least twice as wide as the breast");
    }
    List<Vec3> corners =
        new ArrayList<>(
            scaled(
                diameter,
                diameter,
                settings.get(LENGTH),
                0,
                -1,
                0.45,
                -1,
                0.95,
                -0.55,
                1,
                -0.28,
                1,
                0,
                1.5,
                0));
    corners.addAll(scaled(chest, chest, settings.get(DEPTH), 1, 0, 1, 1, 0, 1));
    return corners;
  }
}

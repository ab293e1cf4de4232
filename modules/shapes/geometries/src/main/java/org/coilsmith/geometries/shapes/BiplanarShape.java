package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** Two equal plates or discs that face each other. */
@ServiceProvider(service = Geometry.class, position = 200)
public final class BiplanarShape extends Generator {
  private static final Parameter<Double> GAP =
      ElementSize.length("gap", "The distance between the two.").withExample("300 mm");
  private static final Diameter DIAMETER =
      Diameter.named("", "In place of width, the diameter of two discs.");

  @Override
  public String id() {
    return "biplanar";
  }

  @Override
  public String description() {
    return "Two equal rectangles or discs, either side of the origin.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(
        GAP, PlateShape.WIDTH.optional(), PlateShape.LENGTH, DIAMETER.round(), DIAMETER.elliptic());
  }

  @Override
  Mesh aboutZ(Settings settings) {
    boolean round = DIAMETER.isGiven(settings);
    if (round == settings.isWritten(PlateShape.WIDTH)
        || (round && settings.isWritten(PlateShape.LENGTH))) {
      throw settings.error("give either width (and length) for rectangles, or diameter for discs");
    }
    Mesh one =
        round
            ? mesh(
                Profile.through(List.of(DIAMETER.section(settings, 0), Vec3.ZERO), false),
                settings,
                2)
            : PlateShape.rectangle(settings, 2);
    Vec3 half = new Vec3(0, 0, settings.get(GAP) / 2);
    return Mesh.concat(List.of(one.map(p -> p.minus(half)), one.map(p -> p.plus(half))));
  }
}

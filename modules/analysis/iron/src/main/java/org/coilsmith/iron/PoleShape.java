package org.coilsmith.iron;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A pair of solid round poles, for [[iron]]. */
@ServiceProvider(service = Geometry.class, position = 1990)
public final class PoleShape implements Geometry {
  /**
   * The diameter over the usual element size. Finer suits nearer wires, but the iron's matrix is
   * dense.
   */
  private static final int ELEMENTS_ACROSS = 18;

  private static final Parameter<Double> THICKNESS =
      Parameter.length("thickness", "The thickness of each pole, without its ring.")
          .withExample("40 mm");

  @Override
  public String id() {
    return "pole";
  }

  @Override
  public String description() {
    return "Two solid round poles that face each other, with or without rings; for [[iron]].";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PoleSizes.DIAMETER,
        PoleSizes.GAP,
        THICKNESS,
        PoleSizes.RING_WIDTH.optional(),
        PoleSizes.RING_HEIGHT.optional(),
        PoleSizes.AXIS,
        PoleSizes.ELEMENT_SIZE);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    PoleSizes sizes = PoleSizes.of(settings);
    double radius = sizes.radius();
    double tip = sizes.face() - sizes.ringHeight();
    double back = sizes.face() + settings.get(THICKNESS);
    List<List<Double>> profile = new ArrayList<>();
    profile.add(List.of(0.0, sizes.face()));
    if (sizes.ringHeight() > 0) {
      profile.add(List.of(radius - sizes.ringWidth(), sizes.face()));
      profile.add(List.of(radius - sizes.ringWidth(), tip));
    }
    profile.addAll(List.of(List.of(radius, tip), List.of(radius, back), List.of(0.0, back)));
    return PoleSizes.pair(profile, 2 * radius / ELEMENTS_ACROSS, settings, job);
  }
}

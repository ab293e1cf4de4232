package org.coilsmith.iron;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** The bare sides of the poles' rings, where eddy currents flow first. */
@ServiceProvider(service = Geometry.class, position = 2010)
public final class PoleRingShape implements Geometry {
  /**
   * The diameter over the usual element size. Finer resolves quicker modes, whose time grows with
   * the cube of the vertices.
   */
  private static final int ELEMENTS_ACROSS = 27;

  private static final Parameter<Double> CLEARANCE =
      Parameter.physical(
              "clearance",
              "mm",
              Range.NOT_NEGATIVE,
              "How far the surface stands off the iron, so that their flat faces do not cross.")
          .withDefault("2 mm");

  @Override
  public String id() {
    return "pole-ring";
  }

  @Override
  public String description() {
    return "The three bare sides of the rings on two poles; for [[eddy]].";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PoleSizes.DIAMETER,
        PoleSizes.GAP,
        PoleSizes.RING_WIDTH,
        PoleSizes.RING_HEIGHT,
        CLEARANCE,
        PoleSizes.AXIS,
        PoleSizes.ELEMENT_SIZE);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    PoleSizes sizes = PoleSizes.of(settings);
    double clearance = settings.get(CLEARANCE);
    double inner = sizes.radius() - sizes.ringWidth() - clearance;
    double outer = sizes.radius() + clearance;
    double root = sizes.face() - clearance;
    double tip = root - sizes.ringHeight();
    if (inner <= 0 || tip <= 0) {
      throw settings.error(CLEARANCE, "there is no room for this clearance; give a smaller one");
    }
    return PoleSizes.pair(
        List.of(
            List.of(inner, root), List.of(inner, tip), List.of(outer, tip), List.of(outer, root)),
        2 * sizes.radius() / ELEMENTS_ACROSS,
        settings,
        job);
  }
}

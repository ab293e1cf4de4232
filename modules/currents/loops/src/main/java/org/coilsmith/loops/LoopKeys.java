package org.coilsmith.loops;

import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/** The keys that every row of coaxial loops has. */
public final class LoopKeys {
  /** Sizes for which the arithmetic is sound, far beyond any coil's. */
  public static final Range SIZE = Range.between(1e-6, 1e3);

  public static final Parameter<Double> DIAMETER =
      Parameter.physical("diameter", "mm", SIZE, "The diameter of the wire's centre line.")
          .withExample("50 mm");
  public static final Parameter<String> AXIS =
      Parameter.axis("axis", "The loops' axis; by default that of B0.").optional();

  private LoopKeys() {}

  /** The unit vector of a row's axis. */
  public static Vec3 axis(Settings settings, Design design) {
    return settings.find(AXIS).map(Axis::of).orElse(design.axis()).unit();
  }
}

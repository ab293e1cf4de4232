package org.coilsmith.iron;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.geometries.shapes.RevolvedShape;
import org.coilsmith.spi.Geometry;

/**
 * A pair of round poles with a ring on the rim of each face, in metres.
 *
 * @param face the distance of each face from the middle of the gap
 */
record PoleSizes(double radius, double face, double ringWidth, double ringHeight) {
  /** Refuses a size in the wrong unit before the mesh is built. */
  private static final int MOST_FACES = 200_000;

  static final Parameter<Double> DIAMETER =
      Parameter.length("diameter", "The diameter of the poles, and the outer one of their rings.")
          .withExample("640 mm");
  static final Parameter<Double> GAP =
      Parameter.length("gap", "The distance between the two pole faces.").withExample("340 mm");
  static final Parameter<Double> RING_WIDTH =
      Parameter.length("ring-width", "The radial width of the ring on each face's rim.")
          .withExample("40 mm");
  static final Parameter<Double> RING_HEIGHT =
      Parameter.length("ring-height", "How far each ring stands into the gap.")
          .withExample("30 mm");
  static final Parameter<Double> ELEMENT_SIZE =
      Parameter.length(
              "element-size",
              "The length of a triangle's side; by default a share of the diameter.")
          .optional();
  static final Parameter<String> AXIS =
      Parameter.axis("axis", "The axis of the poles; by default z.").withDefault("z");

  static PoleSizes of(Settings settings) {
    if (settings.isWritten(RING_WIDTH) != settings.isWritten(RING_HEIGHT)) {
      throw settings.error("a ring needs both ring-width and ring-height");
    }
    PoleSizes sizes =
        new PoleSizes(
            settings.get(DIAMETER) / 2,
            settings.get(GAP) / 2,
            settings.find(RING_WIDTH).orElse(0.0),
            settings.find(RING_HEIGHT).orElse(0.0));
    if (sizes.ringWidth >= sizes.radius) {
      throw settings.error(RING_WIDTH, "the ring must be narrower than the pole's radius");
    }
    if (sizes.ringHeight >= sizes.face) {
      throw settings.error(
          RING_HEIGHT, "the two rings would meet; make them lower than half the gap");
    }
    return sizes;
  }

  /**
   * The profile revolved, and its mirror image across the gap.
   *
   * @param profile points as [radius, position along the axis]
   * @param usualSize the element size if the settings give none
   */
  static Mesh pair(List<List<Double>> profile, double usualSize, Settings settings, Job job) {
    double size = settings.find(ELEMENT_SIZE).orElse(usualSize);
    double area = 0;
    for (int k = 1; k < profile.size(); k++) {
      List<Double> from = profile.get(k - 1);
      List<Double> to = profile.get(k);
      double length = Math.hypot(to.get(0) - from.get(0), to.get(1) - from.get(1));
      area += Math.PI * (from.get(0) + to.get(0)) * Math.max(size, length);
    }
    Limits.check(
        settings.place(ELEMENT_SIZE),
        4 * area / (size * size),
        MOST_FACES,
        "faces",
        "give a larger element-size, and check the units");
    Geometry revolve = new RevolvedShape();
    Map<String, Object> written =
        Map.of(
            "profile",
            profile,
            "units",
            "m",
            "axis",
            settings.get(AXIS),
            "element-size",
            size + " m");
    Mesh upper;
    try {
      upper = revolve.build(Settings.of(revolve.parameters(), written), job);
    } catch (InputException e) {
      InputException error =
          settings.error("these sizes make no shape: " + e.errors().get(0).cause());
      error.initCause(e);
      throw error;
    }
    Vec3 axis = Axis.of(settings.get(AXIS)).unit();
    return Mesh.concat(List.of(upper, upper.map(p -> p.plus(-2 * p.dot(axis), axis)).flipped()));
  }
}

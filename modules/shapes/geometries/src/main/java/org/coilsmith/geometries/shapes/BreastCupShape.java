package org.coilsmith.geometries.shapes;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.geometries.ElementSize;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/**
 * The cup of Jia et al.'s breast diffusion coil. The paper gives its extents but not its shape, so
 * the constants here, in millimetres, are a fit with those extents.
 */
@ServiceProvider(service = Geometry.class, position = 1100)
public final class BreastCupShape implements Geometry {
  private static final Parameter<Boolean> RIM =
      Parameter.flag("rim", false, "Add the flat rim that lies against the chest.");
  private static final Parameter<Double> SIZE = ElementSize.KEY.withDefault("7.5 mm");
  private static final double CENTRE = 83;
  private static final double POLE = -126.5;
  private static final double WALL_TOP = -31;
  private static final double LIP_RISE = 5.7;

  @Override
  public String id() {
    return "breast-cup";
  }

  @Override
  public String description() {
    return "The cup of Jia et al.'s breast coil, in the paper's position: centred on x = 83 mm and open towards +y.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RIM, SIZE);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    double size = 1e3 * settings.get(SIZE);
    ElementSize.checkFaces(settings, 1.5e5 / (size * size));
    Rings rings = new Rings();
    rings.add(List.of(new Vec3(CENTRE, POLE, 0)));
    // By the cube of the parameter, because the wall leaves the pole at right angles to the axis.
    double[] arc = Profile.arcLengths(t -> new Vec3(82.5 * width(depth(t)), depth(t), 0));
    int rows = (int) Math.max(2, Math.round(arc[arc.length - 1] / size));
    for (int row = 1; row <= rows; row++) {
      double y = depth(Profile.parameterAt(arc, (double) row / rows));
      rings.add(ring(count(y, size), angle -> wall(y, angle)));
    }
    int count = count(WALL_TOP, size);
    int lipRows = (int) Math.max(2, Math.round(15 / size));
    for (int row = 1; row <= lipRows; row++) {
      double turn = Math.PI / 2 * row / lipRows;
      rings.add(
          ring(
              count,
              angle -> {
                Vec3 across = wall(WALL_TOP, angle).towards(lipEdge(angle), 1 - Math.cos(turn));
                return new Vec3(across.x(), WALL_TOP + LIP_RISE * Math.sin(turn), across.z());
              }));
    }
    int rimRows = settings.get(RIM) ? (int) Math.max(1, Math.round(30 / size)) : 0;
    for (int row = 1; row <= rimRows; row++) {
      double share = (double) row / rimRows;
      rings.add(
          ring(
              count,
              angle -> lipEdge(angle).towards(superellipse(90, 95, 120, 2.5, angle), share)));
    }
    return rings.build().flipped().map(p -> ontoChest(p).times(1e-3));
  }

  private static double depth(double t) {
    return POLE + (WALL_TOP - POLE) * t * t * t;
  }

  /** The wall's section at a depth, as a share of the full one. */
  private static double width(double y) {
    return Math.cbrt(1 - Math.pow(y / POLE, 1.5));
  }

  private static int count(double y, double size) {
    return 4 * (int) Math.max(2, Math.round(130 * width(y) / size));
  }

  private static Vec3 wall(double y, double angle) {
    return new Vec3(CENTRE + 85 * width(y) * Math.cos(angle), y, 80 * width(y) * Math.sin(angle));
  }

  private static Vec3 lipEdge(double angle) {
    return superellipse(83.13, 85.52, 80.78, 2.3, angle);
  }

  private static Vec3 superellipse(
      double centre, double alongX, double alongZ, double exponent, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double norm =
        Math.pow(
            Math.pow(Math.abs(cos), exponent) + Math.pow(Math.abs(sin), exponent), 1 / exponent);
    return new Vec3(centre + alongX * cos / norm, WALL_TOP + LIP_RISE, alongZ * sin / norm);
  }

  /** Stretches the depth so that the opening follows the curve of the chest. */
  private static Vec3 ontoChest(Vec3 p) {
    return new Vec3(p.x(), POLE + (p.y() - POLE) * (99.5 + p.x() * p.x() / 4045) / 101.2, p.z());
  }

  private static List<Vec3> ring(int count, DoubleFunction<Vec3> atAngle) {
    return IntStream.range(0, count).mapToObj(i -> atAngle.apply(2 * Math.PI * i / count)).toList();
  }
}

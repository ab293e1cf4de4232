package org.coilsmith.geometries.shapes;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** A simple closed part of a body, with elliptic sections and no sharp edge. */
abstract class BodyShape extends Generator {
  /**
   * The corners of its outline from the lower pole to the upper: two semi-axes and a height each.
   */
  abstract List<Vec3> outline(Settings settings);

  /** The quadratic B-spline that rounds those corners, and meets the axis at right angles. */
  @Override
  final Mesh aboutZ(Settings settings) {
    List<Vec3> corners = outline(settings);
    int spans = corners.size() - 2;
    DoubleFunction<Vec3> curve =
        t -> {
          int k = Math.min(spans - 1, (int) (t * spans));
          double s = t * spans - k;
          Vec3 corner = corners.get(k + 1);
          Vec3 from = corners.get(k).towards(corner, k == 0 ? 0 : 0.5);
          Vec3 to = corners.get(k + 2).towards(corner, k == spans - 1 ? 0 : 0.5);
          return t == 1 ? to : from.towards(corner, s).towards(corner.towards(to, s), s);
        };
    return mesh(new Profile(List.of(curve), false), settings);
  }

  /** Corners from pairs of a share of the two diameters and a share of the length. */
  static List<Vec3> scaled(double width, double depth, double length, double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            k ->
                new Vec3(
                    pairs[2 * k] * width / 2, pairs[2 * k] * depth / 2, pairs[2 * k + 1] * length))
        .toList();
  }
}

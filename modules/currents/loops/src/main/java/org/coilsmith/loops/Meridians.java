package org.coilsmith.loops;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Vectors;

/**
 * Closely spaced points on a solid region's boundary, in planes through an axis. Near loops a
 * gradient ripples along the axis more finely than a region's own points can show.
 */
final class Meridians {
  /** Along the axis in each plane. More catch a finer ripple, and each is a row of the limit. */
  private static final int POINTS_PER_SIDE = 60;

  /** These find the boundary to 1e-7 of its distance. */
  private static final int HALVINGS = 24;

  private Meridians() {}

  /** None for bare points. The region is taken to be visible in whole from its centre. */
  static Points of(Sample sample, Vec3 centre, Vec3 axis, int azimuths) {
    if (!sample.contains().test(centre)) {
      return Points.EMPTY;
    }
    Points offsets = sample.points().map(point -> point.minus(centre));
    double half = Vectors.maxAbs(offsets.along(axis));
    Ring rim =
        new Ring(
            centre,
            axis,
            offsets.stream().mapToDouble(offset -> offset.cross(axis).norm()).max().orElse(0));
    List<Vec3> around = new ArrayList<>();
    for (int k = 0; k < azimuths; k++) {
      Vec3 side = rim.at(2 * Math.PI * k / azimuths);
      // Staggered, so that for coaxial loops each plane fills the gaps of the others.
      double stagger = (k + 0.5) / azimuths;
      around.addAll(List.of(side.plus(half, axis), side.plus(-half, axis)));
      for (int i = 0; i < POINTS_PER_SIDE; i++) {
        around.add(side.plus(half * (2 * (i + stagger) / POINTS_PER_SIDE - 1), axis));
      }
      for (int i = 0; i < POINTS_PER_SIDE / 2; i++) {
        Vec3 inner = centre.towards(side, 2 * (i + stagger) / POINTS_PER_SIDE);
        around.addAll(List.of(inner.plus(half, axis), inner.plus(-half, axis)));
      }
    }
    return Points.of(around).map(outer -> boundary(sample, centre, outer));
  }

  private static Vec3 boundary(Sample sample, Vec3 centre, Vec3 outer) {
    double inside = 0;
    for (int k = 1; k <= HALVINGS; k++) {
      double further = inside + Math.scalb(1.0, -k);
      inside = sample.contains().test(centre.towards(outer, further)) ? further : inside;
    }
    return centre.towards(outer, inside);
  }
}

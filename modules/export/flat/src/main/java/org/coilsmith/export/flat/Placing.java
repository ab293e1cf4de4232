package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Envelope;

/**
 * Puts flat lines in their place on the coil.
 *
 * @param box round the part, laid flat
 */
record Placing(Unrolling unrolling, Envelope box) {
  /** So many pieces span the part at least, since forces are summed at their middles. */
  private static final int PIECES = 60;

  /** How far a piece may cut a curve, as a share of the part's breadth. */
  private static final double SAG = 2e-5;

  /** The line at a height above the surface, on the side that it is seen from. */
  List<Vec3> lifted(Polyline flat, double height) {
    Polyline line = flat.divided(box.maxExtent() / PIECES);
    List<Vec3> points = new ArrayList<>(List.of(lifted(line.point(0), height)));
    for (int i = 1; i < line.size(); i++) {
      Vec3 from = line.point(i - 1);
      Vec3 to = line.point(i);
      double sag =
          unrolling
              .lifted(from.towards(to, 0.5))
              .distance(unrolling.lifted(from).towards(unrolling.lifted(to), 0.5));
      int parts = Math.max(1, (int) Math.ceil(Math.sqrt(sag / (SAG * box.minExtent()))));
      for (int k = 1; k <= parts; k++) {
        points.add(lifted(from.towards(to, (double) k / parts), height));
      }
    }
    return points;
  }

  private Vec3 lifted(Vec3 flat, double height) {
    Vec3 point = unrolling.lifted(flat);
    if (height == 0) {
      return point;
    }
    return point.plus(height, unrolling.normal(flat, 1e-5 * box.minExtent()));
  }
}

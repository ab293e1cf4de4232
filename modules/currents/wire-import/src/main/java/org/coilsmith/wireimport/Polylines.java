package org.coilsmith.wireimport;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.loops.api.Ring;

/** Makes wire paths of points as files have them. */
final class Polylines {
  /** Ends nearer than this share of a path's size were meant to meet, however long it is. */
  private static final double CLOSING = 3e-5;

  /** No coil is this large, in metres; such a number is a wrong unit or a damaged file. */
  private static final double FARTHEST = 1e4;

  private Polylines() {}

  /**
   * The path without repeated points.
   *
   * @param widths for each point, the direction of the conductor's width from there on; all zero if
   *     that is not known
   * @param close whether to add a straight piece from its end to its start
   */
  static WirePath of(List<Vec3> drawn, List<Vec3> widths, boolean close, Place place) {
    if (!drawn.stream().allMatch(point -> point.norm() < FARTHEST)) {
      throw new InputException(
          place,
          "this path lies more than 10 km from the origin; check its numbers and their unit");
    }
    double length = new WirePath(Points.of(drawn), 0, 0).length();
    List<Vec3> points = new ArrayList<>(drawn.subList(0, 1));
    List<Vec3> across = new ArrayList<>();
    for (int i = 1; i < drawn.size(); i++) {
      Vec3 point = drawn.get(i);
      if (point.distance(points.get(points.size() - 1)) > Math.max(1e-12, 1e-9 * length)) {
        points.add(point);
        across.add(widths.get(i - 1));
      }
    }
    if (points.size() < 2) {
      throw new InputException(place, "this path has only one point; give it more, or remove it");
    }
    if (points.size() > 3
        && points.get(0).distance(points.get(points.size() - 1))
            < CLOSING * Points.of(points).bounds().diagonal()) {
      points.set(points.size() - 1, points.get(0));
    } else if (close && points.size() > 2) {
      points.add(points.get(0));
      across.add(widths.get(widths.size() - 1));
    }
    WirePath path = new WirePath(Points.of(points), 0, sense(points));
    return across.stream().anyMatch(width -> width.norm() > 0)
        ? path.withWidths(Points.of(across))
        : path;
  }

  /** The way it turns about the coordinate axis that it most nearly goes round. */
  private static int sense(List<Vec3> points) {
    Vec3 area = Vec3.ZERO;
    for (int i = 2; i < points.size(); i++) {
      area =
          area.plus(
              points.get(i - 1).minus(points.get(0)).cross(points.get(i).minus(points.get(0))));
    }
    return area.norm() == 0 ? 0 : new Ring(Vec3.ZERO, area.unit(), 1).sense();
  }
}

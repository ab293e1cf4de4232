package org.coilsmith.force;

import java.util.Optional;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Vectors between the points at which they are known. Exact for a linear field. */
interface Interpolation {
  /** How far beyond its points a map holds, as a share of its size: enough for a lifted wire. */
  double REACH = 0.02;

  /** Empty where the map does not reach. */
  Optional<Vec3> at(Vec3 point);

  /** Linear along each axis if the points fill a grid, in any order; else by local fits. */
  static Interpolation of(Points places, Points values) {
    Bounds box = places.bounds();
    double margin = REACH * box.diagonal();
    Interpolation inner =
        GridInterpolation.of(places, values)
            .orElseGet(() -> new ScatteredInterpolation(places, values));
    return point -> {
      Bounds grown = box.union(new Bounds(point, point));
      return grown.size().distance(box.size()) > margin ? Optional.empty() : inner.at(point);
    };
  }
}

package org.coilsmith.force;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;

/**
 * A weighted linear fit to the nearest points, which may all lie in one plane.
 *
 * <p>For each component, it fits a + bᵀ(pᵢ − p₀) / s to the values, with the weights 1 / (|pᵢ − p|²
 * / s² + ε). p₀ is the point closest to p, and s the diagonal of the neighbours' box. The normal
 * equations are 4 × 4.
 */
final class ScatteredInterpolation implements Interpolation {
  /** Four for each coefficient. More smooth out noise, but also the field's own curvature. */
  private static final int NEIGHBOURS = 16;

  /** A point this many times as far from the map as the map's own points are apart is beyond it. */
  private static final double GAP = 2;

  /** Holds back a slope that the points do not determine. */
  private static final double DAMPING = 1e-8;

  /**
   * The ε of the weights: on a point of the map its weight is finite, but far above the others'.
   */
  private static final double SOFTENING = 1e-4;

  private final Points places;
  private final Points values;
  private final BoxTree tree;

  ScatteredInterpolation(Points places, Points values) {
    this.places = places;
    this.values = values;
    this.tree = BoxTree.spanning(places);
  }

  @Override
  public Optional<Vec3> at(Vec3 point) {
    int[] near = nearest(point);
    Vec3 closest = places.get(near[0]);
    double spread = places.select(near).bounds().diagonal();
    if (closest.distance(point) > GAP * spread) {
      return Optional.empty();
    }
    if (spread == 0) {
      return Optional.of(values.get(near[0]));
    }
    // Measured from the closest point, so that a flat map is continued unchanged off its plane.
    Matrix terms = Matrix.zeros(near.length, 4);
    double[] weights = new double[near.length];
    for (int i = 0; i < near.length; i++) {
      System.arraycopy(terms(places.get(near[i]), closest, spread), 0, terms.data(), 4 * i, 4);
      weights[i] = 1 / (Math.pow(places.get(near[i]).distance(point) / spread, 2) + SOFTENING);
    }
    Matrix weighted = terms.scaledRows(weights);
    Matrix normal = weighted.transposeTimes(terms);
    for (int k = 1; k < 4; k++) {
      normal.data()[5 * k] += DAMPING * normal.get(0, 0);
    }
    Matrix known = Matrix.wrap(near.length, 3, values.select(near).coordinates());
    double[] fitted =
        normal.solve(weighted.transposeTimes(known)).transposeTimes(terms(point, closest, spread));
    return Optional.of(new Vec3(fitted[0], fitted[1], fitted[2]));
  }

  private static double[] terms(Vec3 point, Vec3 origin, double scale) {
    Vec3 offset = point.minus(origin).times(1 / scale);
    return new double[] {1, offset.x(), offset.y(), offset.z()};
  }

  /** Nearest first. */
  private int[] nearest(Vec3 point) {
    Set<Integer> found = new LinkedHashSet<>();
    while (found.size() < Math.min(NEIGHBOURS, places.size())) {
      found.add(
          tree.nearest(
              point,
              Double.POSITIVE_INFINITY,
              i -> found.contains(i) ? Double.POSITIVE_INFINITY : places.get(i).distance(point)));
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }
}

package org.coilsmith.api.coil;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;

/**
 * A region as points.
 *
 * @param weights each point's weight in a least-squares fit; usually 1
 * @param outline the region's closed or open boundary, for drawing; empty for bare points
 * @param contains whether a point is inside; never true for bare points and open surfaces
 */
public record Sample(
    Points points, double[] weights, Optional<Mesh> outline, Predicate<Vec3> contains) {
  /** Bare points of equal weight. */
  public static Sample of(Points points) {
    return new Sample(points, Vectors.filled(points.size(), 1), Optional.empty(), point -> false);
  }

  /**
   * The whole region, over which limits hold: the {@link Continuum} that {@code contains} is, or
   * else that of the outline. Empty for a region that is only its points.
   */
  @Provisional
  public Optional<Continuum> continuum() {
    if (contains instanceof Continuum whole) {
      return Optional.of(whole).filter(region -> !region.boundary().isEmpty());
    }
    return outline
        .filter(mesh -> mesh.faceCount() > 0)
        .map(mesh -> new Continuum(List.of(Continuum.Patch.of(mesh)), contains));
  }
}

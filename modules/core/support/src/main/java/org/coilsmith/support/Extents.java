package org.coilsmith.support;

import java.util.Arrays;
import java.util.function.Function;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.numerics.api.Vectors;

/** How far a region reaches, which its samples alone understate. */
public final class Extents {
  private Extents() {}

  /** The corners of its boundary, or the points of a region that has none. */
  public static Points of(Sample region) {
    return region
        .continuum()
        .map(whole -> Points.concat(whole.boundary().stream().map(Extents::corners).toList()))
        .orElse(region.points());
  }

  private static Points corners(Continuum.Patch patch) {
    return patch
        .mesh()
        .vertices()
        .select(Arrays.stream(patch.mesh().corners()).distinct().toArray())
        .map(patch.exact());
  }

  /** The greatest size of a harmonic quantity anywhere in a region. */
  public static double greatest(Sample region, Function<Points, double[]> quantity, Judge judge) {
    Points peaks = judge.peaks(region, quantity);
    return Vectors.maxAbs(quantity.apply(peaks.size() > 0 ? peaks.select(0) : region.points()));
  }
}

package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The points of a region in one plane.
 *
 * @param position along the normal, in m
 */
record Slice(double position, Points points) {
  private static final int USUAL_COUNT = 10;

  /** With more distinct depths than this, the points are taken as scattered. */
  private static final int MOST_LAYERS = 64;

  /**
   * Depths are rounded to so many steps of the extent, which forgives the digits that a file drops.
   */
  private static final double DEPTH_STEPS = 1e4;

  /** Of the region's diagonal, so that rounding does not split a flat region into layers. */
  private static final double LEAST_EXTENT = 1e-3;

  /** The mean number of points that layers need for their statistics to say anything. */
  private static final int LEAST_PER_LAYER = 8;

  /**
   * The layers that a region's points lie in, or else even slabs with their points moved onto the
   * middle plane, so that no change across a slab is taken for one within a slice.
   */
  static List<Slice> of(Sample region, Vec3 normal, Optional<Integer> count) {
    Points points = region.points();
    double[] depths = points.along(normal);
    double low = Arrays.stream(depths).min().orElse(0);
    double extent =
        Math.max(
            Arrays.stream(depths).max().orElse(0) - low, LEAST_EXTENT * points.bounds().diagonal());
    Map<Long, List<Integer>> layers =
        group(depths, depth -> Math.round(DEPTH_STEPS * (depth - low) / extent));
    boolean layered =
        count.isEmpty()
            && layers.size() <= Math.max(1, Math.min(MOST_LAYERS, points.size() / LEAST_PER_LAYER));
    int slabs = count.orElse(USUAL_COUNT);
    List<Slice> slices = new ArrayList<>();
    (layered ? layers : group(depths, d -> (long) Math.min(slabs - 1, slabs * (d - low) / extent)))
        .forEach(
            (index, members) -> {
              double position =
                  layered ? depths[members.get(0)] : low + (index + 0.5) * extent / slabs;
              List<Vec3> moved =
                  members.stream()
                      .map(i -> points.get(i).plus(position - depths[i], normal))
                      .toList();
              List<Vec3> inside = moved.stream().filter(region.contains()).toList();
              slices.add(
                  new Slice(position, Points.of(layered || inside.isEmpty() ? moved : inside)));
            });
    return slices;
  }

  private static Map<Long, List<Integer>> group(double[] depths, DoubleFunction<Long> index) {
    return IntStream.range(0, depths.length)
        .boxed()
        .collect(
            Collectors.groupingBy(i -> index.apply(depths[i]), TreeMap::new, Collectors.toList()));
  }
}

package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Region;

/** A region that has an extent, and is sampled on its surface or through its volume. */
abstract class SampledRegion implements Region {
  /** From a nanometre to a kilometre. */
  static final ValueType<Double> LENGTH = new ValueType.Physical("mm", Range.between(1e-9, 1e3));

  static final Parameter<Vec3> CENTRE =
      Parameter.of(
              "centre",
              new ValueType.Triple(new ValueType.Physical("mm", Range.between(-1e3, 1e3))),
              "Where the region's own origin lies. Fields are still measured from the design's origin.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));

  private static final int USUAL_ON_SURFACE = 512;
  private static final int USUAL_IN_VOLUME = 1000;
  private static final Parameter<Integer> POINTS =
      Parameter.whole(
              "points",
              8,
              200_000,
              "About how many points; by default 512 on a surface and 1,000 in a volume.")
          .optional();
  private static final Parameter<String> SAMPLING =
      Parameter.choice(
              "sampling",
              List.of("surface", "volume"),
              "Where the points lie; by default on the surface, where the error peaks, unless the target needs a mean.")
          .optional();

  /** The keys beside centre, points and sampling. */
  abstract List<Parameter<?>> ownParameters();

  /** The region before it is moved to its centre. */
  abstract Extent extent(Settings settings, Job job);

  /** The moved region, after any last change. */
  Extent placed(Extent moved, Settings settings) {
    return moved;
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(ownParameters());
    all.addAll(List.of(CENTRE, POINTS, SAMPLING));
    return all;
  }

  @Override
  public final Sample sample(Settings settings, Sampling usual, Job job) {
    Extent extent = placed(extent(settings, job).movedBy(settings.get(CENTRE)), settings);
    boolean volume =
        settings
            .find(SAMPLING)
            .map("volume"::equals)
            .orElse(usual == Sampling.VOLUME && extent.solid());
    if (volume && !extent.solid()) {
      throw settings.error(SAMPLING, "this region is not closed, so it has no volume to sample");
    }
    int count = settings.find(POINTS).orElse(volume ? USUAL_IN_VOLUME : USUAL_ON_SURFACE);
    Points points =
        volume ? extent.inVolume(count, settings.place()) : extent.onSurface().apply(count);
    if (points.size() == 0) {
      throw settings.error(POINTS, "no point falls in the region; ask for more points");
    }
    return new Sample(
        points,
        Vectors.filled(points.size(), 1),
        Optional.of(extent.outline()),
        new Continuum(extent.boundary(), extent.contains()));
  }
}

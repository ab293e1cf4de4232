package org.coilsmith.engine.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;

/** The peaks of a quantity, greatest first. */
public final class Peaks {
  public static final Peaks NONE = new Peaks(List.of(), new double[0]);

  /** The radius of the ring around a peak, as a share of the lattice's spacing. */
  private static final double RING = 0.4;

  private final List<Site> sites;
  private final double[] sizes;
  private final Points points;

  Peaks(List<Site> sites, double[] sizes) {
    this(sites, Points.of(sites.stream().map(Site::point).toList()), sizes);
  }

  private Peaks(List<Site> sites, Points points, double[] sizes) {
    this.sites = sites;
    this.points = points;
    this.sizes = sizes;
  }

  /** Those of a region that is only points, around which there is nothing. */
  static Peaks at(Points points, double[] sizes) {
    return new Peaks(List.of(), points, sizes);
  }

  public Points points() {
    return points;
  }

  /** The greatest size; 0 if there is no peak. */
  public double greatest() {
    return sizes.length == 0 ? 0 : sizes[0];
  }

  /** The peaks of more than this size. */
  public Points above(double size) {
    return points.select(over(size).toArray());
  }

  /** Six points around each peak of more than this size. A peak that is held down moves to them. */
  public Points around(double size) {
    return Points.of(
        over(size)
            .limit(sites.size())
            .mapToObj(sites::get)
            .flatMap(
                site ->
                    IntStream.range(0, 6)
                        .mapToObj(
                            k ->
                                site.after(
                                    site.along(k * Math.PI / 3).times(RING * site.spacing()))))
            .flatMap(Optional::stream)
            .map(Site::point)
            .toList());
  }

  private IntStream over(double size) {
    return IntStream.range(0, sizes.length).filter(i -> sizes[i] > size);
  }
}

package org.coilsmith.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;

/**
 * Points over a region, close enough together for every peak of a field to show as a local maximum
 * among them. From those maxima, {@link #peaks} climbs to the peaks themselves.
 */
public final class Lattice {
  /** Sites within so many spacings are neighbours: the first ring, and not the second. */
  private static final double NEIGHBOURHOOD = 1.6;

  /** A site this many spacings from every known point fills a gap between them. */
  private static final double GAP = 0.7;

  /** A local maximum below this share of the greatest hides no peak that could pass that one. */
  private static final double WORTH_CLIMBING = 0.5;

  /**
   * An optimiser levels a field into plateaus at its bound, where a peak can hide beside a higher
   * site. So sites above this share of the greatest are climbed from too.
   */
  private static final double PLATEAU = 0.85;

  /** The same for a region far from the current, on which no ripple is as short as the spacing. */
  private static final double SMOOTH_PLATEAU = 0.96;

  /**
   * A ripple with three sites to a wave rises above the nearest by under half of the most that this
   * differs from a neighbour. Sites further than this share of that below the greatest are left.
   */
  private static final double HIDDEN = 0.7;

  /** Cells along the longest side of a volume, whose peaks follow a formula and are broad. */
  private static final int CELLS_INSIDE = 12;

  /** The spacing grows by this factor until the lattice is small enough. */
  private static final double COARSER = 1.5;

  /** Nearer to the current than this share of the region's size, the spacing shrinks no more. */
  private static final double NEAREST = 1e-3;

  private final List<Site> sites;
  private final Points points;
  private final int[][] neighbours;
  private final boolean resolved;
  private final double plateau;
  private final Map<List<Mirror>, Lattice> halves = new ConcurrentHashMap<>();

  /**
   * How fine a lattice is.
   *
   * @param share the spacing, as a share of the distance to the current
   * @param least about the fewest sites, which is what a region far from the current gets
   * @param most the most sites; past it the spacing is widened
   * @param inside whether the volume is filled too, for a quantity that is not harmonic
   */
  public record Fineness(double share, int least, int most, boolean inside) {}

  private Lattice(List<Site> sites, boolean resolved, double plateau) {
    this.plateau = plateau;
    this.sites = sites;
    this.resolved = resolved;
    this.points = Points.generate(sites.size(), i -> sites.get(i).point());
    BoxTree tree = BoxTree.spanning(points);
    this.neighbours =
        IntStream.range(0, sites.size()).mapToObj(i -> around(i, tree)).toArray(int[][]::new);
  }

  public static Lattice over(Continuum region, Remoteness remoteness, Fineness fineness) {
    Bounds bounds =
        Points.concat(region.boundary().stream().map(patch -> patch.mesh().vertices()).toList())
            .bounds();
    double area = region.boundary().stream().mapToDouble(patch -> patch.mesh().area()).sum();
    // The second bound serves a needle, whose area says nothing of its length.
    double widest =
        Math.max(Math.sqrt(area / fineness.least()), bounds.diagonal() / fineness.least());
    for (double coarser = 1; ; coarser *= COARSER) {
      double factor = coarser;
      List<Site> sites = new ArrayList<>();
      boolean fits = true;
      for (Continuum.Patch patch : region.boundary()) {
        Optional<List<Site>> more =
            Scatter.over(
                patch,
                point ->
                    factor
                        * Math.min(
                            widest,
                            fineness.share()
                                * Math.max(remoteness.at(point), NEAREST * bounds.diagonal())),
                fineness.most());
        more.ifPresent(sites::addAll);
        fits &= more.isPresent();
      }
      // Each patch keeps a few sites however wide the spacing is.
      if (fits && sites.size() <= fineness.most() + 8 * region.boundary().size()) {
        boolean remote = sites.stream().allMatch(site -> site.spacing() >= widest);
        if (fineness.inside()) {
          sites.addAll(inside(region, bounds));
        }
        return new Lattice(sites, coarser == 1, remote ? SMOOTH_PLATEAU : PLATEAU);
      }
    }
  }

  public Points points() {
    return points;
  }

  /** The part on the positive side of some planes, which is enough for a quantity that has them. */
  public Lattice folded(List<Mirror> mirrors) {
    return mirrors.isEmpty()
        ? this
        : halves.computeIfAbsent(
            mirrors,
            unused ->
                new Lattice(
                    sites.stream()
                        .filter(
                            site ->
                                mirrors.stream()
                                    .allMatch(
                                        mirror ->
                                            mirror.height(site.anchor()) > -site.spacing() / 2))
                        .toList(),
                    resolved,
                    plateau));
  }

  /** False if the region comes so near to the current that the spacing had to be widened. */
  public boolean resolved() {
    return resolved;
  }

  /** The points that lie where the known ones are too far apart. */
  public Points gapsIn(Points known) {
    BoxTree tree = BoxTree.spanning(known);
    return points.select(
        IntStream.range(0, points.size())
            .filter(
                i -> {
                  Vec3 point = points.get(i);
                  double reach = GAP * sites.get(i).spacing();
                  return tree.nearest(point, reach, j -> known.get(j).distance(point)) < 0;
                })
            .toArray());
  }

  /**
   * Where the size of a smooth quantity peaks.
   *
   * @param values the quantity at {@link #points}
   * @param quantity the quantity at any points
   */
  public Peaks peaks(double[] values, Function<Points, double[]> quantity) {
    double top = Vectors.maxAbs(values);
    int[] starts =
        IntStream.range(0, values.length)
            .filter(
                i ->
                    Math.abs(values[i]) > WORTH_CLIMBING * top
                        && (isMaximum(i, values) || mayHidePeak(i, values, top)))
            .toArray();
    return Climb.from(
        IntStream.of(starts).mapToObj(sites::get).toList(),
        IntStream.of(starts).mapToDouble(i -> Math.abs(values[i])).toArray(),
        quantity);
  }

  /** Where the size of a smooth quantity peaks. */
  public Peaks peaks(Function<Points, double[]> quantity) {
    return peaks(quantity.apply(points), quantity);
  }

  private boolean mayHidePeak(int site, double[] values, double top) {
    double spread = 0;
    for (int other : neighbours[site]) {
      spread = Math.max(spread, Math.abs(values[other] - values[site]));
    }
    double size = Math.abs(values[site]);
    return size > plateau * top && size + HIDDEN * spread >= top;
  }

  /** Equal neighbours both count, so that mirror images are treated alike. */
  private boolean isMaximum(int site, double[] values) {
    double sign = Math.signum(values[site]);
    for (int other : neighbours[site]) {
      if (sign * values[other] > sign * values[site] * (1 + 1e-9)) {
        return false;
      }
    }
    return true;
  }

  /** Only those on the same ground, since a climb cannot leave its own. */
  private int[] around(int index, BoxTree tree) {
    Site site = sites.get(index);
    IntStream.Builder near = IntStream.builder();
    tree.forEachNear(points.get(index), NEIGHBOURHOOD * site.spacing(), near::add);
    return near.build().filter(other -> sites.get(other).ground() == site.ground()).toArray();
  }

  private static List<Site> inside(Continuum region, Bounds bounds) {
    Ground ground = new Ground.Inside(region.inside());
    Vec3 cell = bounds.size().times(1.0 / CELLS_INSIDE);
    double spacing = Math.max(cell.x(), Math.max(cell.y(), cell.z()));
    List<Site> sites = new ArrayList<>();
    for (int i = 1; i < CELLS_INSIDE; i++) {
      for (int j = 1; j < CELLS_INSIDE; j++) {
        for (int k = 1; k < CELLS_INSIDE; k++) {
          Vec3 offset = new Vec3(i * cell.x(), j * cell.y(), k * cell.z());
          ground.nearest(bounds.min().plus(offset), spacing).ifPresent(sites::add);
        }
      }
    }
    return sites;
  }
}

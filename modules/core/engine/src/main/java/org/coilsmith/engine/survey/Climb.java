package org.coilsmith.engine.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * Climbs from one site to the peak above it. Each step tries a hexagon around the site, and the top
 * of the quadratic through those seven values, and goes to the best. The quadratic follows ridges
 * and converges fast; the hexagon alone serves on edges, where the quadratic means nothing. Many
 * climbs go in step, so that the field is found for all their points at once.
 */
final class Climb {
  /** Three steps that find the peak within reach shrink the hexagon to 1/18 of the spacing. */
  private static final double SHRINK = 3;

  /**
   * After so many shrinkings, a climb below this share of the greatest value stops. What it could
   * still gain falls as the square of the hexagon's size.
   */
  private static final double[] CONTENDS = {0, 0.85, 0.98, 0.998};

  /** The farthest move along each axis of the quadratic, in radii of the hexagon. */
  private static final double REACH = 2;

  /** A move that gains less than this share is a wander along a level ridge. */
  private static final double LEAST_GAIN = 2e-5;

  /** Climbs that are this share of the spacing apart are on one peak. */
  private static final double SAME_PEAK = 0.25;

  private static final int MOST_STEPS = 24;
  private static final int CORNERS = 6;

  private Site site;
  private double size;
  private double radius;
  private int shrinkings;
  private boolean overtaken;
  private boolean arrived;

  /** Whether the last trial was the best, and whether the quadratic had its top in the hexagon. */
  private boolean atTop;

  private boolean enclosed;
  private boolean flat;
  private Site origin;
  private double originSize;

  /** The most that the last hexagon differed from its middle, which bounds what is left to gain. */
  private double spread;

  private Climb(Site site, double size) {
    this.site = site;
    this.size = size;
    this.origin = site;
    this.radius = site.spacing() / 2;
  }

  /** The peaks above some sites, at which the quantity has these sizes. */
  static Peaks from(List<Site> sites, double[] sizes, Function<Points, double[]> quantity) {
    List<Climb> all =
        IntStream.range(0, sizes.length).mapToObj(i -> new Climb(sites.get(i), sizes[i])).toList();
    List<Climb> live = all;
    for (int step = 0; step < MOST_STEPS && !live.isEmpty(); step++) {
      advance(live, quantity);
      double top = all.stream().mapToDouble(climb -> climb.size).max().orElse(0);
      live = distinct(live).stream().filter(climb -> climb.contends(top)).toList();
    }
    List<Climb> distinct = distinct(all.stream().filter(climb -> !climb.overtaken).toList());
    return new Peaks(
        distinct.stream().map(climb -> climb.site).toList(),
        distinct.stream().mapToDouble(climb -> climb.size).toArray());
  }

  /** The climbs, highest first, without those that have come within reach of a higher one. */
  private static List<Climb> distinct(List<Climb> climbs) {
    List<Climb> sorted =
        climbs.stream().sorted(Comparator.comparingDouble(climb -> -climb.size)).toList();
    BoxTree tree =
        BoxTree.spanning(Points.of(sorted.stream().map(climb -> climb.site.anchor()).toList()));
    for (int k = 0; k < sorted.size(); k++) {
      Climb higher = sorted.get(k);
      int rank = k;
      if (!higher.overtaken) {
        tree.forEachNear(
            higher.site.anchor(),
            SAME_PEAK * higher.site.spacing(),
            near ->
                sorted.get(near).overtaken |=
                    near > rank && sorted.get(near).site.ground() == higher.site.ground());
      }
    }
    return sorted.stream().filter(climb -> !climb.overtaken).toList();
  }

  private static void advance(List<Climb> climbs, Function<Points, double[]> quantity) {
    List<double[]> rings = visit(climbs, climbs.stream().map(Climb::ring).toList(), quantity);
    List<List<Site>> tops =
        IntStream.range(0, climbs.size()).mapToObj(k -> climbs.get(k).top(rings.get(k))).toList();
    visit(climbs, tops, quantity);
    climbs.forEach(Climb::settle);
  }

  /** Finds the sizes at each climb's trial sites, and moves it to the best of them. */
  private static List<double[]> visit(
      List<Climb> climbs, List<List<Site>> trials, Function<Points, double[]> quantity) {
    double[] values =
        quantity.apply(Points.of(trials.stream().flatMap(List::stream).map(Site::point).toList()));
    List<double[]> sizes = new ArrayList<>();
    int next = 0;
    for (int k = 0; k < climbs.size(); k++) {
      Climb climb = climbs.get(k);
      double[] own = new double[trials.get(k).size()];
      for (int i = 0; i < own.length; i++) {
        own[i] = Math.abs(values[next++]);
        climb.atTop = own[i] > climb.size;
        if (climb.atTop) {
          climb.size = own[i];
          climb.site = trials.get(k).get(i);
        }
      }
      sizes.add(own);
    }
    return sizes;
  }

  /** The hexagon, and any site that a step along the normal reaches: round an edge, or inside. */
  private List<Site> ring() {
    origin = site;
    originSize = size;
    List<Site> ring = new ArrayList<>();
    for (int corner = 0; corner < CORNERS; corner++) {
      ring.add(site.after(step(corner * Math.PI / 3, 1)).orElse(site));
    }
    // At an edge the hexagon is cut short, and its values fit no quadratic.
    flat =
        ring.stream().allMatch(corner -> corner.anchor().distance(site.anchor()) > 0.95 * radius);
    for (int side = -1; side <= 1; side += 2) {
      site.after(site.normal().times(side * radius))
          .filter(other -> other.anchor().distance(site.anchor()) > radius / 3)
          .ifPresent(ring::add);
    }
    return ring;
  }

  private Vec3 step(double angle, double radii) {
    return origin.along(angle).times(radii * radius);
  }

  /**
   * With g and c the first and second differences along the hexagon's three diagonals, at angles t,
   * the gradient is 2/3 of the sum of g (cos t, sin t). The Hessian has the mean of c on its
   * diagonal, and its traceless part is 2/3 of the sum of c (cos 2t, sin 2t).
   */
  private List<Site> top(double[] ring) {
    spread = Arrays.stream(ring).map(value -> Math.abs(value - originSize)).max().orElse(0);
    double[] slope = new double[2];
    double[] skew = new double[2];
    double mean = 0;
    for (int k = 0; k < 3; k++) {
      double angle = k * Math.PI / 3;
      double first = (ring[k] - ring[k + 3]) / 2;
      double second = ring[k] + ring[k + 3] - 2 * originSize;
      slope[0] += first * Math.cos(angle) * 2 / 3;
      slope[1] += first * Math.sin(angle) * 2 / 3;
      skew[0] += second * Math.cos(2 * angle) * 2 / 3;
      skew[1] += second * Math.sin(2 * angle) * 2 / 3;
      mean += second / 3;
    }
    Vec3 move = Vec3.ZERO;
    enclosed = ring.length == CORNERS && flat;
    for (int axis = 0; axis < 2; axis++) {
      double angle = (Math.atan2(skew[1], skew[0]) + axis * Math.PI) / 2;
      double curvature = mean + (1 - 2 * axis) * Math.hypot(skew[0], skew[1]);
      double rise = slope[0] * Math.cos(angle) + slope[1] * Math.sin(angle);
      double radii =
          Math.abs(rise) < -REACH * curvature ? -rise / curvature : REACH * Math.signum(rise);
      enclosed &= Math.abs(radii) < 1;
      move = move.plus(step(angle, radii));
    }
    return Double.isFinite(move.norm()) ? origin.after(move).stream().toList() : List.of();
  }

  private void settle() {
    boolean travelling =
        site.anchor().distance(origin.anchor()) > 0.7 * radius
            && size > originSize * (1 + LEAST_GAIN);
    // On a small hexagon the quadratic is as good as exact, so its top is the peak.
    arrived = !travelling && shrinkings > 0 && atTop && enclosed;
    if (!travelling) {
      radius /= SHRINK;
      shrinkings++;
    }
  }

  private boolean contends(double top) {
    return !arrived
        && shrinkings < CONTENDS.length
        && size >= CONTENDS[shrinkings] * top
        && (shrinkings == 0 || size + spread >= top);
  }
}

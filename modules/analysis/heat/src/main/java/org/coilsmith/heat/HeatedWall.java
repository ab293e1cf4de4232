package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.impedance.Stretch;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** Conductors on a wall. Each has the temperature of the wall beneath it. */
final class HeatedWall {
  /**
   * Copper melts soon above this rise, in K. Resistance is not followed further, so that a runaway
   * has a value.
   */
  static final double MELTING = 1000;

  /** Beyond so many λ, no heat is left to spread. */
  private static final double SPENT = 4.5;

  /** Crossovers and return layers lie within so many heights of their conductor from the wall. */
  private static final int LAYERS = 4;

  private static final int MOST_ROUNDS = 500;
  private static final double SETTLED = 1e-6;

  private final Wall wall;
  private final List<Source> sources = new ArrayList<>();
  private final List<SurfaceLocator.Hit> places = new ArrayList<>();

  /** For each source its footprint, and any image of that. */
  private final List<List<Footprint>> prints = new ArrayList<>();

  private final BoxTree tree;
  private final SparseMatrix near;
  private final SparseMatrix spread;
  private final SparseMatrix sampling;
  private final double[] cold;
  private final Lazy<double[]> steady = Lazy.reporting(progress -> settle(rises -> 1, progress));
  private double elsewhere;

  /**
   * Sources that are beyond the edge, or further from the wall than its thickness, do not heat it.
   */
  HeatedWall(Wall wall, List<Source> all, Progress progress) {
    this.wall = wall;
    all.stream().flatMap(source -> source.divided(1.001 * wall.blur())).forEach(this::lay);
    cold = sources.stream().mapToDouble(Source::watts).toArray();
    tree = BoxTree.spanning(corners(-1), corners(1));
    near = near(places, reach(), progress);
    sampling = sampling(places, progress);
    spread = wall.gaussians(prints, progress);
  }

  /** This, unless the table has put the former where no conductor is. */
  HeatedWall required(Settings table) {
    if (sources.isEmpty()) {
      throw table.error("no conductor lies on the former; check its size, its place and its units");
    }
    return this;
  }

  Wall wall() {
    return wall;
  }

  /** Those that lie on the wall. */
  List<Source> sources() {
    return sources;
  }

  /** The heat of the others, in W. */
  double elsewhere() {
    return elsewhere;
  }

  /** Where a source lies on the wall. */
  Vec3 place(int source) {
    return places.get(source).point();
  }

  /** Whether a source is within the wall's thickness of its edge. */
  boolean isOnEdge(int source) {
    return prints.get(source).stream()
        .skip(1)
        .anyMatch(
            image -> image.spot().point().distance(place(source)) < 2 * wall.cooling().thickness());
  }

  /** How far the closed form follows the heat, in metres. */
  double reach() {
    return Math.min(wall.blur(), SPENT * wall.cooling().spread());
  }

  /** Each source's heat at these rises, in W. */
  double[] watts(double[] rises) {
    double[] watts = new double[cold.length];
    Arrays.setAll(
        watts, k -> cold[k] * (1 + wall.cooling().coefficient() * Math.min(MELTING, rises[k])));
    return watts;
  }

  /** Each source's steady rise, in K. */
  double[] steady(Progress progress) {
    return steady.get(progress);
  }

  /** The factor on all heat at which the steady peak is this rise. */
  double factorFor(double rise, Progress progress) {
    return rise
        / Vectors.maxAbs(rises(watts(settle(rises -> rise / Vectors.maxAbs(rises), progress))));
  }

  /** The steady rise at any points, given the sources' own. */
  double[] at(Points points, double[] rises, Progress progress) {
    List<SurfaceLocator.Hit> hits = points.stream().map(wall::nearest).toList();
    double[] watts = watts(rises);
    return Vectors.plus(
        near(hits, reach(), progress).times(watts),
        1,
        sampling(hits, progress).times(wall.conduction().solve(loads(watts))));
  }

  /** From the sources' heat to their rises, by what has spread no further than a distance. */
  SparseMatrix near(double distance, Progress progress) {
    return distance >= reach() ? near : near(places, distance, progress);
  }

  /** The heat that the finite elements get at each vertex. */
  double[] loads(double[] watts) {
    return Vectors.scaled(spread.transposeTimes(watts), wall.left());
  }

  /** The sources' rises, from their heat and the rises that the finite elements have. */
  double[] rises(double[] watts, double[] far) {
    return Vectors.plus(near.times(watts), 1, sampling.times(far));
  }

  private double[] rises(double[] watts) {
    return rises(watts, wall.conduction().solve(loads(watts)));
  }

  private double[] settle(ToDoubleFunction<double[]> scale, Progress progress) {
    double[] rises = new double[cold.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.checkCancelled();
      double[] raw = rises(watts(rises));
      double[] next = Vectors.maxAbs(raw) > 0 ? Vectors.scaled(raw, scale.applyAsDouble(raw)) : raw;
      double change = Vectors.maxAbs(Vectors.plus(next, -1, rises));
      rises = next;
      if (wall.cooling().coefficient() == 0 || change <= SETTLED * Vectors.maxAbs(rises)) {
        break;
      }
    }
    return rises;
  }

  private void lay(Source source) {
    Stretch stretch = source.stretch();
    SurfaceLocator.Hit hit = wall.nearest(stretch.middle());
    Wall.Spot spot = wall.spot(hit);
    double reach =
        Math.max(
            wall.cooling().thickness(), Math.max(wall.blur() / 2, LAYERS * source.wire().height()));
    // What has run off the edge would all land on one place of it.
    double overhang = stretch.middle().minus(hit.point()).cross(spot.normal()).norm();
    if (hit.distance() > reach
        || overhang > Math.max(stretch.width(), wall.blur() / 10) / 2 + hit.distance() / 3) {
      elsewhere += source.watts();
      return;
    }
    Vec3 along = stretch.along().plus(-stretch.along().dot(spot.normal()), spot.normal());
    // A stretch that climbs keeps its length, or a via would be a point of endless heat.
    Footprint print =
        new Footprint(
            spot,
            along.norm() > 0.01 ? along.unit() : spot.normal().perpendicular(),
            stretch.length(),
            source.wire().round() ? 0 : stretch.width());
    sources.add(source);
    places.add(hit);
    prints.add(wall.withImage(print));
  }

  private SparseMatrix sampling(List<SurfaceLocator.Hit> targets, Progress progress) {
    return wall.gaussians(
        targets.stream()
            .map(wall::spot)
            .map(spot -> wall.withImage(new Footprint(spot, spot.normal().perpendicular(), 0, 0)))
            .toList(),
        progress);
  }

  /** A box round each footprint. Its image is no nearer to any place on the wall. */
  private Points corners(int side) {
    return Points.generate(
        prints.size(), k -> place(k).plus(side * prints.get(k).get(0).radius(), new Vec3(1, 1, 1)));
  }

  private SparseMatrix near(List<SurfaceLocator.Hit> targets, double distance, Progress progress) {
    SparseMatrix.Builder rows = SparseMatrix.builder(targets.size(), sources.size());
    for (int i = 0; i < targets.size() && !sources.isEmpty(); i++) {
      progress.checkCancelled();
      int row = i;
      Wall.Spot target = wall.spot(targets.get(i));
      tree.forEachNear(
          target.point(),
          Wall.TAIL * distance,
          k -> {
            for (Footprint print : prints.get(k)) {
              if (print.spot().reaches(target)
                  && print.spot().point().distance(target.point())
                      < Wall.TAIL * distance + print.radius()) {
                rows.add(row, k, print.rise(target.point(), distance, wall.cooling()));
              }
            }
          });
    }
    return rows.build();
  }
}

package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** Measures the bends of a line, and rounds those that are too sharp while the rest stays. */
final class Corners {
  /** A bend is measured over this share of the least radius to either side. */
  private static final double REACH = 0.25;

  /** Bends down to this share of the radius are left alone, so that arcs are not rounded again. */
  private static final double TOLERATED = 0.92;

  /** Kinks are rounded sooner than they count as faults, since a ramp may add to them. */
  private static final double STRICTER = 0.7;

  /** No more than this many radii are cut from either side of a corner. */
  private static final double LONGEST_CUT = 3;

  /** A line with more than this along the normal, 30°, takes its bulb in its own plane. */
  private static final double STEEP = 0.5;

  /** In radii. Ends that are closer together would need nearly a whole circle. */
  private static final double LEAST_BULB_CUT = 0.5;

  /** Arcs longer than so many times the stretch that they replace swing too wide. */
  private static final double LONGEST_DETOUR = 1.3;

  /** From one trial to the next. Nearer to 1 finds a smaller patch, in more trials. */
  private static final double CUT_GROWTH = 1.1;

  /** In radii: the smallest patch that is tried, which does for a slight kink. */
  private static final double FIRST_CUT = 0.1;

  /**
   * What a patch is credited for each length that it replaces. Below 1, so that a smaller patch
   * wins.
   */
  private static final double CUT_CREDIT = 0.6;

  /** A rounded line, with the distance along the original that each of its points stands for. */
  record Rounded(Polyline line, double[] origins) {}

  /** How far a patch may lean ahead of its corner or behind it, in the order tried. */
  private static final double[] LEANS = {0, 0.35, -0.35, 0.7, -0.7};

  /** What replaces the stretch from this far before a corner to this far after it. */
  private record Patch(double back, double ahead, List<Vec3> points) {
    /** Wire that is added counts fully, and wire that is cut away counts a little. */
    double awkwardness() {
      return Polyline.of(points).length() - CUT_CREDIT * (back + ahead);
    }
  }

  private final Polyline line;
  private final double radius;
  private final Optional<UnaryOperator<Vec3>> normalAt;
  private final List<Vec3> points = new ArrayList<>();
  private final List<Double> origins = new ArrayList<>();

  private Corners(Polyline line, double radius, Optional<UnaryOperator<Vec3>> normalAt) {
    this.line = line;
    this.radius = radius;
    this.normalAt = normalAt;
  }

  /** Rounds a line between its ends. A turn with no room becomes a bulb in the surface's plane. */
  static Rounded rounded(Polyline line, double radius, UnaryOperator<Vec3> normalAt) {
    return new Corners(line, radius, Optional.of(normalAt)).round();
  }

  /** Rounds the corners that have room for it, and leaves the others. */
  static Polyline gentle(Polyline line, double radius) {
    return new Corners(line, radius, Optional.empty()).round().line();
  }

  /**
   * The radius of the bend at one point, as a wire of this least radius would feel it.
   *
   * <p>It is reach / Σ (1 − |s| / reach) θ, over the corners of angle θ at distances s within the
   * reach, so it does not depend on how finely an arc is divided.
   */
  static double radiusAt(Polyline line, int index, double least) {
    double reach = REACH * least;
    double turn = turnAt(line, index);
    for (int step = -1; step <= 1; step += 2) {
      for (int i = index + step; i > 0 && i < line.size() - 1; i += step) {
        double weight = 1 - Math.abs(line.along(i) - line.along(index)) / reach;
        if (weight <= 0) {
          break;
        }
        turn += weight * turnAt(line, i);
      }
    }
    return reach / turn;
  }

  private static double turnAt(Polyline line, int i) {
    Vec3 before = line.point(i).minus(line.point(i - 1)).unit();
    // The chord between the two directions is the angle, where that is small enough to matter.
    return before.distance(line.point(i + 1).minus(line.point(i)).unit());
  }

  /** Corner by corner, each on the result so far, so that no patch can swallow a whole loop. */
  private Rounded round() {
    double done = -1;
    for (int i = 0; i < line.size(); i++) {
      double here = line.along(i);
      if (here <= done) {
        continue;
      }
      add(line.point(i), here);
      if (i > 0
          && i < line.size() - 1
          && radiusAt(line, i, STRICTER * radius) < TOLERATED * radius) {
        Optional<Patch> patch = patch(here);
        if (patch.isPresent()) {
          done = here + patch.get().ahead();
          apply(patch.get(), done);
        }
      }
    }
    return new Rounded(
        Polyline.of(points), origins.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private void add(Vec3 point, double origin) {
    if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 2e-9) {
      points.add(point);
      origins.add(origin);
    }
  }

  private void apply(Patch patch, double to) {
    double excess = -patch.back();
    double from = 0;
    while (excess < 0 && points.size() > 1) {
      int last = points.size() - 1;
      double length = points.get(last).distance(points.get(last - 1));
      excess += length;
      from =
          origins.get(last - 1)
              + Math.max(0, excess) / length * (origins.get(last) - origins.get(last - 1));
      points.remove(last);
      origins.remove(last);
    }
    int count = patch.points().size();
    for (int k = 0; k < count; k++) {
      add(patch.points().get(k), from + (to - from) * k / (count - 1));
    }
  }

  /** The smallest patch over the corner that the result has just reached. */
  private Optional<Patch> patch(double here) {
    Polyline tail = tail();
    List<Patch> stretches = new ArrayList<>();
    for (double cut = FIRST_CUT * radius; cut <= LONGEST_CUT * radius; cut *= CUT_GROWTH) {
      for (double lean : LEANS) {
        double back = Math.min(tail.length(), cut * (1 - lean));
        double ahead = Math.min(line.length() - here, cut * (1 + lean));
        Optional<List<Vec3>> arcs =
            BoundedCurves.biarc(
                pose(tail, tail.length() - back, -1), pose(line, here + ahead, 1), radius);
        if (arcs.isPresent()
            && Polyline.of(arcs.get()).length() < LONGEST_DETOUR * (back + ahead)) {
          return Optional.of(new Patch(back, ahead, arcs.get()));
        }
        if (cut > LEAST_BULB_CUT * radius) {
          stretches.add(new Patch(back, ahead, List.of()));
        }
      }
    }
    return normalAt
        .map(normals -> normals.apply(line.at(here)))
        .flatMap(
            normal ->
                stretches.stream()
                    .map(stretch -> bulb(stretch, tail, here, normal))
                    .min(Comparator.comparingDouble(Patch::awkwardness)));
  }

  /** The end of the result so far, as far back as a patch may reach. */
  private Polyline tail() {
    int first = points.size() - 1;
    for (double length = 0; first > 0 && length < 2 * LONGEST_CUT * radius; first--) {
      length += points.get(first).distance(points.get(first - 1));
    }
    return Polyline.of(points.subList(first, points.size()));
  }

  private Patch bulb(Patch stretch, Polyline tail, double here, Vec3 normal) {
    BoundedCurves.Pose from = pose(tail, tail.length() - stretch.back(), -1);
    BoundedCurves.Pose to = pose(line, here + stretch.ahead(), 1);
    Vec3 own = from.direction().cross(to.point().minus(from.point())).unit();
    boolean steep =
        Math.max(Math.abs(normal.dot(from.direction())), Math.abs(normal.dot(to.direction())))
            > STEEP;
    Vec3 plane = !steep ? normal : own.norm() > 0 ? own : from.direction().perpendicular();
    return new Patch(
        stretch.back(), stretch.ahead(), BoundedCurves.dubins(from, to, plane, radius));
  }

  /** With the direction of the piece just before (-1) or just after (1). */
  private static BoundedCurves.Pose pose(Polyline line, double distance, int side) {
    int piece = line.pieceAt(distance + side * 1e-8);
    return new BoundedCurves.Pose(
        line.at(distance), line.point(piece + 1).minus(line.point(piece)).unit());
  }
}

package org.coilsmith.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private static final double LONGEST_CUT = 4;

  /** A rounded line, with the distance along the original that each of its points stands for. */
  record Rounded(Polyline line, double[] origins) {}

  /** What replaces a stretch, and the first and last sharp place in it. */
  private record Patch(double from, double to, int first, int last, List<Vec3> points) {}

  private final Polyline line;
  private final double radius;
  private final Optional<UnaryOperator<Vec3>> normalAt;
  private final double[] sharp;

  private Corners(Polyline line, double radius, Optional<UnaryOperator<Vec3>> normalAt) {
    this.line = line;
    this.radius = radius;
    this.normalAt = normalAt;
    this.sharp =
        IntStream.range(1, line.size() - 1)
            .filter(i -> radiusAt(line, i, STRICTER * radius) < TOLERATED * radius)
            .mapToDouble(line::along)
            .toArray();
  }

  /** Rounds a line between its ends. A turn with no room becomes a bulb in the surface's plane. */
  static Rounded rounded(Polyline line, double radius, UnaryOperator<Vec3> normalAt) {
    return new Corners(line, radius, Optional.of(normalAt)).round();
  }

  /** Rounds the corners that have room for it, and leaves the others. */
  static Polyline gentle(Polyline line, double radius) {
    return new Corners(line, radius, Optional.empty()).round().line();
  }

  /** The radius of the bend at one point, as a wire of this least radius would feel it. */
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

  private Rounded round() {
    Deque<Patch> patches = new ArrayDeque<>();
    int next = 0;
    while (next < sharp.length) {
      Patch patch = patch(next, next);
      while (!patches.isEmpty() && patches.getLast().to() > patch.from()) {
        patch = patch(patches.removeLast().first(), patch.last());
      }
      patches.add(patch);
      next = patch.last() + 1;
    }
    List<Vec3> points = new ArrayList<>();
    DoubleStream.Builder origins = DoubleStream.builder();
    int index = 0;
    for (Patch patch : patches) {
      for (; line.along(index) < patch.from(); index++) {
        add(line.point(index), line.along(index), points, origins);
      }
      int count = patch.points().size();
      for (int k = 0; k < count; k++) {
        add(
            patch.points().get(k),
            patch.from() + (patch.to() - patch.from()) * k / (count - 1),
            points,
            origins);
      }
      while (index < line.size() && line.along(index) <= patch.to()) {
        index++;
      }
    }
    for (; index < line.size(); index++) {
      add(line.point(index), line.along(index), points, origins);
    }
    return new Rounded(Polyline.of(points), origins.build().toArray());
  }

  private static void add(
      Vec3 point, double origin, List<Vec3> points, DoubleStream.Builder origins) {
    if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 2e-9) {
      points.add(point);
      origins.add(origin);
    }
  }

  /** The smallest patch over these sharp places and any that follow closely. */
  private Patch patch(int first, int atLeast) {
    int last = atLeast;
    List<Patch> tried = new ArrayList<>();
    for (double cut = 0.1 * radius; cut <= LONGEST_CUT * radius; cut *= 1.1) {
      while (last + 1 < sharp.length && sharp[last + 1] < sharp[last] + cut + 0.1 * radius) {
        last++;
      }
      double from = Math.max(0, sharp[first] - cut);
      double to = Math.min(line.length(), sharp[last] + cut);
      Optional<List<Vec3>> arcs = Turns.biarc(pose(from), pose(to), radius);
      if (arcs.isPresent() && Polyline.of(arcs.get()).length() < 1.3 * (to - from)) {
        return new Patch(from, to, first, last, arcs.get());
      }
      if (cut > 0.5 * radius) {
        tried.add(new Patch(from, to, first, last, List.of()));
      }
    }
    if (normalAt.isEmpty()) {
      double from = Math.max(0, sharp[first] - 0.01 * radius);
      double to = Math.min(line.length(), sharp[atLeast] + 0.01 * radius);
      return new Patch(from, to, first, atLeast, line.between(from, to));
    }
    Vec3 normal = normalAt.get().apply(line.at(sharp[first]));
    return tried.stream()
        .map(stretch -> bulb(stretch, normal))
        .min(
            Comparator.comparingDouble(
                bulb -> Polyline.of(bulb.points()).length() - 0.6 * (bulb.to() - bulb.from())))
        .orElseThrow();
  }

  private Patch bulb(Patch stretch, Vec3 normal) {
    Turns.Pose from = pose(stretch.from());
    Turns.Pose to = pose(stretch.to());
    Vec3 own = from.direction().cross(to.point().minus(from.point())).unit();
    boolean steep =
        Math.max(Math.abs(normal.dot(from.direction())), Math.abs(normal.dot(to.direction())))
            > 0.5;
    Vec3 plane = !steep ? normal : own.norm() > 0 ? own : from.direction().perpendicular();
    return new Patch(
        stretch.from(),
        stretch.to(),
        stretch.first(),
        stretch.last(),
        Turns.dubins(from, to, plane, radius));
  }

  private Turns.Pose pose(double distance) {
    return new Turns.Pose(line.at(distance), line.direction(distance, 0.05 * radius));
  }
}

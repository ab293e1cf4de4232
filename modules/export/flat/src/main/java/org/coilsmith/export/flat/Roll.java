package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;

/**
 * A circular cylinder or cone. Its points are addressed by their share of a turn from the seam, and
 * by their height along the axis.
 *
 * @param first points at the seam, and second a quarter of a turn further on
 * @param radius at the origin
 * @param slope the radius gained for each metre of height; 0 for a cylinder
 * @param size the surface reaches no further than this from the origin
 */
record Roll(
    Vec3 origin, Vec3 axis, Vec3 first, Vec3 second, double radius, double slope, double size)
    implements Unrolling {
  private static final double TURN = 2 * Math.PI;
  private static final int SEAMS = 360;

  /** What a seam that parts a line that must stay whole costs, in lines. */
  private static final double NEVER = 1000;

  @Override
  public Vec3 flat(Vec3 point) {
    return flat(turn(point), height(point));
  }

  @Override
  public Vec3 lifted(Vec3 flat) {
    double turn = flat.x() / (TURN * radius);
    double height = flat.y();
    if (slope != 0) {
      turn = 0.5 + Math.atan2(flat.x(), Math.signum(slope) * flat.y()) / (TURN * sine());
      height = (flat.norm() * sine() - radius) / slope;
    }
    double across = radiusAt(height);
    return origin
        .plus(height, axis)
        .plus(across * Math.cos(TURN * turn), first)
        .plus(across * Math.sin(TURN * turn), second);
  }

  @Override
  public List<Polyline> pieces(Polyline line, double margin) {
    List<Vec3> points = line.divided(0.05 * radius).points();
    // Each lap round the axis has its own sheet, on which a piece may be under way.
    Map<Integer, List<Vec3>> underWay = new HashMap<>();
    List<List<Vec3>> pieces = new ArrayList<>();
    double from = turn(points.get(0));
    for (int i = 1; i < points.size(); i++) {
      double to = turn(points.get(i)) + Math.rint(from - turn(points.get(i)));
      double low = height(points.get(i - 1));
      double high = height(points.get(i));
      double spareFrom = Math.max(-0.2, margin / (TURN * radiusAt(low)));
      double spareTo = Math.max(-0.2, margin / (TURN * radiusAt(high)));
      for (int lap = (int) Math.floor(from) - 1; lap <= Math.floor(from) + 1; lap++) {
        double[] kept = {0, 1};
        keepPositive(from - lap - spareFrom, to - lap - spareTo, kept);
        keepPositive(lap + 1 - from - spareFrom, lap + 1 - to - spareTo, kept);
        if (kept[0] >= kept[1]) {
          underWay.remove(lap);
          continue;
        }
        List<Vec3> piece = underWay.computeIfAbsent(lap, unused -> new ArrayList<>());
        if (piece.isEmpty()) {
          pieces.add(piece);
        }
        for (double share : kept) {
          piece.add(flat(from - lap + share * (to - from), low + share * (high - low)));
        }
      }
      from = to;
    }
    return pieces.stream().map(Polyline::of).filter(piece -> piece.size() > 1).toList();
  }

  /** Narrows a range of shares to where a quantity that changes linearly is not negative. */
  private static void keepPositive(double start, double end, double[] kept) {
    if (start < 0) {
      kept[0] = end < 0 ? 1 : Math.max(kept[0], start / (start - end));
    } else if (end < 0) {
      kept[1] = Math.min(kept[1], start / (start - end));
    }
  }

  @Override
  public List<List<Vec3>> copies(List<Vec3> corners) {
    double middle = turn(Points.of(corners).centroid());
    List<List<Vec3>> copies = new ArrayList<>();
    for (int shift :
        IntStream.concat(
                IntStream.of(0), corners.stream().mapToInt(p -> (int) Math.rint(turn(p) - middle)))
            .distinct()
            .toArray()) {
      copies.add(
          corners.stream()
              .map(p -> flat(turn(p) + (Math.rint(middle - turn(p)) + shift), height(p)))
              .toList());
    }
    return copies;
  }

  @Override
  public Geometry panel() {
    List<Vec3> ring = new ArrayList<>();
    int steps = slope == 0 ? 1 : 32;
    for (int k = 0; k <= steps; k++) {
      ring.add(flat((double) k / steps, -2 * size));
    }
    for (int k = steps; k >= 0; k--) {
      ring.add(flat((double) k / steps, 2 * size));
    }
    return Plane.polygon(ring);
  }

  @Override
  public Unrolling seamed(List<Polyline> lines, List<Polyline> neverParted, Mesh surface) {
    double[] costs = new double[SEAMS];
    lines.forEach(line -> charge(line, 1, costs));
    neverParted.forEach(line -> charge(line, NEVER, costs));
    // A surface that is open already is best cut there.
    double[] covered = new double[SEAMS];
    for (int face = 0; face < surface.faceCount(); face++) {
      charge(
          Polyline.of(
              List.of(surface.point(face, 0), surface.point(face, 1), surface.point(face, 2))),
          1,
          covered);
    }
    IntToDoubleFunction crowding =
        seam ->
            IntStream.rangeClosed(-SEAMS / 8, SEAMS / 8)
                .mapToDouble(
                    k ->
                        (costs[Math.floorMod(seam + k, SEAMS)]
                                + Math.signum(covered[Math.floorMod(seam + k, SEAMS)]))
                            * Math.exp(-Math.abs(k) / 2.0))
                .sum();
    int best =
        IntStream.range(0, SEAMS)
            .boxed()
            .min(Comparator.comparingDouble(crowding::applyAsDouble))
            .orElseThrow();
    double angle = TURN * best / SEAMS;
    return new Roll(
        origin,
        axis,
        first.times(Math.cos(angle)).plus(Math.sin(angle), second),
        second.times(Math.cos(angle)).plus(-Math.sin(angle), first),
        radius,
        slope,
        size);
  }

  /** Adds a cost to each possible seam every time that the line comes to it. */
  private void charge(Polyline line, double cost, double[] costs) {
    int at = (int) Math.round(SEAMS * turn(line.point(0)));
    costs[at % SEAMS] += cost;
    for (Vec3 point : line.points()) {
      int steps =
          Math.floorMod((int) Math.round(SEAMS * turn(point)) - at + SEAMS / 2, SEAMS) - SEAMS / 2;
      for (int k = 0; k < Math.abs(steps); k++) {
        at += Integer.signum(steps);
        costs[Math.floorMod(at, SEAMS)] += cost;
      }
    }
  }

  private Vec3 flat(double turn, double height) {
    if (slope == 0) {
      return new Vec3(turn * TURN * radius, height, 0);
    }
    double slant = Math.max(0, radius + slope * height) / sine();
    double angle = (turn - 0.5) * TURN * sine();
    return slant < 1e-6 * size
        ? Vec3.ZERO
        : new Vec3(slant * Math.sin(angle), Math.signum(slope) * slant * Math.cos(angle), 0);
  }

  private double turn(Vec3 point) {
    double turn =
        Math.atan2(point.minus(origin).dot(second), point.minus(origin).dot(first)) / TURN;
    return turn - Math.floor(turn);
  }

  /** Of the nearest point of the surface. */
  private double height(Vec3 point) {
    Vec3 ray = point.minus(origin);
    return (ray.dot(axis) + slope * (ray.cross(axis).norm() - radius)) / (1 + slope * slope);
  }

  private double radiusAt(double height) {
    return Math.max(1e-9, radius + slope * height);
  }

  /** Of the cone's half angle, which is also the share of a full circle that it unrolls to. */
  private double sine() {
    return Math.abs(slope) / Math.hypot(1, slope);
  }
}

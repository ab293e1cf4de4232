package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;

/** Curves of bounded curvature from one point and direction to another. */
final class BoundedCurves {
  /** The angle, in radians, that one straight piece of an arc spans. */
  private static final double STEP = 0.1;

  /** In radians. An arc that turns further swings wide, and is left to a bulb. */
  private static final double SHARPEST_ARC = 2.2;

  /** A point with a unit direction. */
  record Pose(Vec3 point, Vec3 direction) {}

  private BoundedCurves() {}

  /** Two arcs in space with equal tangents, if neither is tighter than the radius. */
  static Optional<List<Vec3>> biarc(Pose from, Pose to, double radius) {
    Vec3 chord = to.point().minus(from.point());
    double ahead = chord.dot(from.direction().plus(to.direction()));
    double spread = 2 * (1 - from.direction().dot(to.direction()));
    double root = ahead + Math.sqrt(Math.max(0, ahead * ahead + spread * chord.dot(chord)));
    if (!(root > 1e-12)) {
      return Optional.empty();
    }
    double tangent = chord.dot(chord) / root;
    Vec3 first = from.point().plus(tangent, from.direction());
    Vec3 second = to.point().plus(-tangent, to.direction());
    Vec3 joint = first.towards(second, 0.5);
    Vec3 middle = second.minus(first).unit();
    double sharpest = Math.max(angle(from.direction(), middle), angle(middle, to.direction()));
    if (sharpest > SHARPEST_ARC || radius * Math.tan(sharpest / 2) > tangent) {
      return Optional.empty();
    }
    List<Vec3> points = new ArrayList<>(List.of(from.point()));
    addArc(from, middle, tangent, joint, points);
    addArc(new Pose(joint, middle), to.direction(), tangent, to.point(), points);
    return Optional.of(points);
  }

  static double angle(Vec3 a, Vec3 b) {
    return Math.atan2(a.cross(b).norm(), a.dot(b));
  }

  private static void addArc(Pose from, Vec3 onward, double tangent, Vec3 end, List<Vec3> points) {
    double turn = angle(from.direction(), onward);
    Vec3 inward = onward.plus(-onward.dot(from.direction()), from.direction()).unit();
    int parts = (int) Math.ceil(turn / STEP);
    for (int k = 1; k < parts; k++) {
      double radius = tangent / Math.tan(turn / 2);
      double angle = turn * k / parts;
      points.add(
          from.point()
              .plus(radius * Math.sin(angle), from.direction())
              .plus(radius * (1 - Math.cos(angle)), inward));
    }
    points.add(end);
  }

  /**
   * Dubins' shortest curve of arcs and a straight in the plane of the normal, which always exists.
   * Any difference in height is spread smoothly over it.
   */
  static List<Vec3> dubins(Pose from, Pose to, Vec3 normal, double radius) {
    Vec3 chord = to.point().minus(from.point());
    Vec3 v = normal.cross(from.direction()).unit();
    Vec3 u = v.cross(normal);
    double heading = Math.atan2(to.direction().dot(v), to.direction().dot(u));
    Word word = shortestWord(chord.dot(u) / radius, chord.dot(v) / radius, heading);
    double length = radius * word.length();
    int parts = Math.max(2, (int) Math.ceil(word.length() / STEP));
    List<Vec3> points = new ArrayList<>(List.of(from.point()));
    for (int k = 1; k < parts; k++) {
      double t = (double) k / parts;
      double height =
          chord.dot(normal) * t * t * (3 - 2 * t)
              + length
                  * t
                  * (1 - t)
                  * ((1 - t) * from.direction().dot(normal) - t * to.direction().dot(normal));
      Vec3 flat = word.at(t * word.length());
      points.add(
          from.point().plus(radius * flat.x(), u).plus(radius * flat.y(), v).plus(height, normal));
    }
    points.add(to.point());
    return points;
  }

  /** Three moves at unit radius from the origin along x: each turns left (1), right (-1) or not. */
  private record Word(List<Integer> sides, List<Double> lengths) {
    double length() {
      return lengths.get(0) + lengths.get(1) + lengths.get(2);
    }

    Vec3 at(double distance) {
      double x = 0;
      double y = 0;
      double heading = 0;
      double left = distance;
      for (int k = 0; k < 3; k++) {
        double run = Math.min(left, lengths.get(k));
        int side = sides.get(k);
        double next = heading + side * run;
        x += side == 0 ? run * Math.cos(heading) : side * (Math.sin(next) - Math.sin(heading));
        y += side == 0 ? run * Math.sin(heading) : side * (Math.cos(heading) - Math.cos(next));
        heading = next;
        left -= run;
      }
      return new Vec3(x, y, 0);
    }
  }

  private static Word shortestWord(double x, double y, double heading) {
    List<Word> words = new ArrayList<>();
    for (int first = -1; first <= 1; first += 2) {
      for (int last = -1; last <= 1; last += 2) {
        // From the centre of the first arc to that of the last.
        double dx = x - last * Math.sin(heading);
        double dy = y + last * Math.cos(heading) - first;
        double apart = Math.hypot(dx, dy);
        double bearing = Math.atan2(dy, dx);
        if (first == last || apart >= 2) {
          double straight = first == last ? apart : Math.sqrt(apart * apart - 4);
          double course = bearing + Math.atan2(first - last, straight);
          words.add(
              new Word(
                  List.of(first, 0, last),
                  List.of(turn(first * course), straight, turn(last * (heading - course)))));
        }
        if (first == last && apart < 4) {
          double swing = Math.PI / 2 + Math.acos(apart / 4);
          words.add(
              new Word(
                  List.of(first, -first, last),
                  List.of(
                      turn(first * bearing + swing),
                      2 * swing,
                      turn(last * (heading - bearing) + swing))));
        }
      }
    }
    return Collections.min(words, Comparator.comparingDouble(Word::length));
  }

  private static double turn(double angle) {
    return Math.max(0, angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI) + 1e-9));
  }
}

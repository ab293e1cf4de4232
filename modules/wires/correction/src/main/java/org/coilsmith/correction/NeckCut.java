package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.physics.api.Contours;

/**
 * Takes out the two sides of one neck, and joins the ends across by round caps. That splits one
 * loop, merges two, or takes a thin finger off. Both sides and both ends are treated alike, so
 * mirror images stay so.
 */
final class NeckCut {
  /** In pitches: the width of a cap, and the room between the two. */
  private static final double ROOM = 1.3;

  /** In pitches: a cap nearer than this to a third wire would make matters no better. */
  private static final double LEAST_CLEARANCE = 0.5;

  /** In pitches: the steps in which the cut grows. */
  private static final double STEP = 0.05;

  /** A loop with less than this share left is taken out whole. */
  private static final double LEAST_LEFT = 0.1;

  private static final int CAP_PIECES = 6;

  private final List<WirePath> paths;
  private final Necks.Neck neck;
  private final Mesh mesh;
  private final double pitch;
  private final Lap first;
  private final Lap second;
  private final boolean oneLoop;

  NeckCut(List<WirePath> paths, Necks.Neck neck, Mesh mesh, double pitch) {
    this.paths = paths;
    this.neck = neck;
    this.mesh = mesh;
    this.pitch = pitch;
    first = new Lap(paths.get(neck.loop()));
    second = new Lap(paths.get(neck.otherLoop()));
    oneLoop = neck.loop() == neck.otherLoop();
  }

  /** All loops after the cut; empty if it would leave none, or run into another wire. */
  Optional<List<WirePath>> loops() {
    double on = widening(1);
    double back = widening(-1);
    while (on < most(1) && back < most(-1) && distance(cap(1, on), cap(-1, back)) < ROOM * pitch) {
      on += STEP * pitch;
      back += STEP * pitch;
    }
    List<Vec3> onward = on < most(1) ? cap(1, on) : List.of();
    List<Vec3> backward = back < most(-1) ? cap(-1, back) : List.of();
    List<WirePath> result = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      if (k == neck.loop()) {
        result.addAll(oneLoop ? split(on, back, onward, backward) : merged(on, back));
      } else if (k != neck.otherLoop()) {
        List<Vec3> third = paths.get(k).points().stream().toList();
        if (Math.min(distance(onward, third), distance(backward, third))
            < LEAST_CLEARANCE * pitch) {
          return Optional.empty();
        }
        result.add(paths.get(k));
      }
    }
    return Optional.of(result).filter(left -> !left.isEmpty());
  }

  private List<WirePath> split(double on, double back, List<Vec3> onward, List<Vec3> backward) {
    List<WirePath> parts = new ArrayList<>();
    if (!onward.isEmpty()) {
      parts.add(loop(List.of(onward, kept(first, neck.position() + on, 2 * (most(1) - on)))));
    }
    if (!backward.isEmpty()) {
      parts.add(
          loop(List.of(backward, kept(first, neck.otherPosition() + back, 2 * (most(-1) - back)))));
    }
    return parts;
  }

  private List<WirePath> merged(double on, double back) {
    if (on + back > (1 - LEAST_LEFT) * Math.min(first.length(), second.length())) {
      // Two rings that cancel all the way round, or a speck that leans on a loop.
      return IntStream.of(neck.loop(), neck.otherLoop())
          .mapToObj(paths::get)
          .filter(path -> path.length() > 2 * Math.min(first.length(), second.length()))
          .toList();
    }
    return List.of(
        loop(
            List.of(
                cap(1, on),
                kept(first, neck.position() + on, first.length() - on - back),
                cap(-1, back),
                kept(second, neck.otherPosition() + back, second.length() - on - back))));
  }

  private List<Vec3> kept(Lap lap, double from, double length) {
    return lap.vertices(from, length, STEP * pitch);
  }

  /**
   * How far the cut can go before the two sides meet.
   *
   * @param way 1 with the current of the first side, -1 against it
   */
  private double most(int way) {
    return oneLoop
        ? first.ahead(way * neck.position(), way * neck.otherPosition()) / 2
        : Math.min(first.length(), second.length());
  }

  /** How far along the two sides have room for a cap between them. */
  private double widening(int way) {
    double far = 0;
    while (far < most(way)
        && first
                .at(neck.position() + way * far)
                .distance(second.at(neck.otherPosition() - way * far))
            < ROOM * pitch) {
      far += STEP * pitch;
    }
    return far;
  }

  /** A cubic from the side whose current runs into the cut to the side where it leaves again. */
  private List<Vec3> cap(int way, double far) {
    Lap in = way > 0 ? second : first;
    Lap out = way > 0 ? first : second;
    double arrival = (way > 0 ? neck.otherPosition() : neck.position()) - far;
    double departure = (way > 0 ? neck.position() : neck.otherPosition()) + far;
    Vec3 start = in.at(arrival);
    Vec3 end = out.at(departure);
    Vec3 inwards = in.direction(arrival, STEP * pitch);
    Vec3 outwards = out.direction(departure, STEP * pitch);
    // Handles of this length make the cubic follow a circle's arc.
    double halfTurnCosine = Math.sqrt(Math.max(0, 1 + inwards.dot(outwards)) / 2);
    double handle = 2 * start.distance(end) / (3 * (1 + halfTurnCosine));
    Vec3 b = start.plus(handle, inwards);
    Vec3 c = end.plus(-handle, outwards);
    return IntStream.rangeClosed(0, CAP_PIECES)
        .mapToObj(
            k -> {
              double t = (double) k / CAP_PIECES;
              Vec3 middle = b.towards(c, t);
              Vec3 point =
                  start
                      .towards(b, t)
                      .towards(middle, t)
                      .towards(middle.towards(c.towards(end, t), t), t);
              return SidewaysMoves.nearest(mesh.locator(), point, pitch).point();
            })
        .toList();
  }

  private WirePath loop(List<List<Vec3>> parts) {
    List<Vec3> points = new ArrayList<>();
    parts.forEach(points::addAll);
    points.add(points.get(0));
    return Contours.through(Points.of(points), mesh);
  }

  private static double distance(List<Vec3> one, List<Vec3> other) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < one.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        least =
            Math.min(
                least,
                Segments.gap(one.get(i - 1), one.get(i), other.get(j - 1), other.get(j)).length());
      }
    }
    return least;
  }
}

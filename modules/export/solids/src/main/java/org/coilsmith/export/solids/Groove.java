package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/** The part of the surface that is within half the groove's width of the wire's footprint. */
final class Groove {
  /**
   * A point of the wire, seen from the surface.
   *
   * @param sunk how far it lies under the surface, as it does where it cuts a corner
   * @param aside its distance beyond the surface's edge
   * @param half the groove's half width on the surface, which is more where its sides lean
   * @param lacking how much deeper the groove would be if there were room under it
   */
  private record Foot(
      Vec3 wire,
      Vec3 point,
      double height,
      double sunk,
      double aside,
      double half,
      double lacking) {}

  private record Piece(Foot from, Foot to) {
    double half() {
      return Math.max(from.half(), to.half());
    }
  }

  /** The place and the size of one unbroken stretch of groove. */
  private record Stretch(Vec3 centre, double size) {}

  /** The distance of a point outside the groove's side, negative within, and the floor there. */
  record Probe(double outside, double floor) {}

  private static final int FOOT_STEPS = 3;

  private final Mesh surface;
  private final Ground ground;
  private final BitSet rim = new BitSet();
  private final Wall wall;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final BoxTree tree;
  private final double widest;

  Groove(Ground ground, Winding winding, Wall wall, Progress progress) {
    this.ground = ground;
    this.surface = ground.surface();
    surface.topology().boundaryLoops().forEach(loop -> Arrays.stream(loop).forEach(rim::set));
    this.wall = wall;
    for (WirePath path : winding.paths()) {
      progress.checkCancelled();
      Points points = path.points();
      Foot from = foot(points.get(0));
      for (int i = 1; i < points.size(); i++) {
        Foot to = foot(points.get(i));
        trace(from, to);
        from = to;
      }
    }
    Points starts = Points.generate(pieces.size(), i -> pieces.get(i).from().point());
    tree =
        BoxTree.spanning(starts, Points.generate(pieces.size(), i -> pieces.get(i).to().point()));
    widest = pieces.stream().mapToDouble(Piece::half).max().orElse(0);
    int first = 0;
    for (int i = 1; i <= pieces.size(); i++) {
      if (i == pieces.size() || !pieces.get(i).from().equals(pieces.get(i - 1).to())) {
        Bounds bounds = starts.select(IntStream.range(first, i).toArray()).bounds();
        stretches.add(new Stretch(bounds.centre(), bounds.diagonal() + 2 * wall.halfWidth()));
        first = i;
      }
    }
  }

  Wall wall() {
    return wall;
  }

  /** The step from the surface to unit height, which stands square except near a crease. */
  Vec3 upright(Vec3 point) {
    return ground.upright(point);
  }

  /** A place where the wire lies deeper than the wall can be grooved. */
  Optional<Vec3> breach() {
    return pieces.stream()
        .map(Piece::from)
        .filter(
            foot ->
                foot.aside() == 0
                    && wall.floorUnder(foot.sunk()) + foot.lacking()
                        > wall.floor() - foot.sunk() + wall.tolerance())
        .map(Foot::point)
        .findFirst();
  }

  /** The farthest that the wire lies under the surface. */
  double deepest() {
    return pieces.stream()
        .map(Piece::from)
        .filter(foot -> foot.aside() == 0)
        .mapToDouble(Foot::sunk)
        .max()
        .orElse(0);
  }

  /** Whether a whole stretch of groove might lie within a triangle of this size and place. */
  boolean mayHideIn(Vec3 corner, double size) {
    for (Stretch stretch : stretches) {
      if (stretch.size() < 2 * size && stretch.centre().distance(corner) < size + stretch.size()) {
        return true;
      }
    }
    return false;
  }

  /** Distances of more than a little outside the groove are all given as the same. */
  Probe probe(Vec3 point) {
    double reach = 0.3 * wall.halfWidth();
    if (ground.spares(point, widest)) {
      return new Probe(reach, wall.floor());
    }
    double[] leastAndSunk = {reach, Double.NEGATIVE_INFINITY};
    tree.forEachNear(
        point,
        widest + reach,
        index -> {
          Foot from = pieces.get(index).from();
          Foot to = pieces.get(index).to();
          double share = Segments.nearestFraction(from.point(), to.point(), point);
          double distance =
              from.point().towards(to.point(), share).distance(point) - pieces.get(index).half();
          if (distance < reach) {
            leastAndSunk[0] = Math.min(leastAndSunk[0], distance);
            leastAndSunk[1] =
                Math.max(leastAndSunk[1], from.sunk() + share * (to.sunk() - from.sunk()));
          }
        });
    return new Probe(
        leastAndSunk[0], wall.floorUnder(leastAndSunk[0] < reach ? leastAndSunk[1] : 0));
  }

  /** The distances from a, in pairs and in order, at which the line to b enters and leaves. */
  double[] crossings(Vec3 a, Vec3 b) {
    if (ground.spares(a.towards(b, 0.5), widest)) {
      return new double[0];
    }
    double length = a.distance(b);
    Vec3 direction = b.minus(a).unit();
    List<double[]> spans = new ArrayList<>();
    tree.forEachNear(
        a.towards(b, 0.5),
        length / 2 + widest,
        index -> {
          double[] span = span(a, direction, pieces.get(index));
          if (span[0] < span[1] && span[1] > 0 && span[0] < length) {
            spans.add(span);
          }
        });
    spans.sort(Comparator.comparingDouble(span -> span[0]));
    double[] ends = new double[2 * spans.size()];
    int count = 0;
    for (double[] span : spans) {
      if (count > 0 && span[0] <= ends[count - 1]) {
        ends[count - 1] = Math.max(ends[count - 1], span[1]);
      } else {
        ends[count++] = span[0];
        ends[count++] = span[1];
      }
    }
    return Arrays.copyOf(ends, count);
  }

  /** Where a line is within the capsule round a piece: two balls and the cylinder between. */
  private static double[] span(Vec3 origin, Vec3 direction, Piece piece) {
    double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double far = Double.POSITIVE_INFINITY;
    Vec3 off = origin.minus(piece.from().point());
    widen(span, piece.half(), off, direction, -far, far);
    widen(span, piece.half(), origin.minus(piece.to().point()), direction, -far, far);
    Vec3 step = piece.to().point().minus(piece.from().point());
    Vec3 axis = step.unit();
    double start = off.dot(axis);
    double rate = Math.abs(direction.dot(axis)) < 1e-12 ? 1e-12 : direction.dot(axis);
    double enters = -start / rate;
    double leaves = (step.norm() - start) / rate;
    widen(
        span,
        piece.half(),
        off.plus(-start, axis),
        direction.plus(-rate, axis),
        Math.min(enters, leaves),
        Math.max(enters, leaves));
    return span;
  }

  /** Adds the t between two limits for which |off + t rate| is under half the width. */
  private static void widen(
      double[] span, double half, Vec3 off, Vec3 rate, double least, double most) {
    double squared = Math.max(rate.dot(rate), 1e-24);
    double middle = -off.dot(rate) / squared;
    Vec3 nearest = off.plus(middle, rate);
    double room = half * half - nearest.dot(nearest);
    if (room > 0) {
      double from = Math.max(least, middle - Math.sqrt(room / squared));
      double to = Math.min(most, middle + Math.sqrt(room / squared));
      if (from < to) {
        span[0] = Math.min(span[0], from);
        span[1] = Math.max(span[1], to);
      }
    }
  }

  /** Halves a piece of wire until its footprint is straight, and keeps what is in the wall. */
  private void trace(Foot from, Foot to) {
    double length = Math.max(from.wire().distance(to.wire()), from.point().distance(to.point()));
    boolean tiny = from.wire().distance(to.wire()) < wall.tolerance();
    Foot middle = foot(from.wire().towards(to.wire(), 0.5));
    boolean straight =
        middle.point().distance(from.point().towards(to.point(), 0.5)) < wall.tolerance() / 2
            && Math.abs(middle.sunk() - (from.sunk() + to.sunk()) / 2) < wall.tolerance() / 2
            && Math.abs(middle.half() - from.half()) + Math.abs(middle.half() - to.half())
                < 2 * wall.tolerance();
    boolean any = isHeld(from) || isHeld(middle) || isHeld(to);
    boolean all = isHeld(from) && isHeld(middle) && isHeld(to);
    if (straight && (all || (any && length < wall.halfWidth()))) {
      pieces.add(new Piece(from, to));
    } else if (tiny) {
      // The nearest point jumps across the inside of a crease, and the groove runs over the crease.
      if (all && length < 8 * wall.halfWidth()) {
        bridge(from, to);
      }
    } else if (any || length > 4 * wall.halfWidth()) {
      trace(from, middle);
      trace(middle, to);
    }
  }

  private void bridge(Foot from, Foot to) {
    Vec3 chord = from.point().towards(to.point(), 0.5);
    SurfaceLocator.Hit hit = surface.locator().nearest(chord);
    if (hit.distance() < wall.tolerance() / 2
        || hit.point().distance(from.point()) < wall.tolerance() / 4
        || hit.point().distance(to.point()) < wall.tolerance() / 4
        || hit.point().distance(to.point()) > from.point().distance(to.point())
        || hit.point().distance(from.point()) > from.point().distance(to.point())) {
      pieces.add(new Piece(from, to));
      return;
    }
    Foot middle =
        new Foot(
            from.wire(), hit.point(), from.height(), from.sunk(), 0, from.half(), from.lacking());
    bridge(from, middle);
    bridge(middle, to);
  }

  private int partOf(SurfaceLocator.Hit hit) {
    return surface.topology().componentOf(surface.corner(hit.face(), 0));
  }

  private boolean isOnRim(SurfaceLocator.Hit hit) {
    return IntStream.range(0, 3)
        .allMatch(k -> hit.weights().get(k) < 1e-9 || rim.get(surface.corner(hit.face(), k)));
  }

  private boolean isHeld(Foot foot) {
    double height = foot.height() > 0 ? Math.max(0, foot.height() - ground.slack()) : foot.height();
    return wall.holds(height) && foot.aside() < 2 * wall.halfWidth();
  }

  private Foot foot(Vec3 wire) {
    SurfaceLocator.Hit hit = surface.locator().nearest(wire);
    Vec3 normal = surface.normal(hit.face());
    double height = wire.minus(hit.point()).dot(normal);
    Vec3 flat = wire.plus(-height, normal);
    double aside = flat.distance(hit.point());
    if (aside > wall.tolerance() && isOnRim(hit)) {
      double sunk = Math.max(0, -height);
      double flare = ground.flare(upright(hit.point()).norm());
      return new Foot(wire, flat, height, sunk, aside, wall.halfWidth() + flare * sunk, 0);
    }
    // Near a crease the groove's sides lean, so the wire is not straight above its foot.
    for (int step = 0; step < FOOT_STEPS && Math.abs(height) > wall.tolerance(); step++) {
      SurfaceLocator.Hit next = surface.locator().nearest(wire.plus(-height, upright(hit.point())));
      if (partOf(next) != partOf(hit)) {
        break;
      }
      hit = next;
      height = wire.minus(hit.point()).dot(surface.normal(hit.face()));
    }
    double lean = upright(hit.point()).norm();
    // Under a crease the floor has a ridge, which stands nearer to the wire than its faces do.
    double sunk = Math.max(0, -height) * (1 + 0.4 * (lean - 1));
    double most = ground.room(hit.point(), surface.normal(hit.face())) + wall.floor();
    return new Foot(
        wire,
        hit.point(),
        height,
        Math.min(sunk, most),
        0,
        wall.halfWidth() * lean + ground.flare(lean) * Math.max(0, -height),
        Math.max(0, sunk - most));
  }
}

package org.coilsmith.physics;

import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;

/**
 * Finds where one path comes nearest to itself, by branch and bound over pairs of its stretches.
 * {@link org.coilsmith.physics.api.WireGaps#withinPaths} says which places count.
 */
public final class SelfGaps {
  /** Wire this many times as long as the straight way has doubled back: a corner of 29 degrees. */
  public static final int DETOUR = 4;

  /** A round loop with twice so many pitches of wire is well over a pitch across. */
  private static final int LEAST_HALF_LOOP = 2;

  /** Where the bends' rule sets the least gap, it is found to about this share. */
  private static final double PRECISION = 0.005;

  private final Points points;
  private final double[] along;
  private final double bend;

  /**
   * The path's length, and for an open one the step between its ends, which may face each other.
   */
  private final double period;

  /** The length of wire beyond which places count however far apart they are. */
  private final double opposite;

  private double least;
  private Optional<Segments.Gap> best = Optional.empty();

  /** From one distance along the path to another, on the pieces from first up to end. */
  private record Stretch(int first, int end, double from, double to, Vec3 start, Vec3 finish) {
    double length() {
      return to - from;
    }

    boolean straight() {
      return end - first == 1;
    }

    /** All of the stretch is within half its length of this. */
    Vec3 centre() {
      return start.towards(finish, 0.5);
    }
  }

  private SelfGaps(WirePath path, double thickness, double pitch, double under) {
    points = path.points();
    along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    period = along[along.length - 1] + points.get(0).distance(points.get(along.length - 1));
    double half = (1 - 2 * PRECISION) * period / 2;
    bend = path.closed() ? Math.min(DETOUR * thickness, half) : DETOUR * thickness;
    opposite = path.closed() && half > LEAST_HALF_LOOP * pitch ? half : Double.POSITIVE_INFINITY;
    least = under;
  }

  public static Optional<Segments.Gap> tightest(Winding winding, double pitch) {
    double thickness = Math.min(winding.wire().width(), winding.wire().height());
    Optional<Segments.Gap> best = Optional.empty();
    for (WirePath path : winding.paths()) {
      if (path.length() > 0) {
        double under = best.map(Segments.Gap::length).orElse(Double.POSITIVE_INFINITY);
        SelfGaps search = new SelfGaps(path, thickness, pitch, under);
        Stretch whole = search.pieces(0, path.points().size() - 1);
        search.visit(whole, whole);
        best = search.best.isPresent() ? search.best : best;
      }
    }
    return best;
  }

  /** The first stretch lies before the second, or is the same. */
  private void visit(Stretch a, Stretch b) {
    boolean straight = a.straight() && b.straight();
    double nearest = straight ? tryStraight(a, b) : Math.max(0, clearance(a, b));
    double mostWire = Math.min(period / 2, Math.min(b.to - a.from, period - (b.from - a.to)));
    if (nearest >= (1 - 1e-9) * least
        || !counts(mostWire, nearest)
        || (straight && (a == b || a.length() + b.length() < PRECISION * mostWire))) {
      return;
    }
    if (a == b) {
      Stretch[] halves = halves(a);
      visit(halves[0], halves[1]);
      visit(halves[0], halves[0]);
      visit(halves[1], halves[1]);
      return;
    }
    // Whole pieces are told apart first, since their gaps are exact.
    boolean first = a.straight() == b.straight() ? a.length() > b.length() : b.straight();
    Stretch[] halves = halves(first ? a : b);
    Stretch other = first ? b : a;
    int nearer = clearance(halves[0], other) <= clearance(halves[1], other) ? 0 : 1;
    for (Stretch half : new Stretch[] {halves[nearer], halves[1 - nearer]}) {
      visit(first ? half : a, first ? b : half);
    }
  }

  /** The distance of two straight stretches, which is kept if it counts and is the least so far. */
  private double tryStraight(Stretch a, Stretch b) {
    Segments.Gap gap = Segments.gap(a.start, a.finish, b.start, b.finish);
    double wire =
        Math.abs(b.from + b.start.distance(gap.to()) - a.from - a.start.distance(gap.from()));
    if (gap.length() < least && counts(Math.min(wire, period - wire), gap.length())) {
      least = gap.length();
      best = Optional.of(gap);
    }
    return gap.length();
  }

  private boolean counts(double wire, double distance) {
    return wire >= Math.max(bend, DETOUR * distance) || wire >= opposite;
  }

  private static double clearance(Stretch a, Stretch b) {
    return a.centre().distance(b.centre()) - (a.length() + b.length()) / 2;
  }

  private Stretch pieces(int first, int end) {
    return new Stretch(first, end, along[first], along[end], points.get(first), points.get(end));
  }

  private Stretch[] halves(Stretch whole) {
    if (!whole.straight()) {
      int middle = (whole.first + whole.end) >>> 1;
      return new Stretch[] {pieces(whole.first, middle), pieces(middle, whole.end)};
    }
    double middle = (whole.from + whole.to) / 2;
    return new Stretch[] {
      new Stretch(whole.first, whole.end, whole.from, middle, whole.start, whole.centre()),
      new Stretch(whole.first, whole.end, middle, whole.to, whole.centre(), whole.finish)
    };
  }
}

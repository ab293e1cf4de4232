package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Lazy;

/**
 * Eases the last faults out of a draped wire, such as a ramp over a crease of the surface. Only the
 * wire round a fault moves: sharp bends are relaxed and contacts pushed apart, by turns.
 */
final class FaultRelaxer {
  /**
   * Each finds the faults anew over the whole wire. The best result is kept, so more cost only
   * time.
   */
  private static final int ROUNDS = 12;

  /**
   * In a round. The contacts are not searched again between them, so many more would work on stale
   * ones.
   */
  private static final int SWEEPS = 60;

  /** Faults along more than this share of the wire are the design's, and easing would hide them. */
  private static final double MOST_LOOSE = 0.25;

  /** Wire that lies on the surface gives way less, so that it stays in its groove. */
  private static final double SEATED_MOBILITY = 0.2;

  /**
   * Wires are pushed a little further than they must be, since the sweeps only approach the goal.
   */
  private static final double MARGIN = 1.02;

  /** In conductor sizes, so that one push does not make a kink. */
  private static final double LONGEST_PUSH = 0.2;

  /** An arc bulges by before · after / (2 radius). This aims at a radius 10 % above the least. */
  private static final double BULGE_DIVISOR = 2.2;

  /** The share of the way to the middle of its neighbours that a point slides in a pass. */
  private static final double EVENING = 0.2;

  /** For each push, since a bend spreads by only about a point a pass. */
  private static final int UNBENDING_PASSES = 4;

  /** Pairs with less room are watched, since easing may bring them together. */
  private static final double WATCHED_ROOM = 1.5;

  /** Just over 2, so that two loose stretches never overlap or leave a sliver between them. */
  private static final double MERGED_REACHES = 2.1;

  /**
   * Turn radii that may move to either side of a fault. More ease it better, and change the field
   * more.
   */
  private static final int LOOSE_RADII = 4;

  /** Of the bend radius: just under the reach over which {@link Corners} measures a bend. */
  private static final double STEP = 0.24;

  /**
   * So many conductor sizes may be eased whatever the share, so that a short wire is not refused.
   */
  private static final int ALWAYS_LOOSE = 200;

  /** Wire within this share of a layer from the surface lies on it. */
  private static final double SEATED_HEIGHT = 0.3;

  private final JoinRules rules;
  private final Vec3[] points;
  private final double[] mobility;
  private final List<Vec3> ups;

  private FaultRelaxer(Polyline line, BitSet loose, Carrier carrier, JoinRules rules) {
    this.rules = rules;
    this.points = line.points().toArray(Vec3[]::new);
    this.ups = rules.round() ? List.of() : carrier.upAlong(line);
    this.mobility = new double[points.length];
    loose.stream()
        .forEach(
            i ->
                mobility[i] =
                    carrier.project(points[i]).distance(points[i]) < SEATED_HEIGHT * rules.rise()
                        ? SEATED_MOBILITY
                        : 1);
  }

  /** The wire with fewer faults, usually none; the same wire if it has none. */
  static Polyline of(Polyline wire, Carrier carrier, JoinRules rules) {
    Polyline best = wire;
    Faults faults = Faults.of(best, carrier, rules);
    Polyline line = wire;
    Faults latest = faults;
    for (int round = 0; round < ROUNDS && !latest.places().isEmpty(); round++) {
      List<Vec3> points = new ArrayList<>();
      BitSet loose = loosen(line, latest.places(), rules, points);
      Polyline even = Polyline.of(points);
      if (even.size() != points.size()
          || loose.cardinality() * step(rules)
              > MOST_LOOSE * line.length() + ALWAYS_LOOSE * rules.size()) {
        break;
      }
      line = new FaultRelaxer(even, loose, carrier, rules).relax();
      latest = Faults.of(line, carrier, rules);
      if (latest.worst() > faults.worst()) {
        best = line;
        faults = latest;
      }
    }
    return best;
  }

  /** Distances along the wire, in order, and the least share of its due that any of them has. */
  private record Faults(List<Double> places, double worst) {
    static Faults of(Polyline line, Carrier carrier, JoinRules rules) {
      TreeSet<Double> places = new TreeSet<>();
      double worst = 1;
      Lazy<List<Vec3>> ups = Lazy.of(() -> carrier.upAlong(line));
      for (Contacts.Contact contact :
          Contacts.of(line, rules, 1, i -> ups.get().get(i), i -> true)) {
        for (int piece : new int[] {contact.first(), contact.second()}) {
          double fraction =
              Segments.nearestFraction(
                  line.point(piece), line.point(piece + 1), contact.gap().middle());
          places.add(line.along(piece) + fraction * (line.along(piece + 1) - line.along(piece)));
        }
        worst = Math.min(worst, contact.room());
      }
      for (int i = 1; i < line.size() - 1; i++) {
        double share = Corners.radiusAt(line, i, rules.bendRadius()) / rules.bendRadius();
        if (share < 1) {
          places.add(line.along(i));
          worst = Math.min(worst, share);
        }
      }
      return new Faults(List.copyOf(places), worst);
    }
  }

  private static double step(JoinRules rules) {
    return STEP * Math.max(rules.bendRadius(), rules.size());
  }

  /** Copies the line, at even steps round the faults, and returns which of its points may move. */
  private static BitSet loosen(
      Polyline line, List<Double> places, JoinRules rules, List<Vec3> points) {
    double reach = LOOSE_RADII * rules.turnRadius();
    BitSet loose = new BitSet();
    double done = 0;
    int k = 0;
    while (k < places.size()) {
      double from = Math.max(0, places.get(k) - reach);
      while (k + 1 < places.size() && places.get(k + 1) < places.get(k) + MERGED_REACHES * reach) {
        k++;
      }
      double to = Math.min(line.length(), places.get(k++) + reach);
      points.addAll(
          line.between(done, from)
              .subList(0, from > done ? line.between(done, from).size() - 1 : 0));
      int parts = (int) Math.ceil((to - from) / step(rules));
      for (int i = 0; i < parts; i++) {
        loose.set(points.size(), i > 1 && i < parts - 1);
        points.add(line.at(from + (to - from) * i / parts));
      }
      done = to;
    }
    points.addAll(
        done < line.length() ? line.between(done, line.length()) : List.of(line.at(done)));
    return loose;
  }

  private Polyline relax() {
    List<Contacts.Contact> near =
        Contacts.of(
            Polyline.of(List.of(points)),
            rules,
            WATCHED_ROOM,
            ups::get,
            i -> mobility[i] + mobility[i + 1] > 0);
    int[] bending =
        IntStream.range(1, points.length - 1)
            .filter(i -> mobility[i - 1] + mobility[i] + mobility[i + 1] > 0)
            .toArray();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      near.forEach(contact -> pushApart(contact.first(), contact.second()));
      for (int pass = 0; pass < UNBENDING_PASSES; pass++) {
        for (int i : bending) {
          unbend(i);
        }
      }
    }
    return Polyline.of(List.of(points));
  }

  private void unbend(int i) {
    // Points that bunched up would hide a kink between them.
    Vec3 chord = points[i + 1].minus(points[i - 1]).unit();
    shift(
        i, EVENING * points[i - 1].towards(points[i + 1], 0.5).minus(points[i]).dot(chord), chord);
    double before = points[i].distance(points[i - 1]);
    double after = points[i].distance(points[i + 1]);
    double share = before / (before + after);
    Vec3 bulge = points[i].minus(points[i - 1].towards(points[i + 1], share));
    double excess = bulge.norm() - before * after / (BULGE_DIVISOR * rules.bendRadius());
    if (excess > 0) {
      double give =
          mobility[i]
              + mobility[i - 1] * (1 - share) * (1 - share)
              + mobility[i + 1] * share * share;
      Vec3 move = bulge.unit().times(excess / give);
      shift(i, -1, move);
      shift(i - 1, 1 - share, move);
      shift(i + 1, share, move);
    }
  }

  private void pushApart(int first, int second) {
    Segments.Gap gap =
        Segments.gap(points[first], points[first + 1], points[second], points[second + 1]);
    Vec3 apart = gap.to().minus(gap.from());
    double room = Contacts.room(apart, rules, ups::get, first);
    if (room < MARGIN && room > 0) {
      double s = Segments.nearestFraction(points[first], points[first + 1], gap.from());
      double t = Segments.nearestFraction(points[second], points[second + 1], gap.to());
      double give =
          mobility[first] * (1 - s)
              + mobility[first + 1] * s
              + mobility[second] * (1 - t)
              + mobility[second + 1] * t;
      Vec3 move =
          apart.times(
              Math.min(MARGIN / room - 1, LONGEST_PUSH * rules.size() / apart.norm())
                  / Math.max(give, SEATED_MOBILITY));
      shift(first, s - 1, move);
      shift(first + 1, -s, move);
      shift(second, 1 - t, move);
      shift(second + 1, t, move);
    }
  }

  private void shift(int i, double factor, Vec3 move) {
    points[i] = points[i].plus(factor * mobility[i], move);
  }
}
